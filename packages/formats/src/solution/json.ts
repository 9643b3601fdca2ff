import type { Amount } from '@preflow/core';
import { edgeFlow, type NetworkFile } from '../network-file.js';
import { jsonString } from '../text.js';
import { type Bytes, encode } from './encode.js';
import { type Columns, range, type Solution } from './solution.js';

/** Goes up only if a field changes its meaning or goes away. A new field leaves it as it is. */
const FORMAT_VERSION = 1;

/** A field of a JSON result. Nodes and arcs are given by index, and written by name. */
export type JsonField =
  | Amount
  | boolean
  | null
  /** An array of names, or with `columns` of `{ node }`, each with a further field for each column. */
  | { readonly nodes: Iterable<number>; readonly columns?: Columns }
  /** An array of the names of the nodes that are marked with 1. */
  | { readonly side: Uint8Array }
  /** An array of arrays of names. */
  | { readonly paths: Iterable<readonly number[]> }
  /** An array of `{ node, potential }`, one for each node. */
  | { readonly potentials: ArrayLike<Amount> }
  /** An array of `{ from, to }`, each with a further field for each column. */
  | { readonly edges: Iterable<number>; readonly columns: Columns }
  /** An array of `{ from, to, capacity }`, and of each arc's `flow` if `flowOf` is given. */
  | {
      readonly arcs: Iterable<number>;
      /** The flow on an arc. */
      readonly flowOf?: (arc: number) => Amount;
    };

/** What `JSON.parse` would round or refuse is a string. */
function jsonAmount(amount: Amount | boolean): string {
  const fits =
    typeof amount === 'bigint' ? Number.isSafeInteger(Number(amount)) : amount !== Infinity;
  return fits ? String(amount) : `"${amount}"`;
}

function* markedNodes(side: Uint8Array): Generator<number> {
  for (let node = 0; node < side.length; node++) if (side[node] === 1) yield node;
}

function* array<T>(items: Iterable<T>, toJson: (item: T) => string): Generator<string> {
  let before = '[';
  for (const item of items) {
    yield `${before}\n    ${toJson(item)}`;
    before = ',';
  }
  yield before === '[' ? '[]' : '\n  ]';
}

function fieldText(file: NetworkFile, field: JsonField): Iterable<string> {
  const { names, network } = file;
  if (typeof field === 'boolean' || field === null) return [String(field)];
  if (typeof field !== 'object') return [jsonAmount(field)];
  const name = (node: number): string =>
    names.keys === undefined ? names.nameOf(node) : jsonString(names.keys[node]);
  const rest = (columns: [string, Columns[string]][], item: number): string =>
    columns.reduce((text, [key, read]) => `${text}, "${key}": ${jsonAmount(read(item))}`, '');
  if ('nodes' in field) {
    const columns = field.columns && Object.entries(field.columns);
    return array(
      field.nodes,
      columns ? (node) => `{ "node": ${name(node)}${rest(columns, node)} }` : name,
    );
  }
  if ('side' in field) return array(markedNodes(field.side), name);
  if ('paths' in field) return array(field.paths, (path) => `[${path.map(name).join(', ')}]`);
  if ('potentials' in field) {
    const columns = { potential: (node: number) => field.potentials[node] };
    return fieldText(file, { nodes: range(names.count), columns });
  }
  const { tails, heads, capacities } = network;
  const capacity = (arc: number): Amount => capacities[arc];
  const columns = Object.entries(
    'edges' in field ? field.columns : { capacity, ...(field.flowOf && { flow: field.flowOf }) },
  );
  return array(
    'edges' in field ? field.edges : field.arcs,
    (arc) => `{ "from": ${name(tails[arc])}, "to": ${name(heads[arc])}${rest(columns, arc)} }`,
  );
}

/** The field that lists the nodes with an amount other than 0, as `{ node, amount }`. */
export function leftOver(amounts: ArrayLike<Amount>): JsonField {
  const nodes = [...range(amounts.length)].filter((node) => amounts[node]);
  return { nodes, columns: { amount: (node) => amounts[node] } };
}

function* objectText(file: NetworkFile, fields: Record<string, JsonField>): Generator<string> {
  yield `{\n  "formatVersion": ${FORMAT_VERSION}`;
  for (const [key, field] of Object.entries(fields)) {
    yield `,\n  ${jsonString(key)}: `;
    yield* fieldText(file, field);
  }
  yield '\n}\n';
}

/** Yields any result about a file's network as a JSON object, with `formatVersion` first. */
export function writeJson(file: NetworkFile, fields: Record<string, JsonField>): Bytes {
  return encode(objectText(file, fields));
}

/** Yields the value, the cut and the flow on every edge. */
export function writeJsonSolution(file: NetworkFile, solution: Solution): Bytes {
  const { value, exact, sourceSide, cutArcs, flows } = solution;
  return writeJson(file, {
    value,
    exact: exact && file.exact,
    sourceSide: { side: sourceSide },
    cut: { arcs: cutArcs, flowOf: (arc) => flows[arc] },
    flows: { arcs: range(file.edgeCount), flowOf: (edge) => edgeFlow(file, flows, edge) },
  });
}
