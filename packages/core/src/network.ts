/** A capacity or a flow. A number means the decimal that it prints as. */
export type Amount = number | bigint;

/**
 * Any list fits this. It only steers inference: left alone, the compiler would take the capacities
 * `[4, 7]` to mean that a result is 4 or 7, while their `valueOf` tells it that they are numbers.
 */
interface KindHint<A extends Amount> {
  at?(index: number): { valueOf(): A | number } | { toString(): string } | undefined;
}

/**
 * A directed network as plain data: arrays or typed arrays. Nodes are `0..nodeCount-1`, and an
 * arc's id is its index. No function modifies it.
 */
export interface Network<A extends Amount = number> {
  /** How many nodes there are, isolated ones included. */
  readonly nodeCount: number;
  /** The node that each arc leaves. */
  readonly tails: ArrayLike<number>;
  /** The node that each arc enters. */
  readonly heads: ArrayLike<number>;
  /** The most that each arc carries. In a bigint network, the only number is `Infinity`. */
  readonly capacities: ArrayLike<A | number> & KindHint<A>;
}

/** A source or a sink: one node, or several that act as one. */
export type Terminals = number | ArrayLike<number>;
