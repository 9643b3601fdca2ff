import { describeValue, FlowError, guardMemory } from '@preflow/core';
import type { EdgeList } from '../edge-list.js';
import { checkHeap } from '../input/heap.js';
import type { ReadOptions } from '../options.js';
import { lineAt, printable } from '../text.js';
import { type GraphData, toEdgeList } from './graph.js';

/** Bytes of heap for the text, its objects and the edge list made from them. */
const HEAP_PER_CHARACTER = 12;

/** A string, which is passed over, or else a number. `Infinity` and `NaN` are what Python writes. */
const STRING_OR_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|(-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity|NaN))/g;

/** Puts quotes around each number that `JSON.parse` could round, overflow or refuse. */
function protectNumbers(text: string): string {
  const risky = /[\d.]{16}|\d[eE][+-]?\d|Infinity|NaN/;
  if (!risky.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token, number?: string) =>
    number !== undefined && risky.test(number) ? `"${number}"` : token,
  );
}

function parseText(original: string): unknown {
  const text = protectNumbers(original);
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    // Engines give the position for some faults, and for the others quote the text around them.
    const position = /position (\d+)/.exec(cause.message)?.[1];
    const excerpt = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(cause.message)?.[1];
    const index =
      excerpt === undefined
        ? Number(position ?? text.length)
        : text.indexOf(excerpt) + excerpt.length / 2;
    const line = lineAt(text, index);
    const reason = printable(cause.message.replace(/ (in JSON )?at position.*/s, ''));
    throw new FlowError('PARSE', `Line ${line}: the JSON is broken: ${reason}.`, { line, cause });
  }
}

function shapeError(path: string, value: unknown, expected: string): FlowError {
  const found = value === undefined ? 'missing' : printable(describeValue(value));
  return new FlowError(
    'PARSE',
    `In the JSON, ${path} is ${found}, but must be ${expected}. Expected graphology's form: {"nodes": [{"key"}], "edges": [{"source", "target", "attributes"}]}.`,
    { line: 1 },
  );
}

function asObject(value: unknown, path: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    return value as Record<string, unknown>;
  }
  throw shapeError(path, value, 'an object');
}

function asArray(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw shapeError(path, value, 'an array');
}

function asKey(value: unknown, path: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw shapeError(path, value, 'a string or a number');
}

/** Follows `Graph.import`, which cannot be used: it mishandles a node called `__proto__`. */
function toGraph(json: unknown): GraphData {
  const graph = asObject(json, 'the top level');
  const { type = 'mixed' } = asObject(graph.options ?? {}, 'options');
  if (type !== 'mixed' && type !== 'directed' && type !== 'undirected') {
    throw shapeError('options.type', type, '"directed", "undirected" or "mixed"');
  }
  const nodes = asArray(graph.nodes, 'nodes').map((item, i) => {
    const { key, attributes } = asObject(item, `nodes[${i}]`);
    return {
      key: asKey(key, `nodes[${i}].key`),
      attributes: asObject(attributes ?? {}, `nodes[${i}].attributes`),
    };
  });
  const edges = asArray(graph.edges, 'edges').map((item, i) => {
    const {
      source,
      target,
      attributes,
      undirected = type === 'undirected',
    } = asObject(item, `edges[${i}]`);
    if (typeof undirected !== 'boolean')
      throw shapeError(`edges[${i}].undirected`, undirected, 'true or false');
    return {
      source: asKey(source, `edges[${i}].source`),
      target: asKey(target, `edges[${i}].target`),
      attributes: asObject(attributes ?? {}, `edges[${i}].attributes`),
      undirected,
    };
  });
  return { nodes, edges };
}

/** Reads what graphology's `graph.export()` writes. */
export function parseJson(text: string, options: ReadOptions, warnings: string[]): EdgeList {
  checkHeap(text.length * HEAP_PER_CHARACTER, options);
  return guardMemory('the graph', () => toEdgeList(toGraph(parseText(text)), options, warnings));
}
