import { type ConnectivityOptions, kEdgeComponents as solve } from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { nodeKeys } from './keys.js';
import { toShape } from './to-network.js';

/**
 * Splits the nodes into the largest sets in which each has `k` paths to each other that share no
 * edge. The paths may leave the set. Every node is in one set, perhaps alone, in the graph's order.
 */
export function kEdgeComponents(
  graph: AbstractGraph,
  k: number,
  options: ConnectivityOptions = {},
): string[][] {
  const { indexed, settings } = toShape(graph, options);
  return solve(indexed.network, k, settings).map((nodes) => nodeKeys(indexed, nodes));
}
