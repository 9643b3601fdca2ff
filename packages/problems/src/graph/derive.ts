import type { Amount, Network } from '@preflow/core';
import { magnitude, type Units } from '../amounts/units.js';

/** The network's arcs with other capacities. Spreading would miss a network's getters. */
export function withCapacities(
  { nodeCount, tails, heads }: Network<Amount>,
  capacities: ArrayLike<Amount>,
): Network<Amount> {
  return { nodeCount, tails, heads, capacities };
}

/** Each arc as an undirected edge: arc `a` becomes `2a`, and its opposite `2a + 1`. */
export function bothWays(network: Network<Amount>, capacities: Units): Network<Amount> {
  const arcCount = 2 * capacities.length;
  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const doubled: Units = Array.isArray(capacities)
    ? new Array<Amount>(arcCount)
    : new Float64Array(arcCount);
  for (let arc = 0; arc < capacities.length; arc++) {
    tails[2 * arc] = heads[2 * arc + 1] = network.tails[arc];
    heads[2 * arc] = tails[2 * arc + 1] = network.heads[arc];
    doubled[2 * arc] = doubled[2 * arc + 1] = capacities[arc];
  }
  return { nodeCount: network.nodeCount, tails, heads, capacities: doubled };
}

/**
 * Adds a source that feeds each node its positive balance, and a sink that drains each negative
 * one. The old nodes and arcs keep their ids.
 */
export function withTerminals(
  network: Network<Amount>,
  balances: Units,
): [network: Network<Amount>, source: number, sink: number] {
  const source = network.nodeCount;
  const sink = source + 1;
  const tails = Array.from(network.tails);
  const heads = Array.from(network.heads);
  const capacities = Array.from(network.capacities);
  balances.forEach((balance: Amount, node: number) => {
    tails.push(balance < 0 ? node : source);
    heads.push(balance < 0 ? sink : node);
    capacities.push(magnitude(balance));
  });
  return [{ nodeCount: sink + 1, tails, heads, capacities }, source, sink];
}
