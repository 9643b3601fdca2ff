// What the methods know of a network. A layout supplies the rest: listed arcs, or a grid's implied ones.
import { allocate } from '../../../core/assembly/heap';

/** A residual arc's address. Only its layout knows what lies there. */
export type Arc = usize;

/**
 * Every method can work from either end. On the side of `EXCESS`, excess moves along the arcs to the
 * deficits. On the side of `DEFICIT`, deficits move against the arcs to the excess.
 */
export type Side = i32;
export const EXCESS: Side = 0;
export const DEFICIT: Side = 1;

/** A node's fields. All but `excess` belong to the method whose turn it is. */
@unmanaged
export class Node {
  /** What flows in, less what flows out. The number layer keeps it within ±2^62. */
  excess: i64;
  /** A height, a distance, or a level in a search tree. */
  label: i32;
  /** The current arc, or the arc to the parent. */
  arc: Arc;
  /** The node before it among those of its height, or its parent. */
  above: usize;
  /** The node after it among those of its height. */
  next: usize;
  /** The next active node of its height, or the search trees' marks. */
  marks: u32;

  /** How much it has to pass on, from one side's point of view. Below 0, it absorbs. */
  @inline load(side: Side): i64 {
    return side ? -this.excess : this.excess;
  }

  @inline addLoad(side: Side, amount: i64): void {
    this.excess += side ? -amount : amount;
  }
}

/** A layout's kind of node. Each method that takes an arc takes one of the node's own. */
@unmanaged
export declare class NodeOf<N> extends Node {
  /** A constant: whether the hot loops are compiled once for each side, which is larger and may be quicker. */
  isCompiledBySide(): bool;
  firstArc(): Arc;
  endArc(): Arc;
  after(arc: Arc): Arc;
  degree(): i32;
  /** The node at the other end. */
  across(arc: Arc): N;
  /** That node's arc back to this one. */
  opposite(arc: Arc): Arc;
  /** How much of a side's load can leave the node by the arc. */
  room(arc: Arc, side: Side): i64;
  /** Whether that is above 0. */
  isOpen(arc: Arc, side: Side): bool;
  /** Uses up some of that room, more than 0, and gives it to the opposite arc. */
  send(arc: Arc, side: Side, amount: i64): void;
}

/** In place of a node. */
export function none<N>(): N {
  return changetype<N>(0);
}

/** All the nodes, side by side in order of id. */
@unmanaged
export class Nodes<N> {
  readonly count: i32;
  readonly start: usize;
  readonly stride: usize;

  /** There is room for `margin` more before the first and after the last. None is cleared. */
  constructor(count: i32, stride: usize, margin: i32) {
    this.count = count;
    this.stride = stride;
    this.start = allocate(usize(count) + 2 * usize(margin), stride) + usize(margin) * stride;
  }

  @inline at(id: i32): N {
    assert(u32(id) < u32(this.count));
    return changetype<N>(this.start + this.stride * usize(id));
  }
}
