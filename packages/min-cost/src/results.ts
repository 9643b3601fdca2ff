import type { Amount, Flows } from '@preflow/core';

/** A flow of least cost, and the potentials that prove it. */
export interface MinCostFlowResult<A extends Amount = number> {
  /** The sum of each arc's flow times its cost. */
  cost: A;
  /** Whether nothing was rounded. If false, each number is the double nearest to a true one. */
  exact: boolean;
  /** The flow on each arc. */
  flows: Flows<A>;
  /**
   * One for each node. `costs[a] + potentials[tail] - potentials[head]` is at least 0 on an arc
   * with room left, and at most 0 on an arc above its lower bound.
   */
  potentials: Flows<A>;
}

/** The cheapest of the largest flows. */
export interface MinCostMaxFlowResult<A extends Amount = number> extends MinCostFlowResult<A> {
  /** How much goes from the source to the sink. */
  value: A;
}

/** The best of the largest matchings, or with `costLimit` the one that pays most. */
export interface AssignmentResult<A extends Amount = number> {
  /** How many pairs there are. */
  size: number;
  /** The sum of their costs. */
  cost: A;
  /** Whether `cost` was not rounded. The choice of pairs is exact in any case. */
  exact: boolean;
  /** The pairs, in order of row. */
  pairs: [row: number, column: number][];
  /** The column that each row is paired with, or -1. */
  columnOfRow: Int32Array;
  /** The row that each column is paired with, or -1. */
  rowOfColumn: Int32Array;
}
