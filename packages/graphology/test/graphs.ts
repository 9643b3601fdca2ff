import { createRandom } from '@preflow/generators';
import { Graph, MultiGraph } from 'graphology';
import { FlowError } from '../src/index.js';

/**
 * A graph from text such as `'s>a:3 a-t:2'`, where `>` is directed and `-` undirected. An edge's
 * key is its text up to the colon, and its capacity is what follows.
 */
export function graphOf(text, nodeAttributes = {}) {
  const graph = new MultiGraph();
  for (const word of text.split(' ')) {
    const [key, capacity] = word.split(':');
    const [from, to] = key.split(/[>-]/);
    const merge = key.includes('>') ? 'mergeDirectedEdgeWithKey' : 'mergeUndirectedEdgeWithKey';
    graph[merge](key, from, to, capacity ? { capacity: readAmount(capacity) } : {});
  }
  for (const [node, attributes] of Object.entries(nodeAttributes))
    graph.mergeNode(node, attributes);
  return graph;
}

function readAmount(text) {
  return text.endsWith('n') ? BigInt(text.slice(0, -1)) : Number(text);
}

/** A function that gives seeded integers from 0 to below its argument. */
export function dice(seed) {
  const random = createRandom(seed);
  return (limit) => Math.floor(random() * limit);
}

/** A small graph on the keys '0' and up, with loops, and with parallel edges if the seed is even. */
export function randomGraph(seed, { type = 'mixed', order = 6, size = 14, amount = Number } = {}) {
  const below = dice(seed);
  const graph = new Graph({ type, multi: seed % 2 === 0 });
  // In reverse, so that a key is not its index.
  for (let node = order - 1; node >= 0; node--) graph.addNode(node);
  for (let edge = 0; edge < size; edge++) {
    const isDirected = type === 'mixed' ? below(2) === 0 : type === 'directed';
    const merge = isDirected ? 'mergeDirectedEdge' : 'mergeUndirectedEdge';
    graph[merge](below(order), below(order), { capacity: amount(below(5)) });
  }
  return graph;
}

/** The kinds of amount, each as a function of a whole number of units. */
export const KINDS = [
  ['integers', Number],
  ['decimals', (units) => units / 10],
  ['bigints', (units) => BigInt(units) * 10n ** 20n],
];

/** Every subset of a list. */
export function subsets(items) {
  return items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

/** The edges that can be followed out of a set of nodes. */
export function edgesOutOf(graph, side) {
  return graph.filterEdges((_edge, _attributes, from, to, _a, _b, undirected) => {
    const step = side.includes(from) - side.includes(to);
    return step > 0 || (undirected && step < 0);
  });
}

/** The code, message and details of the `FlowError` that `call` throws. */
export function failure(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof FlowError)) throw error;
    return { ...error, message: error.message };
  }
  return undefined;
}

/** The nodes that `start` reaches without passing through those that are lost. */
export function reachedWithout(graph, lost, start, undirected) {
  const reached = new Set([start]);
  for (const node of reached) {
    const nextOnes = undirected ? graph.neighbors(node) : graph.outboundNeighbors(node);
    for (const next of nextOnes) if (!lost.includes(next)) reached.add(next);
  }
  return reached;
}
