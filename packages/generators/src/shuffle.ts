import { type Amount, checkNetwork, guardMemory, type Network } from '@preflow/core';
import { createRandom, createSampler } from './random.js';

/** A copy of the network with its arcs in a seeded random order. Nodes keep their numbers. O(E). */
export function shuffleArcs<A extends Amount>(network: Network<A>, seed = 1): Network<A> {
  const kind = checkNetwork(network);
  const { nodeCount, tails, heads, capacities } = network;
  return guardMemory(`a copy of ${tails.length} arcs`, () => {
    const order = createSampler(createRandom(seed), tails.length, tails.length)();
    return {
      nodeCount,
      tails: order.map((arc) => tails[arc]),
      heads: order.map((arc) => heads[arc]),
      capacities:
        kind === 'bigint'
          ? Array.from(order, (arc) => capacities[arc])
          : new Float64Array(order).map((arc) => capacities[arc] as number),
    };
  });
}
