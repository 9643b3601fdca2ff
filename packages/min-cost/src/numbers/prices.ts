import { type Amount, printsExactly } from '@preflow/core';
import { fitRuler, type Ruler, type Scale } from '@preflow/core/internal';
import { largestCost, largestMagnitude } from '../integer-problem.js';
import type { Listing, Round } from './flow.js';
import { restore } from './short-flow.js';

/** The costs, and potentials that prove a flow the cheapest, counted exactly. */
export interface Prices<A extends Amount = Amount> {
  /** An arc's cost in the scale's units. */
  readonly costOf: (arc: number) => Amount;
  /** Whether an arc's reduced cost is negative. */
  wantsMore(arc: number): boolean;
  /** The potentials in the caller's numbers. It is the last use of this object. */
  toResult(): Listing<A>;
}

/** The finest ruler on which the methods can take costs up to this size. It is exact if it can be. */
export function fitCosts(prices: Scale, largest: number, nodeCount: number): Ruler {
  const longest = nodeCount + 1;
  return fitRuler(prices, longest * largest, longest * largestCost(nodeCount));
}

/** The prices of a round whose costs are the true ones, on an exact ruler. */
export function shortPrices<A extends Amount>(
  { tails, heads, costs }: Round,
  potentials: Float64Array,
  ruler: Ruler,
  scale: Scale<A>,
): Prices<A> {
  return {
    costOf: (arc) => costs[arc],
    wantsMore: (arc) => costs[arc] + potentials[tails[arc]] < potentials[heads[arc]],
    toResult: () => ({
      exact: printsExactly(largestMagnitude(potentials), scale.places),
      values: restore(potentials, ruler, scale),
    }),
  };
}
