import type { MinCutResult, Scratch, Stats, Steps } from '@preflow/core/internal';
import type { Settings } from './options.js';
import type { Observer } from './textbook/preflow.js';
import type { TypedNetwork } from './textbook/typed-network.js';

/** A problem whose capacities the number layer has counted in whole units. */
export interface CountedProblem extends TypedNetwork {
  /** `INNER`, `SOURCE` or `SINK`, for each node. */
  readonly roles: Uint8Array;
  readonly settings: Settings;
  /** Working memory. The network's arrays may be in it. */
  readonly scratch: Scratch;
  /** Whether it will be solved again, after `setCapacity` or `restart`. */
  readonly lasts: boolean;
}

/** A cut, without its value. */
export type Cut = Pick<MinCutResult, 'sourceSide' | 'cutArcs'>;

/** Holds the residual graph of one counted problem, and the flow on it. */
export interface Engine {
  /** Arcs scanned and pushes made by the latest `findCut`, roughly. */
  readonly work: number;
  /** Goes on from the present flow until the minimum cut is known. Adds its operations to `stats`. */
  findCut(stats: Stats): Steps<Cut>;
  /** After `findCut`: each arc's flow, with no cycle. */
  findFlows(): Steps<Float64Array>;
  /** During `findCut`: how much has reached the sinks, less what nodes have sent without having got it. */
  delivered(): number;
  /** Before the first `findCut`: starts from these flows. They fit their arcs, but need not balance. */
  addFlows(flows: Float64Array): Steps;
  /** Whether to go on from the present flow is worth so many calls of `setCapacity`. */
  admits(changes: number): boolean;
  /** Changes a capacity, in the problem's list too. Flow that no longer fits is left for `findCut`. */
  setCapacity(arc: number, capacity: number): void;
  /** For a problem that had no terminals: takes all flow off, and goes on with these. */
  restart(roles: Uint8Array): void;
  /** Lets go of what it does not need between two solves. */
  rest(): void;
  /** Lets go of everything. */
  end(): void;
}

/** One of the two engines. */
export interface EngineKind {
  readonly name: Stats['engine'];
  /**
   * Its sums are exact if the capacities at each inner node add up to at most this. They also are if
   * each capacity is at most this, and so are the sources' arcs together, and the sinks'.
   */
  readonly maxLoad: number;
  /** Builds the residual graph. A solve then pauses after about every `slice` of work, or sooner. */
  open(problem: CountedProblem, slice: number, observer: Observer | null): Steps<Engine>;
}
