import { Arc, DEFICIT, EXCESS, NodeOf, Side } from './node';
import { Queue } from './queue';
import { Shared } from './shared';
import { Tally } from './tally';

/** In place of a parent. */
export const ROOT: usize = 1;
export const ORPHAN: usize = 2;

/** How many ancestors are looked at to prove that a new parent is no descendant. */
const ANCESTOR_STEPS = 4;

/**
 * A mending that has handled more orphans than this, a third of them repeats, frees them. To grow
 * back in breadth is then cheaper than to go on rising level by level.
 */
const PATIENCE = 16;

/** A node's marks: a bit for each frontier that it waits in, and above those the last mending that met it. */
const FRONTIER_BITS: u32 = 3;

/**
 * A node's level on one side, or at most 0 if it is in no tree of that side. The level is roughly its
 * depth, and never less than its parent's. The label is 0 for a free node, and has its bits inverted
 * on the side of `DEFICIT`.
 */
export function levelOf(label: i32, side: Side): i32 {
  return label ^ -side;
}

/**
 * The search trees of both sides, and how they are mended. A side's load can go from a root to any
 * node of its tree. Only roots and orphans are out of balance: a root has a load, and an orphan may
 * be owed one. A node's `above` is its parent, and its `arc` leads there, or to its last parent.
 */
@unmanaged
export class Trees<N extends NodeOf<N>> {
  /** For each side, every node from which a tree could grow, and some stale ones. */
  readonly ofExcess: Queue<N>;
  readonly ofDeficit: Queue<N>;
  readonly orphans: Queue<N>;
  /** How much more may be sent that then reaches no root, and so adds to the imbalance. */
  credit: f64;
  /** The highest level of each side. */
  private topOfExcess: i32;
  private topOfDeficit: i32;
  private readonly tally: Tally;
  /** The present mending's mark, the orphans that it has handled, and how many were repeats. */
  private mending: u32;
  private handled: i32;
  private repeats: i32;

  constructor(shared: Shared<N>) {
    const places = shared.nodes.count + 1;
    this.ofExcess = new Queue<N>(shared.first, places);
    this.ofDeficit = new Queue<N>(shared.second, places);
    this.orphans = new Queue<N>(shared.third, places);
    this.tally = shared.tally;
  }

  clear(): void {
    this.ofExcess.clear();
    this.ofDeficit.clear();
    this.orphans.clear();
    this.topOfExcess = this.topOfDeficit = 1;
    this.mending = FRONTIER_BITS + 1;
    this.handled = this.repeats = 0;
  }

  @inline frontier(side: Side): Queue<N> {
    return side ? this.ofDeficit : this.ofExcess;
  }

  @inline enqueue(node: N, side: Side): void {
    if (node.marks & (side + 1)) return;
    node.marks |= side + 1;
    this.frontier(side).add(node);
  }

  @inline dequeue(side: Side): N {
    const node = this.frontier(side).take();
    node.marks &= ~(side + 1);
    return node;
  }

  /** Makes a root of a free node that is out of balance. */
  @inline plant(node: N): void {
    node.above = ROOT;
    node.arc = node.firstArc();
    node.label = node.excess < 0 ? ~this.topOfDeficit : this.topOfExcess;
  }

  /** Hangs the free node across an arc below this one. */
  @inline attach(parent: N, arc: Arc, side: Side): void {
    const child = parent.across(arc);
    const level = levelOf(parent.label, side) + 1;
    child.label = level ^ -side;
    child.above = changetype<usize>(parent);
    child.arc = parent.opposite(arc);
    if (side) this.topOfDeficit = max(this.topOfDeficit, level);
    else this.topOfExcess = max(this.topOfExcess, level);
    this.enqueue(child, side);
  }

  /** Draws a load from the node's root. A full arc makes an orphan, which is owed the rest. */
  draw(node: N, side: Side, amount: i64): void {
    let pushes = 0;
    for (; node.above > ORPHAN; pushes++) {
      const parent = changetype<N>(node.above);
      const room = node.room(node.arc, side ^ 1);
      if (room <= amount) {
        node.addLoad(side, room - amount);
        amount = room;
        this.orphan(node);
        this.tally.saturatingPushes++;
      }
      node.send(node.arc, side ^ 1, amount);
      node = parent;
    }
    this.tally.work += pushes;
    this.tally.pushes += pushes;
    node.addLoad(side, -amount);
    if (node.above === ROOT && node.load(side) <= 0) this.orphan(node);
  }

