import { type Amount, type Network, toDecimal } from '@preflow/core';

/** The arcs that join a set of terminals to one new node. */
export interface Joint {
  readonly tails: number[];
  readonly heads: number[];
  readonly capacities: Amount[];
}

/**
 * Arcs from `hub` to each source, or from each sink to `hub`. Each is wider than all that its
 * terminal can pass on, so it is in no minimum cut, yet no wider than that needs, so that programs
 * with 32-bit capacities can read it.
 */
export function joinTerminals(
  network: Network<Amount>,
  terminals: number[],
  role: 'source' | 'sink',
  hub: number,
): Joint {
  const ends = role === 'source' ? network.tails : network.heads;
  const totals = new Map<number, Amount>(terminals.map((node) => [node, 1n]));
  for (let arc = 0; arc < ends.length; arc++) {
    const total = totals.get(ends[arc]);
    if (typeof total !== 'bigint') continue;
    const capacity = network.capacities[arc];
    const whole = typeof capacity === 'bigint' ? capacity : Math.ceil(capacity);
    totals.set(ends[arc], whole === Infinity ? Infinity : total + toDecimal(whole).digits);
  }
  const hubs = terminals.map(() => hub);
  const capacities = [...totals.values()];
  return role === 'source'
    ? { tails: hubs, heads: terminals, capacities }
    : { tails: terminals, heads: hubs, capacities };
}
