import type { Amount, Violation } from '@preflow/core';

/** One reason why some amounts are not a cheapest flow. Nodes and arcs go by their indices. */
export type MinCostViolation<A extends Amount = number> =
  | Violation<A>
  | ({
      /** The facts in a sentence. */
      message: string;
    } & MinCostFault<A>);

/** The facts of a violation that `verifyFlow` does not know. */
export type MinCostFault<A extends Amount> =
  | {
      /** A flow is below its lower bound. */
      kind: 'lower-bound';
      /** The arc at fault. */
      arc: number;
      /** Its flow. */
      flow: A;
      /** Its lower bound. */
      lowerBound: A;
    }
  | {
      /** A node whose supply is not 0 does not send that much more than it receives. */
      kind: 'supply';
      /** The node at fault. */
      node: number;
      /** Its supply. */
      supply: A;
      /** What leaves it, less what enters it. */
      sent: A;
    }
  | {
      /** The flow is feasible, but sending more round a cycle makes it cheaper. */
      kind: 'negative-cycle';
      /** The nodes of the cycle. The first comes again at the end. */
      nodes: number[];
      /** The arcs between them. One that points against the cycle has flow to take back. */
      arcs: number[];
      /** What each unit that goes round saves. */
      saving: A;
    }
  | {
      /** More goes from the sources to the sinks than the limit allows. */
      kind: 'limit';
      /** How much goes. */
      value: A;
      /** The limit. */
      limit: A;
    }
  | {
      /** The flow is feasible, but it is cheaper for other sources to send it or other sinks to take it. */
      kind: 'cheaper-terminals';
      /** One path or two, each from a terminal to a terminal, along which to send more. */
      paths: number[][];
      /** What each unit saves. */
      saving: A;
    };

/** What `verifyMinCostFlow` found. */
export interface MinCostVerdict<A extends Amount = number> {
  /** Whether every flow is within its bounds and every node meets its supply. */
  feasible: boolean;
  /** Whether the flow is feasible and none is cheaper. */
  optimal: boolean;
  /** The sum of each arc's flow times its cost. A missing or invalid flow counts as 0. */
  cost: A;
  /** How far from `cost` a solve's own total may be: 0 unless something had to be rounded. */
  tolerance: number;
  /** What is wrong. It is empty exactly when `optimal` is true. */
  violations: MinCostViolation<A>[];
}

/** What `verifyMinCostMaxFlow` found. */
export interface MinCostMaxFlowVerdict<A extends Amount = number> extends MinCostVerdict<A> {
  /** What leaves the sources, less what enters them. */
  value: A;
}

/** What `verifyTransport` found. */
export interface TransportVerdict extends MinCostVerdict<Amount> {
  /** The sum of the flows. */
  shipped: Amount;
}

/** One reason why some pairs are not the best of the largest matchings. A pair goes by its arc. */
export type MatchingViolation =
  | {
      /** A pair's flow is neither 0 nor 1. */
      kind: 'fraction';
      /** That pair. */
      pair: number;
    }
  | {
      /** A node is in several chosen pairs. */
      kind: 'shared';
      /** The node. */
      node: number;
      /** Those pairs. */
      pairs: number[];
    }
  | {
      /** A node is in fewer pairs than its bounds allow, or in more where they allow other than 1. */
      kind: 'bounds';
      /** The node. */
      node: number;
      /** The chosen pairs that it is in. */
      pairs: number[];
      /** The fewest that it may be in. */
      least: number;
      /** The most. */
      most: number;
    }
  | {
      /** Two nodes are paired more than once, by parallel arcs. */
      kind: 'repeated';
      /** Those arcs. */
      pairs: number[];
    }
  | {
      /** An exchange of pairs makes one pair more, or as many with a better total. With a `costLimit`, only the total counts. */
      kind: 'larger' | 'better';
      /** The pairs to choose. */
      add: number[];
      /** The pairs to give up for them. */
      drop: number[];
    };

/** What `verifyMinCostMatching` found. */
export interface MatchingVerdict {
  /** Whether the chosen pairs are a matching, and none is larger or as large and better. */
  optimal: boolean;
  /** How many pairs are chosen. */
  size: number;
  /** The sum of their costs, which is a bigint if those are. */
  cost: Amount;
  /** How far from `cost` a solve's own total may be: 0 unless it had to be rounded. */
  tolerance: number;
  /** What is wrong. It is empty exactly when `optimal` is true. */
  violations: MatchingViolation[];
}
