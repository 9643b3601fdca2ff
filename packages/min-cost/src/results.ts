import type { Amount, Flows } from '@preflow/core';

/**
 * The kind of number in a result, for a network of `A` and costs of `C`. Infinite capacities are
 * numbers beside either kind, so bigint costs decide.
 */
export type KindOf<A extends Amount, C extends Amount> = [C] extends [number]
  ? A
  : [C] extends [bigint]
    ? bigint
    : A;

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

/** The cheapest of the largest flows within supplies and demands that are limits. */
export interface PartialFlowResult<A extends Amount = number> extends MinCostFlowResult<A> {
  /** What is left of each node's supply. A demand that is not met is negative. */
  unused: Flows<A>;
}

/** What `minCostFlow` returns, by whether its option `partial` is set. */
export type FlowResult<A extends Amount, P extends boolean> = P extends true
  ? PartialFlowResult<A>
  : MinCostFlowResult<A> & Partial<PartialFlowResult<A>>;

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

/** The best of the plans that ship the most. */
export interface TransportResult<A extends Amount = number> {
  /** The sum of each shipment's amount times its cell. */
  cost: A;
  /** Whether nothing was rounded. If false, each number is the double nearest to a true one. */
  exact: boolean;
  /** The sum of the shipments. */
  shipped: A;
  /** The lanes in use, in order. */
  shipments: [row: number, column: number, amount: A][];
  /** What is left of each row's supply. */
  unused: Flows<A>;
  /** What is left of each column's demand. */
  unmet: Flows<A>;
  /**
   * A lane's reduced cost, `cell + rowPrices[row] - columnPrices[column]`, is at least 0 if it has
   * room and at most 0 if it is in use, or the reverse with `maximize`. A row with supply to spare
   * has the price 0.
   */
  rowPrices: Flows<A>;
  /** With `rowPrices`, these prove that no plan with the same totals is better. */
  columnPrices: Flows<A>;
}

/** A plan on a network's arcs. Rows and columns are both numbered as the nodes are. */
export interface NetworkTransportResult<A extends Amount = number> extends TransportResult<A> {
  /** What each arc ships. */
  flows: Flows<A>;
}
