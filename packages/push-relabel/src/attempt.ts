import type { Engine } from './engine.js';
import type { Counting } from './numbers/counting.js';

/** An engine at work on one counting of a whole problem. */
export interface Attempt {
  readonly engine: Engine;
  readonly counting: Counting;
  /** The capacities as the engine has them. */
  readonly counts: Float64Array;
  /** The arcs of the cut that it found last. */
  cutArcs: number[];
  /** The sum of all changes to the counts, each of which may add to an excess. */
  drift: number;
}
