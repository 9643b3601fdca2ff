import type { Amount } from './network.js';

/** An arc of the network, and the direction in which a step crosses it. */
export interface Crossing {
  /** The node that the step leaves. */
  from: number;
  /** The node that the step enters. */
  to: number;
  /** The arc's id in the network. */
  arc: number;
  /** Whether the step goes from the arc's head to its tail, so that it takes flow off the arc. */
  backward: boolean;
}

/** An amount that crosses an arc. */
export interface Move<A extends Amount = number> extends Crossing {
  /** How much, in the units of the network's capacities. */
  amount: A;
}

/** The data by which a rule picks its next node, as it stands after a step. */
export interface RuleState {
  /** The node being discharged. It is in neither `queue` nor `buckets`. */
  current?: number;
  /** The current arc of that node, unless it has tried them all. */
  currentArc?: Crossing;
  /** `generic`: the overflowing nodes, in no meaningful order. */
  active?: number[];
  /** `fifo` and `dynamic-tree`: the queue, front first. */
  queue?: number[];
  /** `relabel-to-front`: every node but the terminals, front first. */
  list?: number[];
  /** `highest-label` and `partial-augment`: the waiting nodes by height, highest first. */
  buckets?: { height: number; nodes: number[] }[];
  /** `partial-augment`: the nodes of the admissible path from `current`. */
  path?: number[];
  /** `dynamic-tree`: each node's parent in the forest, or -1. */
  parents?: number[];
}

/**
 * What a step did. At the start no arc has flow, the sources are at height V and all else at 0.
 * Applying every `saturate`, `push`, `cancel` and `return` gives the result's `flows`.
 */
export type Operation<A extends Amount = number> =
  /** The start fills an arc out of a source. An infinite arc gets more than any flow can use. */
  | ({ type: 'saturate' } & Move<A>)
  /** Excess moves one level down. `viaTree` marks the pushes that spell out a `send`. */
  | ({ type: 'push'; saturating: boolean; viaTree: boolean } & Move<A>)
  /** A node with no admissible arc rises to `height`. */
  | { type: 'relabel'; node: number; height: number }
  /** No node is left at `emptyHeight`, so `nodes`, cut off from the sink, rise to `height`, V. */
  | { type: 'gap'; emptyHeight: number; nodes: number[]; height: number }
  /** Every height becomes the distance to the sink, or V where there is no path. */
  | { type: 'global-relabel'; heights: number[] }
  /** An admissible arc becomes the tree edge from `from` to its parent `to`. */
  | ({ type: 'link' } & Crossing)
  /** The tree edge from `from` to its parent `to` is removed. */
  | ({ type: 'cut' } & Crossing)
  /** One tree operation moves `amount` along `path` to its root. A `push` per arc follows. */
  | { type: 'send'; path: number[]; amount: A }
  /** Second phase: `amount` is taken off every arc of a cycle of flow. */
  | { type: 'cancel'; arcs: number[]; amount: A }
  /** Second phase: excess that cannot reach the sink goes back along an arc that brought it. */
  | ({ type: 'return' } & Move<A>)
  /** Amounts too long for a double are solved again on what remains. Heights start afresh. */
  | { type: 'round' };

/** One step of a trace: an operation, and the rule's state after it if that was asked for. */
export type Step<A extends Amount = number> = Operation<A> & { state?: RuleState };
