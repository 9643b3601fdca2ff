import { guardMemory } from '@preflow/core';
import type { Attributes } from '../graph/attributes.js';
import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { wholeText } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote, unexpected } from '../text.js';

/** Bytes of heap for the text and the graph made from it. */
const HEAP_PER_CHARACTER = 10;

/** A comment, a string (perhaps left open), a bracket, a line feed or a word. */
const TOKEN = /#.*|"[^"]*"?|[[\]\n]|[^\s[\]"]+/g;

const ENTITIES = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" };
const LETTERS = { szlig: 'ß', oslash: 'ø', Oslash: 'Ø', aelig: 'æ', AElig: 'Æ' };
const SPELLED = new Map(Object.entries({ ...ENTITIES, ...LETTERS }));

/** The endings of entities such as `&eacute;`, and the combining accent for each. */
const ENDINGS = ['grave', 'acute', 'circ', 'tilde', 'uml', 'ring', 'cedil'];
const ACCENTS = '\u0300\u0301\u0302\u0303\u0308\u030a\u0327';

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
    const accent = ACCENTS[ENDINGS.indexOf(name.slice(1))];
    return SPELLED.get(name) ?? (accent === undefined ? entity : (name[0] + accent).normalize());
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
      else throw unexpected(line, token, 'a key of GML, such as node or id');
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
  const start = open.at(-1)?.line;
  if (start) throw lineError(line, `the file ends inside the list that opens on line ${start}.`);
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

function copyPairs({ pairs }: List, data: Attributes, item: number, except: string[]): void {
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
      const [from, to] = [required(list, 'source'), required(list, 'target')];
      const edge = graph.addEdge(from, to, !stated, list.line);
      if (stated === undefined) unstated.push(edge);
      copyPairs(list, graph.edgeData, edge, ['source', 'target', 'directed']);
    } else if (parents.length === 0 && list.key === 'graph') {
      if (++graphCount > 1) throw lineError(list.line, 'this is a second graph: expected one.');
      if (isDirected(list)) for (const edge of unstated) graph.edges[edge].undirected = false;
    }
  });
  if (graphCount === 0) throw lineError(1, 'the file has no "graph [ … ]", which GML must have.');
}

/** Reads GML. A graph is undirected unless it says `directed 1`. */
export async function read(source: Source): Promise<Parsed> {
  const text = await wholeText(source, HEAP_PER_CHARACTER);
  const graph = new Graph(source);
  guardMemory('the graph', () => fill(graph, text));
  return toNetwork(graph, { title: 'GML', weights: ['weight', 'value'] });
}
