// A node has two records. Pricing and shifting touch many nodes but only their `Link`s, which are
// therefore small and side by side. A reference is an address, so following one is a single load.

export const LINK_BYTES: usize = 16;
export const BRANCH_BYTES: usize = 48;
export const ARC_BYTES: usize = 16;

/** A node's potential, and its place in a ring of the tree's nodes in preorder. */
@unmanaged
export class Link {
  /** The potentials give every tree arc a reduced cost of 0. */
  potential: i64;
  next: Link = changetype<Link>(0);
  previous: Link = changetype<Link>(0);

  @inline followWith(follower: Link): void {
    this.next = follower;
    follower.previous = this;
  }
}

/** A node's place in the tree, and the arc above it, so that a walk up the tree touches no `Arc`. */
@unmanaged
export class Branch {
  parent: Branch = changetype<Branch>(0);
  /** When the walk round a cycle last passed it. */
  stamp: u32;
  /** How much more can go to the parent. Never 0: the tree is strongly feasible. */
  roomUp: f64;
  /** How much more can come from the parent. */
  roomDown: f64;
  /**
   * About how many nodes the subtree has. A pivot that stops short of the join leaves it wrong
   * until the next renumbering, so it may only choose between ways that are both right.
   */
  size: i32;
  /** The way to the parent, as in `ArcTable`. The root's arcs are artificial, and have none. */
  way: i32;
  /** In the ring, the subtree runs from `link` to `last`. The root has no `last`. */
  link: Link = changetype<Link>(0);
  last: Link = changetype<Link>(0);
  /** The node's number in the problem. */
  name: i32;

  @inline setArc(parent: Branch, way: i32, roomUp: f64, roomDown: f64): void {
    this.parent = parent;
    this.way = way;
    this.roomUp = roomUp;
    this.roomDown = roomDown;
  }
}

/** An arc outside the tree. A vacant one is a loop that costs nothing. */
@unmanaged
export class Arc {
  tail: Link = changetype<Link>(0);
  head: Link = changetype<Link>(0);
  cost: i64;

  @inline reducedCost(): i64 {
    return this.cost + this.tail.potential - this.head.potential;
  }

  @inline isVacant(): bool {
    return this.tail === this.head;
  }

  /** The arc so many slots on. */
  @inline ahead(slots: i32): Arc {
    return changetype<Arc>(changetype<usize>(this) + usize(slots) * ARC_BYTES);
  }
}
