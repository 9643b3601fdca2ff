import { FlowError } from '@preflow/core';
import { Document, DOMParser, type Element, ParseError } from '@xmldom/xmldom';
import { MultiDirectedGraph } from 'graphology';
import { checkHeap } from '../input/heap.js';
import type { ReadOptions } from '../options.js';
import { lineError, printable, quote } from '../text.js';
import type { GraphData } from './graph.js';

/** Bytes of heap for an element, its attributes and its part of the graph made from them. */
const HEAP_PER_ELEMENT = 3000;

/** Goes before every id: graphology keeps neighbours in plain objects, where `__proto__` is taken. */
const ID_PREFIX = '#';

/**
 * What graphology's GraphML and GEXF packages make their `parse` with. Their own entries want the
 * browser's `DOMParser`, which a worker lacks, or bring a lenient one that accepts half a file.
 */
export type ParserFactory = (
  parser: typeof DOMParser,
  document: typeof Document,
) => (
  graph: typeof MultiDirectedGraph,
  document: Document,
  options: { addMissingNodes: boolean; allowUndeclaredAttributes: boolean },
) => MultiDirectedGraph;

/** The elements with a tag below a document or an element, in order. */
export function findAll(parent: Document | Element, tag: string): Element[] {
  return Array.from(parent.getElementsByTagName(tag));
}

/** The `PARSE` error for a fault in an element. */
export function elementError(element: Element, fault: string): FlowError {
  return lineError(element.lineNumber ?? 1, fault);
}

function countElements(text: string): number {
  let count = 0;
  for (const opening = /<[^/]/g; opening.test(text);) count++;
  return count;
}

function parseStrictly(text: string): Document {
  let fault = '';
  const onError = (_level: string, message: string): void => {
    // Decoding has checked the bytes already, so this character is really in the file.
    if (message.startsWith('Unicode replacement character')) return;
    fault ||= message;
    throw new Error(message);
  };
  try {
    // Nothing may stand before the declaration, and nothing in it is needed any more.
    const body = text.replace(/^(\s*)<\?xml\s[^>]*>/, '$1');
    return new DOMParser({ onError }).parseFromString(body, 'application/xml');
  } catch (cause) {
    if (!(cause instanceof ParseError)) throw cause;
    const { lineNumber } = (cause.locator ?? {}) as { lineNumber?: number };
    const reason = printable((fault || cause.message).slice(0, 200));
    throw lineError(lineNumber || 1, `the XML is broken: ${reason}.`);
  }
}

/** Parses XML that must have the given root and one `<graph>` in it, and returns that graph. */
export function parseXml(text: string, rootTag: string, options: ReadOptions): Element {
  checkHeap(countElements(text) * HEAP_PER_ELEMENT, options);
  const root = parseStrictly(text).documentElement!;
  if (root.tagName !== rootTag) {
    throw elementError(
      root,
      `the root element is ${quote(root.tagName)}, but expected "${rootTag}".`,
    );
  }
  const graphs = findAll(root, 'graph');
  const count = graphs.filter((graph) => graph.parentNode === root).length;
  if (count !== 1 || graphs[0].parentNode !== root) {
    throw elementError(root, `there are ${count} graphs in the file, but expected one.`);
  }
  return graphs[0];
}

/** The meaning of an attribute's value among those allowed, or undefined if it is absent. */
export function readChoice<T>(
  element: Element,
  name: string,
  meanings: Record<string, T>,
): T | undefined {
  const value = element.getAttribute(name);
  if (value === null) return undefined;
  const word = value.trim().toLowerCase();
  if (Object.hasOwn(meanings, word)) return meanings[word];
  throw elementError(
    element,
    `${name} is ${quote(value)}, but must be ${Object.keys(meanings).join(' or ')}.`,
  );
}

/** Returns an id as the file has it, and leaves it with its prefix in the element. */
function takeId(element: Element, name: string): string {
  const id = element.getAttribute(name);
  if (id === null) throw elementError(element, `the <${element.tagName}> has no ${name}.`);
  element.setAttribute(name, ID_PREFIX + id);
  return id;
}

/**
 * Runs one of graphology's parsers on a `<graph>` whose edges have all been marked as directed.
 * Their true direction comes from `undirected`, since both parsers misread some mixed graphs.
 */
export function readGraph(
  element: Element,
  createParser: ParserFactory,
  undirected: readonly boolean[],
): GraphData {
  const keys = new Set<string>();
  const nodes = findAll(element, 'node').map((node) => {
    const key = takeId(node, 'id');
    if (keys.has(key))
      throw elementError(node, `two nodes have the id ${quote(key)}: each needs its own.`);
    keys.add(key);
    return { key, line: node.lineNumber };
  });
  const edges = findAll(element, 'edge').map((edge, index) => {
    // The parsers merge edges with the same id, and NetworkX gives most of a multigraph's the id 0.
    edge.setAttribute('id', String(index));
    const [source, target] = [takeId(edge, 'source'), takeId(edge, 'target')];
    return { source, target, undirected: undirected[index], line: edge.lineNumber };
  });
  try {
    const options = { addMissingNodes: true, allowUndeclaredAttributes: true };
    const graph = createParser(DOMParser, Document)(
      MultiDirectedGraph,
      element.ownerDocument!,
      options,
    );
    return {
      nodes: nodes.map((node) => ({
        ...node,
        attributes: graph.getNodeAttributes(ID_PREFIX + node.key),
      })),
      edges: edges.map((edge, index) => ({ ...edge, attributes: graph.getEdgeAttributes(index) })),
    };
  } catch (cause) {
    throw elementError(element, `the graph cannot be read: ${printable((cause as Error).message)}`);
  }
}
