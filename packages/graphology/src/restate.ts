import { type Amount, describeValue } from '@preflow/core';
import { type Naming, restate } from '@preflow/core/internal';
import { describeEdge } from './getters.js';
import { isBackward, isUndirected } from './keys.js';
import type { GraphNetwork } from './results.js';

type Indexed = GraphNetwork<Amount>;

/**
 * Runs `solve`, and restates in the graph's keys any error that names indices.
 *
 * @param nodes - The keys, if `solve` numbers the nodes in another order than the graph.
 */
export function inKeys<R>(indexed: Indexed, solve: () => R, nodes = indexed.nodes): R {
  try {
    return solve();
  } catch (error) {
    throw restate(error, namingOf(indexed, nodes));
  }
}

/** As `inKeys`, for a solve that is under way. */
export function inKeysAsync<R>(
  indexed: Indexed,
  solving: Promise<R>,
  nodes = indexed.nodes,
): Promise<R> {
  return solving.catch((error: unknown) => {
    throw restate(error, namingOf(indexed, nodes));
  });
}

/** The edge of an arc, as a message shows it. */
export function describeArc(indexed: Indexed, arc: number): string {
  const { network, nodes, edges, firstArc, edgeOfArc } = indexed;
  const edge = edgeOfArc[arc];
  const [from, to] = [network.tails, network.heads].map((ends) => nodes[ends[firstArc[edge]]]);
  return describeEdge(edges[edge], from, to, isUndirected(indexed, edge));
}

/** The graph's names for nodes, arcs and amounts. */
export function namingOf(indexed: Indexed, nodes = indexed.nodes): Naming {
  const { edges, edgeOfArc } = indexed;
  return {
    key: (node) => nodes[node],
    edgeKey: (arc) => edges[edgeOfArc[arc]],
    node: (node) => describeValue(nodes[node]),
    arc: (arc) => `edge ${describeArc(indexed, arc)}`,
    amount: (amount, arc) =>
      describeValue(arc !== undefined && isBackward(indexed, arc) ? -amount : amount),
  };
}
