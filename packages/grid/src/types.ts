import type { Amount, Stats } from '@preflow/core';

/** `[width, height]` or `[width, height, depth]`. Cells are numbered with x fastest. */
export type Shape = readonly number[];

/** One cost for every cell, or a list with one for each. */
export type Costs<A extends Amount = number> =
  number | (A extends bigint ? bigint : never) | ArrayLike<A | number>;

/** Joins each cell to the one that is `step` away, if that is inside the grid. */
export interface Tie<A extends Amount = number> {
  /** `[dx, dy]` or `[dx, dy, dz]`. */
  readonly step: readonly number[];
  /** Paid when the first cell is on the source's side and the other is not. A list is by the first cell. */
  readonly cost: Costs<A>;
  /** Paid the other way round. Default: `cost`. */
  readonly reverseCost?: Costs<A>;
}

/** What a cut of a grid costs. A cell's costs may be negative, and `Infinity` pins it. */
export interface GridCosts<A extends Amount = number> {
  /** What it costs to leave a cell on the sink's side. */
  readonly fromSource: Costs<A>;
  /** What it costs to put a cell on the source's side. */
  readonly toSink: Costs<A>;
  /** What it costs to part cells. */
  readonly ties: readonly Tie<A>[];
}

/** Which of several cheapest cuts to give. */
export interface GridOptions {
  /** `'source'` (default): the smallest source side. `'sink'`: the largest. */
  readonly cutNear?: 'source' | 'sink';
}

/** A cheapest cut of a grid. */
export interface GridCut<A extends Amount = number> {
  /** The total of the costs that it pays. */
  value: A;
  /** Whether nothing was rounded. If false, `value` is within 1e-9 of the truth, relatively. */
  exact: boolean;
  /** For each cell, 1 if it is on the source's side, and otherwise 0. */
  sourceSide: Uint8Array;
  /** The operations of this solve. */
  stats: Stats;
}