  /** Handles the orphans. Returns false if it stopped for a pause. */
  mend(budget: i32): bool {
    const orphans = this.orphans;
    const tally = this.tally;
    while (!orphans.isEmpty()) {
      if (tally.work >= budget) return false;
      const node = orphans.take();
      this.repeats += i32((node.marks & ~FRONTIER_BITS) === this.mending);
      node.marks = (node.marks & FRONTIER_BITS) | this.mending;
      this.handled++;
      tally.relabels++;
      if (!node.isCompiledBySide()) this.adopt(node, i32(node.label < 0));
      else if (node.label < 0) this.adopt(node, DEFICIT);
      else this.adopt(node, EXCESS);
    }
    orphans.clear();
    this.mending += FRONTIER_BITS + 1;
    this.handled = this.repeats = 0;
    return true;
  }

  /** Takes note that a node's excess or arcs have been changed from outside. */
  disturb(node: N): void {
    if (node.label === 0) {
      if (node.excess === 0) return;
      this.plant(node);
    } else if (node.above !== ORPHAN) {
      this.orphan(node);
    }
    this.enqueue(node, i32(node.label < 0));
  }

  /** Gives an orphan a parent as low as it can, raising it if it must, or else frees it. */
  @inline private adopt(node: N, side: Side): void {
    const owed = -node.load(side);
    if (owed < 0) {
      node.above = ROOT;
      return;
    }
    // Take any lower neighbour, or else a lowest, which is a child only if it must be. The search
    // starts from the arc that was lost, so that a node's arcs are tried in turn.
    const own = levelOf(node.label, side);
    const top = side ? this.topOfDeficit : this.topOfExcess;
    const first = node.firstArc();
    const end = node.endArc();
    const degree = node.degree();
    let best: Arc = 0;
    let rank = 2 * top + 2;
    let tried = 0;
    for (let arc = node.arc; tried < degree; tried++) {
      if (node.isOpen(arc, side ^ 1)) {
        const other = node.across(arc);
        const level = levelOf(other.label, side);
        const offer = 2 * level + i32(other.above === changetype<usize>(node));
        if (level > 0 && offer < rank) {
          rank = offer;
          best = arc;
          if (level < own) break;
        }
      }
      arc = node.after(arc);
      if (arc === end) arc = first;
    }
    this.tally.work += tried + 2;

    let level = rank >> 1;
    if (best && level >= own && !this.isSafeParent(node.across(best), node, side)) level++;
    const isWeary = this.handled > PATIENCE && 3 * this.repeats > this.handled;
    if (!best || (level > own && (isWeary || level > top))) {
      this.free(node, side);
      return;
    }
    if (level > own) this.raise(node, side, level);
    node.above = changetype<usize>(node.across(best));
    node.arc = best;
    node.excess = 0;
    if (owed > 0) this.draw(node, side, owed);
  }

  /**
   * Whether an orphan may share this node's level: it is sure to be no descendant. Two orphans could
   * hand a debt to and fro for ever, so a debt must also have a way down.
   */
  @inline private isSafeParent(node: N, orphan: N, side: Side): bool {
    const own = levelOf(orphan.label, side);
    for (let step = 1; step < ANCESTOR_STEPS && node.above > ORPHAN; step++) {
      if (levelOf(node.label, side) < own) break;
      node = changetype<N>(node.above);
    }
    const isLoose = node.above === ORPHAN && node !== orphan && orphan.excess === 0;
    return isLoose || node.above === ROOT || levelOf(node.label, side) < own;
  }

  /** The children that are left below the node become orphans. */
  @inline private raise(node: N, side: Side, level: i32): void {
    node.label = level ^ -side;
    const end = node.endArc();
    for (let arc = node.firstArc(); arc !== end; arc = node.after(arc)) {
      const other = node.across(arc);
      if (other.above !== changetype<usize>(node)) continue;
      if (levelOf(other.label, side) < level) this.orphan(other);
    }
    this.tally.work += node.degree();
  }

  /** Its children become orphans, and its neighbours may regain it. If it is owed, it changes sides. */
  @inline private free(node: N, side: Side): void {
    node.label = 0;
    const end = node.endArc();
    for (let arc = node.firstArc(); arc !== end; arc = node.after(arc)) {
      const other = node.across(arc);
      if (levelOf(other.label, side) <= 0) continue;
      if (other.above === changetype<usize>(node)) this.orphan(other);
      if (node.isOpen(arc, side ^ 1)) this.enqueue(other, side);
    }
    this.tally.work += node.degree();
    if (node.excess === 0) return;
    this.credit += f64(node.load(side));
    this.plant(node);
    this.enqueue(node, side ^ 1);
  }

  @inline private orphan(node: N): void {
    node.above = ORPHAN;
    this.orphans.add(node);
  }
}
