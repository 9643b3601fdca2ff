import { List } from '../../../core/assembly/list';
import { Branch } from './records';
import { SpanningTree } from './spanning-tree';

/** The largest subtree that is searched for the entering arc's head, to save the walk to the join. */
const SMALL_SUBTREE = 64;

/** One side of a cycle: the tree path from an end of the entering arc up to the join. */
@unmanaged
export class Side {
  /** The nodes below the join, lowest first. Each stands for the arc to its parent. */
  readonly nodes: List<Branch>;
  length: i32 = 0;
  /** The index of the arc with the least room. */
  tightest: i32 = 0;

  constructor(nodeCount: i32) {
    this.nodes = List.create<Branch>(nodeCount + 1);
  }

  @inline sendUp(amount: f64): void {
    const nodes = this.nodes;
    for (let index = 0, length = this.length; index < length; index++) {
      const node = nodes.get(index);
      node.roomUp -= amount;
      node.roomDown += amount;
    }
  }

  /** Adds to the sizes of the nodes from `start` on. */
  @inline grow(start: i32, change: i32): void {
    const nodes = this.nodes;
    for (let index = start, length = this.length; index < length; index++) {
      nodes.get(index).size += change;
    }
  }
}

/** The cycle that an arc closes in the tree. Flow goes down the tail's side, and up the head's. */
@unmanaged
export class Cycle {
  readonly tailSide: Side;
  readonly headSide: Side;
  /** How many tree arcs have been walked. */
  walked: i64 = 0;
  /** Above every node's stamp. A walk stamps a node with this and its index on its side. */
  clock: u32 = 1;
  private readonly tree: SpanningTree;

  constructor(tree: SpanningTree) {
    this.tailSide = new Side(tree.nodeCount);
    this.headSide = new Side(tree.nodeCount);
    this.tree = tree;
  }

  /**
   * Most pivots send nothing, because an arc just above the tail has no room. If that is quick to
   * show, the cycle is cut short at that arc, and this returns true.
   */
  @inline findBlock(tail: Branch, head: Branch): bool {
    const root = this.tree.root;
    const nodes = this.tailSide.nodes;
    let length = 0;
    for (let node = tail; node !== root && node.size <= SMALL_SUBTREE; node = node.parent) {
      nodes.set(length++, node);
      if (node.roomDown > 0) continue;
      if (this.tree.mayContain(node, head.link, SMALL_SUBTREE)) break;
      this.tailSide.length = length;
      this.headSide.length = 0;
      this.walked += length;
      return true;
    }
    this.walked += length;
    return false;
  }

  /** Walks up from both ends in step, until one comes to a node that the other has passed. */
  findJoin(tail: Branch, head: Branch): void {
    const root = this.tree.root;
    const clock = this.clock;
    const tailNodes = this.tailSide.nodes;
    const headNodes = this.headSide.nodes;
    let tailLength = 0;
    let headLength = 0;
    let beyond = 0;
    while (tail !== root || head !== root) {
      if (tail !== root) {
        if (tail.stamp >= clock) {
          beyond = headLength - i32(tail.stamp - clock);
          headLength -= beyond;
          break;
        }
        tail.stamp = clock + tailLength;
        tailNodes.set(tailLength++, tail);
        tail = tail.parent;
      }
      if (head !== root) {
        if (head.stamp >= clock) {
          beyond = tailLength - i32(head.stamp - clock);
          tailLength -= beyond;
          break;
        }
        head.stamp = clock + headLength;
        headNodes.set(headLength++, head);
        head = head.parent;
      }
    }
    this.tailSide.length = tailLength;
    this.headSide.length = headLength;
    this.clock += tailLength + headLength + beyond;
    this.walked += tailLength + headLength + beyond;
  }

  /** The least room on the way down to the tail. Of equals, the lowest arc is the tightest. */
  @inline roomDown(): f64 {
    const side = this.tailSide;
    const nodes = side.nodes;
    let least = Infinity;
    for (let index = 0, length = side.length; index < length; index++) {
      const room = nodes.get(index).roomDown;
      if (room >= least) continue;
      least = room;
      side.tightest = index;
    }
    return least;
  }

  /** The least room on the way up from the head. Of equals, the highest arc is the tightest. */
  @inline roomUp(): f64 {
    const side = this.headSide;
    const nodes = side.nodes;
    let least = Infinity;
    for (let index = side.length - 1; index >= 0; index--) {
      const room = nodes.get(index).roomUp;
      if (room >= least) continue;
      least = room;
      side.tightest = index;
    }
    return least;
  }

  /** Sends an amount round the tree's part of the cycle. */
  @inline send(amount: f64): void {
    this.tailSide.sendUp(-amount);
    this.headSide.sendUp(amount);
  }
}
