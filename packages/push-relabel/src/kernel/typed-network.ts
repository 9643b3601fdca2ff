import { type SINK, SOURCE } from '@preflow/core';

/** A valid network in the only kinds of array that the hot loops see. */
export interface TypedNetwork {
  readonly nodeCount: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array;
}

/**
 * The capacity of the arcs that leave the sources, or of those that enter the sinks, with no arc
 * counted above `limit`.
 */
export function terminalCapacity(
  { tails, heads, capacities }: TypedNetwork,
  roles: Uint8Array,
  role: typeof SOURCE | typeof SINK,
  limit = Infinity,
): number {
  const near = role === SOURCE ? tails : heads;
  const far = role === SOURCE ? heads : tails;
  let total = 0;
  for (let arc = 0; arc < near.length; arc++) {
    if (roles[near[arc]] === role && roles[far[arc]] !== role) {
      total += Math.min(capacities[arc], limit);
    }
  }
  return total;
}
