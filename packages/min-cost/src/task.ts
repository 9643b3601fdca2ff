import type { Amount, Network } from '@preflow/core';
import type { Scale } from '@preflow/core/internal';
import type { MinCostMethod } from './options.js';
import type { Run } from './run.js';

/** A problem in the caller's numbers, which have been checked. */
export interface Task {
  readonly network: Network<Amount>;
  readonly costs: ArrayLike<Amount>;
  readonly lowerBounds?: ArrayLike<Amount>;
  /** By node, counted on the scale of the amounts. Any beyond the network's nodes are 0. */
  readonly supplies: readonly bigint[];
}

/** What every step of one solve shares. */
export interface Context<A extends Amount = Amount> {
  readonly run: Run;
  readonly method: MinCostMethod;
  /** The scale of the capacities, lower bounds, supplies and flows. */
  readonly amounts: Scale<A>;
  /** The scale of the costs and potentials. */
  readonly prices: Scale<A>;
}
