import type { Amount, Terminals } from '@preflow/core';

/** What is written of a solved network. `maxFlow`'s result is one. */
export interface Solution {
  /** The value of the flow. */
  readonly value: Amount;
  /** Whether the solver rounded nothing. */
  readonly exact: boolean;
  /** The flow on each arc. */
  readonly flows: ArrayLike<Amount>;
  /** 1 for a node on the source's side of the minimum cut. */
  readonly sourceSide: Uint8Array;
  /** The arcs that leave the source's side. */
  readonly cutArcs: readonly number[];
  /** The source, for DOT to mark. */
  readonly source?: Terminals;
  /** The sink, for DOT to mark. */
  readonly sink?: Terminals;
}
