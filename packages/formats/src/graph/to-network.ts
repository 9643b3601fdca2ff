import { describeValue, FlowError, guardMemory, isCapacity } from '@preflow/core';
import { EdgeList } from '../edges/edge-list.js';
import { Ways } from '../edges/ways.js';
import { AMOUNT_NOUNS, AMOUNT_ROLES, type AmountRole, type Roles } from '../layout/layout.js';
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
  if (edges.length === 0) return { names, free: names, amounts: {}, reverse: {}, directions: [] };
  const [{ line }] = edges;
  const find = (role: AmountRole, given: string): number => {
    const [place] = placesOf(names, given);
    if (place !== undefined) return place;
    // A misspelt name must not give every edge the default capacity.
    const fault = `no edge has the attribute ${quote(given)}, given with ${settingName(source.options, role)}.`;
    throw errorAt(line, 'INVALID_CAPACITY', `${fault} ${listAttributes(edgeData, 'edges')}`);
  };
  return chooseRoles({ ...dialect, names, noun: 'attribute', line, find }, source);
}

function amountError(graph: Graph, edge: number, role: AmountRole, name: string): FlowError {
  const { options } = graph.source;
  const value = graph.edgeData.get(edge, name);
  const otherwise =
    role === 'capacity' ? `, or set ${settingName(options, 'defaultCapacity')}` : '';
  let fault = `has no ${quote(name)}. ${listAttributes(graph.edgeData, 'edges')} Name the attribute with ${settingName(options, role)}${otherwise}.`;
  if (value !== undefined) {
    fault = `has the ${AMOUNT_NOUNS[role]} ${describeValue(value)}: it must be a number${role === 'cost' ? '' : ' from 0 up, or "Infinity"'}.`;
  } else if (graph.edgeData.stated(edge, name) === null) {
    fault = `has null as its ${quote(name)}, which is how JSON.stringify writes Infinity and NaN. Write a number or "Infinity"${otherwise}.`;
  }
  return errorAt(
    graph.edges[edge].line,
    'INVALID_CAPACITY',
    `${describeEdge(graph, graph.edges[edge])} ${fault}`,
  );
}

function endOf(graph: Graph, edge: GraphEdge, id: number): number {
  const node = graph.places[id];
  if (node !== undefined) return node;
  const fault = `ends at ${quote(graph.ids.keys[id])}, which is not among the file's nodes.`;
  throw lineError(edge.line, `${describeEdge(graph, edge)} ${fault}`);
}

function convert(graph: Graph, dialect: Dialect): Parsed {
  const { source, edgeData } = graph;
  const [{ options }, { names }, list] = [source, edgeData, new EdgeList(source)];
  addNodes(list, graph);
  const roles = chooseAttributes(graph, names, dialect);
  const ways = new Ways(roles, source);
  const isPlain =
    roles.directions.length === 0 && (roles.reverse.capacity ?? roles.reverse.cost) === undefined;
  const fallback =
    roles.amounts.capacity === undefined
      ? (absentCapacity(options) ?? dialect.unweighted)
      : options.defaultCapacity;
  /** For each edge of the network, the file's: one with a way back makes two. */
  const origins: number[] = [];
  const set = (role: AmountRole, place: number | undefined, otherwise?: unknown): void => {
    const origin = origins[list.count - 1];
    const value =
      (place === undefined ? undefined : edgeData.get(origin, names[place])) ?? otherwise;
    const isCost = role === 'cost' && typeof value === 'number' && !Number.isNaN(value);
    if (typeof value !== 'string' && !isCost && !isCapacity(value))
      throw amountError(graph, origin, role, names[place ?? -1] ?? role);
    list.set(role, list.count - 1, value, graph.edges[origin].line);
  };
  for (const [index, edge] of graph.edges.entries()) {
    const [tail, head] = [endOf(graph, edge, edge.tail), endOf(graph, edge, edge.head)];
    const cells = isPlain
      ? []
      : names.map((name, place) => (roles.free[place] ? '' : (edgeData.text(index, name) ?? '')));
    ways.add(
      cells,
      edge.line,
      edge.undirected,
      (isBack, undirected, { capacity, cost, lowerBound }) => {
        origins[list.addEdge(isBack ? head : tail, isBack ? tail : head, undirected)] = index;
        set('capacity', capacity, fallback);
        list.tryCosts(() => {
          if (cost !== undefined || needsCosts(options)) set('cost', cost);
          if (lowerBound !== undefined) set('lowerBound', lowerBound, 0);
        });
      },
    );
  }
  if (dialect.isSimple)
    list.doubtRepeats('the file says that it is no multigraph, and NetworkX keeps only the last');
  const describe = (place: number): string => quote(names[place]);
  const reading = [
    dialect.title,
    ...describeAmounts(roles.amounts, describe, options),
    ...ways.finish(list, describe),
  ];
  const others = names.filter((_, place) => roles.free[place] || roles.directions.includes(place));
  const textsOf = (name: string): string[] =>
    origins.map((edge) => edgeData.text(edge, name) ?? '');
  const otherColumns = options.otherColumns
    ? others.map((name) => ({ name, values: textsOf(name) }))
    : undefined;
  return {
    ...list.build(labelsOf(graph, list.names.keys)),
    otherColumns,
    reading,
    heeded: [...AMOUNT_ROLES, 'nodeName'],
  };
}

/** Names a graph's nodes, and finds its edges' amounts among their attributes. */
export function toNetwork(graph: Graph, dialect: Dialect): Parsed {
  graph.checkHeap();
  return guardMemory('the graph', () => {
    const parsed = convert(graph, dialect);
    return needsCosts(graph.source.options) ? withSupplies(parsed, graph) : parsed;
  });
}
