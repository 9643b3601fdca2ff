import { describeValue, FlowError, guardMemory, isCapacity } from '@preflow/core';
import { EdgeList } from '../edges/edge-list.js';
import { Ways } from '../edges/ways.js';
import { AMOUNT_NOUNS, AMOUNT_ROLES } from '../layout/layout.js';
import type { AmountPlaces, AmountRole, Roles } from '../layout/layout.js';
import { absentCapacity, chooseRoles, describeAmounts, type Fields } from '../layout/roles.js';
import { placesOf } from '../layout/vocabulary.js';
import type { Labels } from '../names.js';
import { needsCosts, settingName } from '../options.js';
import type { Parsed } from '../reader.js';
import { lineError, quote, quoteAll } from '../text.js';
import type { Attributes } from './attributes.js';
import type { Graph, GraphEdge } from './graph.js';
import { withSupplies } from './supplies.js';

/** What sets one graph format apart, once its file is read. */
export interface Dialect extends Pick<Fields, 'weights' | 'isWeightSure'> {
  /** Completes "Read as …". */
  readonly title: string;
  /** The capacity of every edge, where the format defines one for a file that gives none. */
  readonly unweighted?: number;
  /** Whether the file says that no two edges have the same ends. */
  readonly isSimple?: boolean;
}

function errorAt(line: number, code: FlowError['code'], fault: string): FlowError {
  return new FlowError(code, `Line ${line}: ${fault}`, { line });
}

function listAttributes(data: Attributes, owners: string): string {
  const { names } = data;
  return `The ${owners} have ${names.length === 0 ? 'no attributes' : quoteAll(names)}.`;
}

function describeEdge({ ids }: Graph, { tail, head, undirected }: GraphEdge): string {
  return `the edge ${quote(ids.keys[tail])} ${undirected ? '–' : '→'} ${quote(ids.keys[head])}`;
}

function attributeNamed(data: Attributes, given: string): string | undefined {
  return data.names[placesOf(data.names, given)[0]];
}

function addNodes(list: EdgeList, { nodes, ids, nodeData, source }: Graph): void {
  const { nodeName } = source.options;
  const attribute = nodeName && (attributeNamed(nodeData, nodeName) ?? nodeName);
  for (const [node, { id, line }] of nodes.entries()) {
    const name = attribute === undefined ? ids.keys[id] : nodeData.text(node, attribute);
    if (name === undefined) {
      const fault = `the node ${quote(ids.keys[id])} has no ${quote(nodeName ?? '')} to be named by.`;
      throw errorAt(line, 'INVALID_NODE', `${fault} ${listAttributes(nodeData, 'nodes')}`);
    }
    if (list.names.add(name) < node) {
      throw lineError(line, `two nodes are called ${quote(name)}: each needs a name of its own.`);
    }
  }
}

/** The nodes' labels and names, where they say anything that the ids do not. */
function labelsOf({ nodes, nodeData, source }: Graph, keys: readonly string[]): Labels[] {
  if (source.options.nodeName !== undefined) return [];
  return ['label', 'name']
    .flatMap((usual) => attributeNamed(nodeData, usual) ?? [])
    .map((attribute) => nodes.map((_, node) => nodeData.text(node, attribute)?.normalize()))
    .filter((labels) => labels.some((label, node) => label !== undefined && label !== keys[node]));
}

function chooseAttributes(graph: Graph, names: readonly string[], dialect: Dialect): Roles {
  const { edges, edgeData, source } = graph;
  const line = edges.at(0)?.line ?? 1;
  const find = (role: AmountRole, given: string): number => {
    const [place] = placesOf(names, given);
    if (place !== undefined) return place;
    // A misspelt name must not give every edge the default capacity.
    const fault = `no edge has the attribute ${quote(given)}, given with ${settingName(source.options, role)}.`;
    throw errorAt(line, 'INVALID_CAPACITY', `${fault} ${listAttributes(edgeData, 'edges')}`);
  };
  // A graph with no edges has no attributes that a setting could name.
  const context = edges.length > 0 ? source : { options: {}, doubts: [] };
  return chooseRoles({ ...dialect, names, noun: 'attribute', line, find }, context);
}

