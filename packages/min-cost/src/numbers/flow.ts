import type { Amount, Flows } from '@preflow/core';
import type { PricedArcs } from '../integer-problem.js';
import type { Steps } from '../run.js';

/** The bit of an arc's state that says that it could carry more. */
export const HAS_ROOM = 1;

/** The bit that says that it carries more than its lower bound. */
export const IN_USE = 2;

/** The state of an arc whose flow can go either way. */
export const BETWEEN = HAS_ROOM | IN_USE;

/** The arcs whose flow one solve may change, with costs that are integers within `largestCost`. */
export interface Round extends PricedArcs {
  /** Each arc's id in the network. The first round has all the arcs in order, and no need of it. */
  readonly ids?: Int32Array;
}

/** The id in the network of one of a round's arcs. */
export function idOf({ ids }: Round, index: number): number {
  return ids === undefined ? index : ids[index];
}

/** A flow that is counted exactly. It starts at the lower bounds. */
export interface Flow<A extends Amount = Amount> {
  /** Each arc's `HAS_ROOM` and `IN_USE`. */
  states(): Uint8Array;
  /**
   * Meets the supplies at the least cost, on the round's arcs, and returns the potentials that prove
   * it. An infinite arc takes a little more than any cheapest flow needs. Throws `INFEASIBLE`.
   */
  cheapen(round: Round): Steps<Float64Array>;
  /** The sum of each arc's flow, lower bound included, times its counted cost. */
  totalCost(costOf: (arc: number) => Amount): bigint;
  /** The flows in the caller's numbers. It is the last use of this object. */
  toResult(): Listing<A>;
}

/** A list in the caller's numbers. */
export interface Listing<A extends Amount> {
  readonly values: Flows<A>;
  /** Whether none of them was rounded. */
  readonly exact: boolean;
}
