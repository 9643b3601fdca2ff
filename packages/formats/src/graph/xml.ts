import { guardMemory } from '@preflow/core';
import { SaxesParser } from 'saxes';
import { textOf } from '../lines.js';
import { lineError, printable, quote, unexpected } from '../text.js';
import type { Graph } from './graph.js';

/** Bytes of heap for a character of the file: a value that is kept holds on to the text around it. */
const HEAP_PER_CHARACTER = 2;

/** The start of an element. */
export interface Tag {
  /** Its name, without a namespace prefix. */
  readonly name: string;
  /** Whether it is in another namespace than the root's. */
  readonly isForeign: boolean;
  /** Its attributes. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The line on which it starts. */
  readonly line: number;
}

/** What to do with the content of an element. All that it has no use for is passed over. */
export interface Content {
  /** Takes each child element, and says what to do with the content of that. */
  readonly onChild?: (tag: Tag) => Content | undefined;
  /** Takes the element's own text, when the element ends. */
  readonly onText?: (text: string) => void;
}

/** What takes each child element, by its name. */
type Handlers = Record<string, (tag: Tag) => Content | void>;

/** An attribute that the element must have. */
export function required({ name, attributes, line }: Tag, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw lineError(line, `the <${name}> has no ${attribute}.`);
  return value;
}

/** The ids of an edge's two ends. */
export function endsOf(tag: Tag): [string, string] {
  return [required(tag, 'source'), required(tag, 'target')];
}

/** The meaning of an attribute's value among those allowed, or undefined if it is absent. */
export function readChoice<T>(tag: Tag, name: string, meanings: Record<string, T>): T | undefined {
  const word = tag.attributes[name]?.trim().toLowerCase();
  if (word === undefined) return undefined;
  if (Object.hasOwn(meanings, word)) return meanings[word];
  throw unexpected(tag.line, word, `${name} to be ${Object.keys(meanings).join(' or ')}`);
}

/** Content whose children of the format's own namespace are handled by their names. */
export function children(handlers: Handlers): Content {
  return {
    onChild(tag) {
      // Comparing a few names is quicker than making a key of the text that the parser cut out.
      for (const name in handlers)
        if (name === tag.name && !tag.isForeign) return handlers[name](tag) ?? undefined;
      return undefined;
    },
  };
}

/** An element that has not ended yet. All have one shape, which keeps the parser's handlers quick. */
function toElement(content: Content | undefined): Content & { text: string } {
  return { onChild: content?.onChild, onText: content?.onText, text: '' };
}

/** A parser that hands the root element to `document`, and each other to its parent's content. */
function createParser(document: Content): SaxesParser {
  // The parser's own handling of namespaces takes time in proportion to the depth, for each element.
  const parser = new SaxesParser();
  let namespaces: Tag['attributes'] = {};
  const open = [toElement(document)];
  let line = 1;
  let rootPrefix: string | undefined;
  const addText = (text: string): void => {
    const element = open[open.length - 1];
    if (element.onText !== undefined) element.text += text;
  };
  const namespaceOf = (prefix: string, attributes: Tag['attributes']): string | undefined => {
    const key = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
    return attributes[key] ?? namespaces[key];
  };
  // The parser has read one character past the name, which may have been a line feed.
  parser.on('opentagstart', () => (line = parser.line - Number(parser.column === 0)));
  parser.on('opentag', ({ name, attributes }) => {
    const colon = name.indexOf(':');
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    rootPrefix ??= prefix;
    if (open.length === 1) namespaces = attributes;
    const isForeign =
      prefix !== rootPrefix &&
      prefix !== '' &&
      namespaceOf(prefix, attributes) !== namespaceOf(rootPrefix, attributes);
    const tag = { name: name.slice(colon + 1), isForeign, attributes, line };
    open.push(toElement(open[open.length - 1].onChild?.(tag)));
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    element?.onText?.(element.text);
  });
  parser.on('error', (cause) => {
    const reason = cause.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    throw lineError(parser.line, `the XML is broken: ${printable(reason)}.`, cause);
  });
  return parser;
}

/**
 * Streams through XML that must have the given root and one `<graph>` in it. `handlers` take the
 * root's children, and fill `graph`.
 */
export async function readXml(graph: Graph, rootName: string, handlers: Handlers): Promise<void> {
  let [graphCount, rootLine] = [0, 1];
  const onGraph = (tag: Tag): Content | void =>
    graphCount++ === 0 ? handlers.graph(tag) : undefined;
  const parser = createParser({
    onChild: ({ name, line }) => {
      if (name !== rootName)
        throw lineError(line, `the root element is ${quote(name)}, but expected "${rootName}".`);
      rootLine = line;
      return children({ ...handlers, graph: onGraph });
    },
  });
  let length = 0;
  for await (const piece of textOf(graph.source)) {
    // Strictly, not even a blank line may stand before the declaration.
    const text = length === 0 ? piece.trimStart() : piece;
    parser.line += piece.slice(0, piece.length - text.length).split('\n').length - 1;
    length += text.length;
    if (text !== '') guardMemory('the graph', () => parser.write(text));
    graph.checkHeap(length * HEAP_PER_CHARACTER);
  }
  parser.close();
  if (graphCount !== 1)
    throw lineError(rootLine, `there are ${graphCount} graphs in the file, but expected one.`);
}
