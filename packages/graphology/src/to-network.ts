import { type Amount, checkOptions, describeValue, FlowError, type Network } from '@preflow/core';
import { checkChoice, checkOptionNames } from '@preflow/core/internal';
import type { ConnectivityOptions } from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { isGraph } from 'graphology-utils';
import { capacityReader } from './capacity.js';
import { invalidAmount } from './getters.js';
import type { CapacityOptions } from './options.js';
import type { GraphNetwork } from './results.js';
import { graphFunction } from './signatures.js';

const SHAPE_NAMES = ['undirected'];

/** Throws unless `graph` is a graphology graph and `options` an object. */
export function checkArguments(graph: unknown, options: unknown): void {
  if (!isGraph(graph)) {
    throw new FlowError(
      'INVALID_NETWORK',
      `The graph is ${describeValue(graph)}: it must be a graphology instance.`,
    );
  }
  checkOptions(options, "{ getEdgeCapacity: 'weight' }");
}

/**
 * Converts a graph for the functions that take a `Network`. A directed edge becomes one arc, and
 * an undirected edge two opposite arcs, side by side. O(V + E).
 *
 * @function
 */
export const toNetwork = /* @__PURE__ */ graphFunction<'toNetwork'>(toArcs);

/** `toNetwork`, for amounts of either kind. */
export function toArcs(graph: AbstractGraph, options: CapacityOptions = {}): GraphNetwork<Amount> {
  return convert(graph, options, true);
}

/** As `toNetwork`, but with one arc for every edge, for problems that read arcs as undirected. */
export function toEdgeList(graph: AbstractGraph, options: CapacityOptions): GraphNetwork<Amount> {
  return convert(graph, options, false);
}

/**
 * The graph with a capacity of 1 on every edge, and the options that say how to read its arcs. An
 * undirected graph has one arc for each edge, which is half the work of two.
 */
export function toShape(
  graph: AbstractGraph,
  options: ConnectivityOptions,
): { indexed: GraphNetwork<Amount>; settings: ConnectivityOptions } {
  checkArguments(graph, options);
  checkOptionNames(options, SHAPE_NAMES);
  checkChoice('undirected', options.undirected ?? false, [true, false]);
  const undirected = options.undirected === true || graph.directedSize === 0;
  return {
    indexed: convert(graph, { getEdgeCapacity: null }, !undirected),
    settings: { undirected },
  };
}

function convert(
  graph: AbstractGraph,
  options: CapacityOptions,
  bothWays: boolean,
): GraphNetwork<Amount> {
  checkArguments(graph, options);
  const readCapacity = capacityReader(graph, options);
  const nodes = graph.nodes();
  // A bare object is up to four times as fast as a Map here.
  const nodeIndices = Object.create(null) as Record<string, number>;
  for (let node = 0; node < nodes.length; node++) nodeIndices[nodes[node]] = node;

  const arcCount = graph.size + (bothWays ? graph.undirectedSize : 0);
  const edges = graph.edges();
  const firstArc = new Int32Array(graph.size + 1);
  const edgeOfArc = new Int32Array(arcCount);
  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const numbers = new Float64Array(arcCount);
  let bigints: (bigint | undefined)[] | undefined;
  let edge = 0;
  // Edges tend to come node by node, and a comparison is much cheaper than a look-up.
  let lastFrom = nodes[0];
  let tail = 0;
  graph.forEachEdge((key, attributes, from, to, fromData, toData, undirected) => {
    const capacity = readCapacity(key, attributes, from, to, fromData, toData, undirected);
    let arc = firstArc[edge];
    if (from !== lastFrom) tail = nodeIndices[(lastFrom = from)];
    tails[arc] = tail;
    heads[arc] = nodeIndices[to];
    if (typeof capacity === 'number') numbers[arc] = capacity;
    else (bigints ??= new Array<undefined>(edges.length))[edge] = capacity;
    edgeOfArc[arc++] = edge;
    if (undirected && bothWays) {
      tails[arc] = heads[arc - 1];
      heads[arc] = tails[arc - 1];
      numbers[arc] = numbers[arc - 1];
      edgeOfArc[arc++] = edge;
    }
    firstArc[++edge] = arc;
  });

  const exact = bigints;
  const capacities = exact
    ? Array.from(
        edgeOfArc,
        (index, arc) => exact[index] ?? infinity(graph, edges[index], numbers[arc]),
      )
    : numbers;
  const network = { nodeCount: nodes.length, tails, heads, capacities } as Network<Amount>;
  return { network, nodes, nodeIndices, edges, firstArc, edgeOfArc };
}

/** Lets through the one number that may stand beside bigints. */
function infinity(graph: AbstractGraph, edge: string, capacity: number): number {
  if (capacity === Infinity) return capacity;
  throw invalidAmount(
    graph,
    edge,
    `has the number ${capacity} as its capacity, but other edges have bigints: beside bigints, the only number allowed is Infinity.`,
  );
}
