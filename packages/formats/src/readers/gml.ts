import { guardMemory } from '@preflow/core';
import type { Attributes } from '../graph/attributes.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { readText } from '../input/decode.js';
import { checkHeap } from '../input/heap.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';

/** Bytes of heap for the text and the graph made from it. */
const HEAP_PER_CHARACTER = 10;

/** A comment, a string (perhaps left open), a bracket, a line feed or a word. */
const TOKEN = /#.*|"[^"]*"?|[[\]\n]|[^\s[\]"]+/g;

const ENTITIES = new Map(
  Object.entries({
    quot: '"',
    amp: '&',
    lt: '<',
    gt: '>',
    apos: "'",
    szlig: 'ß',
    oslash: 'ø',
    Oslash: 'Ø',
    aelig: 'æ',
    AElig: 'Æ',
  }),
);

/** The combining accent for each ending of an entity such as `&eacute;`. */
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

/** A list in brackets. Only the graph, its nodes and its edges keep their pairs. */
interface List {
  readonly key: string;
  readonly line: number;
  readonly pairs: [key: string, value: string][];
}

/** GML is ASCII, and spells any other character as HTML does. */
function unescape(text: string): string {
  return text.replace(/&(#x?)?(\w+);/g, (entity, base: string | undefined, name: string) => {
    if (base !== undefined) {
      const code = Number(base === '#' ? name : `0x${name}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    }
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent === undefined ? entity : (name[0] + accent).normalize());
  });
}

/** Hands each list to `onList` as it closes, with the lists that it lies in. */
function eachList(text: string, onList: (list: List, parents: readonly List[]) => void): void {
  const open: List[] = [];
  let line = 1;
  let key: string | undefined;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '\n') line++;
    else if (token.startsWith('#')) continue;
    else if (key === undefined) {
      const closed = token === ']' ? open.pop() : undefined;
      if (closed !== undefined) onList(closed, open);
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else
        throw lineError(line, `found ${quote(token)}, but GML has a key here, such as node or id.`);
    } else {
      const isString = token.startsWith('"');
      if (token === ']') throw lineError(line, `the key ${quote(key)} has no value.`);
      if (isString && !token.slice(1).endsWith('"'))
        throw lineError(line, 'a quote is never closed.');
      if (token === '[') open.push({ key: key.toLowerCase(), line, pairs: [] });
      else open.at(-1)?.pairs.push([key, isString ? unescape(token.slice(1, -1)) : token]);
      if (isString) line += token.split('\n').length - 1;
      key = undefined;
    }
  }
  if (open.length > 0)
    throw lineError(
      line,
      `the file ends inside the list that opens on line ${open[open.length - 1].line}.`,
    );
  if (key !== undefined) throw lineError(line, `the key ${quote(key)} has no value.`);
}

function valueOf(list: List, key: string): string | undefined {
  return list.pairs.find(([name]) => name.toLowerCase() === key)?.[1];
}

function required(list: List, key: string): string {
  const value = valueOf(list, key);
  if (value === undefined) throw lineError(list.line, `the ${list.key} has no ${key}.`);
  return value;
}

function isDirected(list: List): boolean | undefined {
  const value = valueOf(list, 'directed')?.toLowerCase();
  if (value === undefined) return undefined;
  if (['0', '1', 'false', 'true'].includes(value)) return value === '1' || value === 'true';
  throw lineError(list.line, `directed is ${quote(value)}, but must be 0 or 1.`);
}

function copyPairs(
  { pairs }: List,
  data: Attributes,
  item: number,
  except: readonly string[],
): void {
  for (const [key, value] of pairs)
    if (!except.includes(key.toLowerCase())) data.add(item, key, value);
}

function fill(graph: Graph, text: string): void {
  /** The edges that do not say which way they go. The graph may say so after them. */
  const unstated: number[] = [];
  let graphCount = 0;
  eachList(text, (list, parents) => {
    const isInGraph = parents.length === 1 && parents[0].key === 'graph';
    if (isInGraph && list.key === 'node') {
      copyPairs(list, graph.nodeData, graph.addNode(required(list, 'id'), list.line), ['id']);
    } else if (isInGraph && list.key === 'edge') {
      const stated = isDirected(list);
      const edge = graph.addEdge(
        required(list, 'source'),
        required(list, 'target'),
        !stated,
        list.line,
      );
      if (stated === undefined) unstated.push(edge);
      copyPairs(list, graph.edgeData, edge, ['source', 'target', 'directed']);
    } else if (parents.length === 0 && list.key === 'graph') {
      if (++graphCount > 1)
        throw lineError(list.line, 'this is a second graph, but expected one in the file.');
      if (isDirected(list)) for (const edge of unstated) graph.edges[edge].undirected = false;
    }
  });
  if (graphCount === 0) throw lineError(1, 'the file has no "graph [ … ]", which GML must have.');
}

/** Reads GML. A graph is undirected unless it says `directed 1`. */
export async function read(source: Source): Promise<Parsed> {
  const { chunks, options } = source;
  const text = await readText(chunks, source);
  checkHeap(text.length * HEAP_PER_CHARACTER, options);
  options.onProgress?.({ phase: 'parse', done: 0, total: text.length });
  const graph = new Graph(source);
  guardMemory('the graph', () => fill(graph, text));
  return toNetwork(graph, { title: 'GML', weights: ['weight', 'value'] });
}
