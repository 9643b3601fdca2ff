import type { Network } from '@preflow/core';

/** The least capacity of any cut, by trying every one. For a handful of nodes. */
export function bruteMinCut(network: Network<any>, source: number, sink: number) {
  let least = Infinity;
  for (let side = 0; side < 1 << network.nodeCount; side++) {
    const inside = (node: number) => (side >> node) & 1;
    if (!inside(source) || inside(sink)) continue;
    let capacity = 0;
    for (let arc = 0; arc < network.tails.length; arc++) {
      if (inside(network.tails[arc]) && !inside(network.heads[arc])) {
        capacity += Number(network.capacities[arc]);
      }
    }
    least = Math.min(least, capacity);
  }
  return least;
}
