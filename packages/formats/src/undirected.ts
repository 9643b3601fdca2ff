import { type Amount, checkSize, type Network } from '@preflow/core';
import type { NetworkFile } from './network-file.js';

/** Appends an opposite arc for each of the given edges, so that every edge keeps its id. O(E). */
export function addWaysBack(
  network: Network<Amount>,
  edges: readonly number[] | 'all',
): Pick<NetworkFile, 'network' | 'twins'> {
  const edgeCount = network.tails.length;
  const arcCount = edgeCount + (edges === 'all' ? edgeCount : edges.length);
  if (arcCount === edgeCount) return { network, twins: undefined };
  checkSize(network.nodeCount, arcCount);

  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const twins = new Int32Array(arcCount).fill(-1);
  const capacities: Record<number, Amount> & ArrayLike<Amount> = Array.isArray(network.capacities)
    ? new Array<Amount>(arcCount)
    : new Float64Array(arcCount);
  tails.set(network.tails);
  heads.set(network.heads);
  for (let edge = 0; edge < edgeCount; edge++) capacities[edge] = network.capacities[edge];
  for (let arc = edgeCount; arc < arcCount; arc++) {
    const edge = edges === 'all' ? arc - edgeCount : edges[arc - edgeCount];
    tails[arc] = heads[edge];
    heads[arc] = tails[edge];
    capacities[arc] = capacities[edge];
    twins[arc] = edge;
    twins[edge] = arc;
  }
  return { network: { nodeCount: network.nodeCount, tails, heads, capacities }, twins };
}
