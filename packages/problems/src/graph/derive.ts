import type { Amount, Network } from '@preflow/core';

/** The network's arcs with other capacities. Spreading would miss a network's getters. */
export function withCapacities<A extends Amount = Amount>(
  { nodeCount, tails, heads }: Network<Amount>,
  capacities: ArrayLike<NoInfer<A> | number>,
): Network<NoInfer<A>> {
  return { nodeCount, tails, heads, capacities };
}

/** Each arc as an undirected edge: arc `a` becomes `2a`, and its opposite `2a + 1`. */
export function bothWays(network: Network<Amount>, capacities: ArrayLike<Amount>): Network<Amount> {
  const arcCount = 2 * capacities.length;
  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const doubled = listLike(capacities, arcCount);
  for (let arc = 0; arc < capacities.length; arc++) {
    tails[2 * arc] = heads[2 * arc + 1] = network.tails[arc];
    heads[2 * arc] = tails[2 * arc + 1] = network.heads[arc];
    doubled[2 * arc] = doubled[2 * arc + 1] = capacities[arc];
  }
  return { nodeCount: network.nodeCount, tails, heads, capacities: doubled };
}

/**
 * Gives each of `nodes` an exit: a new node, which the node's arcs now leave from, behind a new
 * arc. The old nodes and arcs keep their ids, and the new ones follow in the order of `nodes`.
 */
export function withExits(
  network: Network<Amount>,
  nodes: readonly number[],
): { split: Omit<Network, 'capacities'>; exitOf: Int32Array } {
  const { nodeCount, tails: oldTails } = network;
  const exitOf = new Int32Array(nodeCount).map((_, node) => node);
  const tails = new Int32Array(oldTails.length + nodes.length);
  const heads = new Int32Array(tails.length);
  heads.set(network.heads);
  nodes.forEach((node, index) => {
    tails[oldTails.length + index] = node;
    heads[oldTails.length + index] = exitOf[node] = nodeCount + index;
  });
  for (let arc = 0; arc < oldTails.length; arc++) tails[arc] = exitOf[oldTails[arc]];
  return { split: { nodeCount: nodeCount + nodes.length, tails, heads }, exitOf };
}

/** A list to fill with amounts like these. Doubles stay in the array that the engine reads fastest. */
function listLike(amounts: ArrayLike<Amount>, length: number): Float64Array | Amount[] {
  return amounts instanceof Float64Array ? new Float64Array(length) : new Array<Amount>(length);
}