function amountFault(graph: Graph, edge: number, role: AmountRole, name: string): string {
  const { edgeData, source } = graph;
  const [value, flag] = [edgeData.get(edge, name), settingName(source.options, role)];
  const otherwise =
    role === 'capacity' ? `, or set ${settingName(source.options, 'defaultCapacity')}` : '';
  if (value !== undefined)
    return `has the ${AMOUNT_NOUNS[role]} ${describeValue(value)}: it must be a number${role === 'cost' ? '' : ' from 0 up, or "Infinity"'}.`;
  if (edgeData.stated(edge, name) === null)
    return `has null as its ${quote(name)}, which is how JSON.stringify writes Infinity and NaN. Write a number or "Infinity"${otherwise}.`;
  return `has no ${quote(name)}. ${listAttributes(edgeData, 'edges')} Name the attribute with ${flag}${otherwise}.`;
}

function endOf(graph: Graph, edge: GraphEdge, id: number): number {
  const node = graph.places[id];
  if (node !== undefined) return node;
  const fault = `ends at ${quote(graph.ids.keys[id])}, which is not among the file's nodes.`;
  throw lineError(edge.line, `${describeEdge(graph, edge)} ${fault}`);
}

/** Adds a graph's edges to the list. For each edge there it gives the graph's: a way back makes two. */
function addEdges(list: EdgeList, graph: Graph, ways: Ways, fallback: unknown): number[] {
  const [{ edgeData, edges }, { names, free, reverse, directions }] = [graph, ways.roles];
  const isPlain = directions.length === 0 && (reverse.capacity ?? reverse.cost) === undefined;
  const origins: number[] = [];
  let index = 0;
  const set = (role: AmountRole, place = -1, otherwise?: unknown): void => {
    const value = (place < 0 ? undefined : edgeData.get(index, names[place])) ?? otherwise;
    const isCost = role === 'cost' && typeof value === 'number' && !Number.isNaN(value);
    const { line } = edges[index];
    if (typeof value === 'string' || isCost || isCapacity(value))
      return list.set(role, list.count - 1, value, line);
    const fault = amountFault(graph, index, role, names[place] ?? role);
    throw errorAt(line, 'INVALID_CAPACITY', `${describeEdge(graph, edges[index])} ${fault}`);
  };
  const setAmounts = (_: number, { capacity, cost, lowerBound }: AmountPlaces): void => {
    origins.push(index);
    set('capacity', capacity, fallback);
    if (cost !== undefined || needsCosts(graph.source.options))
      list.tryCosts(() => set('cost', cost));
    if (lowerBound !== undefined) list.tryCosts(() => set('lowerBound', lowerBound, 0));
  };
  const textOf = (name: string, at: number): string =>
    free[at] ? '' : (edgeData.text(index, name) ?? '');
  for (; index < edges.length; index++) {
    const edge = edges[index];
    const [tail, head] = [endOf(graph, edge, edge.tail), endOf(graph, edge, edge.head)];
    const row = { line: edge.line, cells: isPlain ? [] : names.map(textOf) };
    ways.add(list, tail, head, edge.undirected, row, setAmounts);
  }
  return origins;
}

function convert(graph: Graph, dialect: Dialect): Parsed {
  const { source, edgeData } = graph;
  const [{ options }, { names }, list] = [source, edgeData, new EdgeList(source)];
  addNodes(list, graph);
  const roles = chooseAttributes(graph, names, dialect);
  const ways = new Ways(roles, source);
  const absent = absentCapacity(options) ?? dialect.unweighted;
  const fallback = roles.amounts.capacity === undefined ? absent : options.defaultCapacity;
  const origins = addEdges(list, graph, ways, fallback);
  if (dialect.isSimple) list.doubtRepeats('the file is no multigraph, so NetworkX keeps the last');
  const describe = (place: number): string => quote(names[place]);
  const amounts = describeAmounts(roles.amounts, describe, options);
  const parts = [...amounts, ...ways.finish(list, describe)];
  const others = names.filter((_, place) => roles.free[place] || roles.directions.includes(place));
  const textsOf = (name: string): string[] => origins.map((at) => edgeData.text(at, name) ?? '');
  const kept = options.otherColumns && others.map((name) => ({ name, values: textsOf(name) }));
  const parsed: Parsed = {
    ...list.build(labelsOf(graph, list.names.keys)),
    otherColumns: kept || undefined,
    reading: [dialect.title, ...parts],
    heeded: [...AMOUNT_ROLES, 'nodeName'],
  };
  return needsCosts(options) ? withSupplies(parsed, graph) : parsed;
}

/** Names a graph's nodes, and finds its edges' amounts among their attributes. */
export function toNetwork(graph: Graph, dialect: Dialect): Parsed {
  graph.checkHeap();
  return guardMemory('the graph', () => convert(graph, dialect));
}
