import type { Amount } from './network.js';

/** One amount per arc: a `Float64Array`, or `bigint[]` for a bigint network. */
export type Flows<A extends Amount = number> = A extends bigint ? bigint[] : Float64Array;

/** How many operations a solve took. */
export interface Stats {
  /** Which engine did them: the compiled kernel, or the textbook algorithm in plain JavaScript. */
  engine: 'kernel' | 'textbook';
  /** Pushes, not counting the opening saturation. A send along a tree path counts as one. */
  pushes: number;
  /** The pushes that filled an arc. */
  saturatingPushes: number;
  /** Relabels of a single node. */
  relabels: number;
  /** Searches that set every height to the distance from the sink. */
  globalRelabels: number;
  /** Heights that fell empty, which lifted every node above them. */
  gaps: number;
  /** Links in the dynamic forest. */
  links: number;
  /** Cuts in the dynamic forest. */
  cuts: number;
}

/** A minimum cut. */
export interface MinCutResult<A extends Amount = number> {
  /** The capacity of the cut, which is the value of a maximum flow. */
  value: A;
  /** Whether nothing was rounded. If false, `value` is within 1e-9 of the truth, relatively. */
  exact: boolean;
  /** 1 for a node on the source's side, else 0. */
  sourceSide: Uint8Array;
  /** Every arc that leaves the source side, those of capacity 0 too, in order of id. */
  cutArcs: number[];
  /** How many operations it took. */
  stats: Stats;
}

/** A maximum flow, and the minimum cut that proves it. */
export interface MaxFlowResult<A extends Amount = number> extends MinCutResult<A> {
  /** The flow on each arc. It has no cycle, and nothing enters a source or leaves a sink. */
  flows: Flows<A>;
}
