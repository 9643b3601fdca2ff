import { Arc, DEFICIT, EXCESS, NodeOf, none, Side } from './node';
import { Shared } from './shared';
import { levelOf, ORPHAN, Trees } from './trees';

/**
 * How many tree arcs on each side of a bridge limit the amount sent over it. Looking all the way
 * makes many tiny augmentations, and not looking at all sends much that has to come back.
 */
const LOOKAHEAD = 8;

/** How many nodes one side expands before the side that has done less work takes over. */
const BATCH = 64;

/**
 * Incremental breadth-first search with excesses, after Goldberg, Hed, Kaplan, Kohli, Tarjan and
 * Werneck. Trees grow from both sides, flow is sent over each bridge between them, and they are
 * mended, not grown again. It only moves excess along residual arcs, so it can stop anywhere.
 *
 * Unlike the paper's, its levels are not exact distances, which saves most of the relabelling and
 * gives up the paper's bound. Taking turns with push-relabel gives one back.
 */
@unmanaged
export class TreeSearch<N extends NodeOf<N>> {
  readonly trees: Trees<N>;
  private readonly shared: Shared<N>;
  /** The side whose trees must be grown in full. */
  private wanted: Side;
  /** How many nodes have pushed to their neighbours, and how many have then been seeded. */
  private prepared: i32;
  private seeded: i32;
  /** How much more work the side of `EXCESS` has done than the other. */
  private lead: i64;
  /** The node whose scan a pause has interrupted, if any, and the scan's side and next arc. */
  private node: N = none<N>();
  private side: Side;
  private arc: Arc;

  constructor(shared: Shared<N>) {
    this.shared = shared;
    this.trees = new Trees<N>(shared);
  }

  begin(wanted: Side): void {
    this.wanted = wanted;
    this.prepared = this.seeded = 0;
    this.lead = 0;
    this.node = none<N>();
    this.trees.clear();
  }

  /** Returns true once the wanted trees can grow no more. They then hold all that their side reaches. */
  advance(budget: i32): bool {
    const count = this.shared.nodes.count;
    if (this.prepared < count) this.pushToNeighbours(budget);
    else if (this.seeded < count) this.seed(budget);
    else return this.search(budget);
    return false;
  }

  /** Takes note that a node's excess or arcs have been changed between two complete searches. */
  disturb(node: N): void {
    if (this.seeded === this.shared.nodes.count) this.trees.disturb(node);
    this.lead = 0;
  }

  /** Moves excess straight to the neighbours that absorb it. In a matching, that is most of the flow. */
  private pushToNeighbours(budget: i32): void {
    const shared = this.shared;
    const nodes = shared.nodes;
    let id = this.prepared;
    let work = 0;
    for (; id < nodes.count && work < budget; id++, work++) {
      const node = nodes.at(id);
      const end = node.endArc();
      for (
        let arc = node.firstArc();
        arc !== end && node.excess > 0;
        arc = node.after(arc), work++
      ) {
        const deficit = -node.across(arc).excess;
        if (deficit <= 0 || !node.isOpen(arc, EXCESS)) continue;
        shared.push(node, arc, EXCESS, min(node.excess, deficit));
      }
    }
    shared.tally.work += work >> 1;
    this.prepared = id;
  }

  /** Makes a root of each node that is out of balance. Among its own kind it has nowhere to grow. */
  private seed(budget: i32): void {
    const nodes = this.shared.nodes;
    const trees = this.trees;
    let id = this.seeded;
    let work = 0;
    for (; id < nodes.count && work < budget; id++, work++) {
      const node = nodes.at(id);
      node.label = 0;
      node.marks = 0;
      node.above = 0;
      if (node.excess === 0) continue;
      trees.plant(node);
      const side = i32(node.excess < 0);
      const end = node.endArc();
      let arc = node.firstArc();
      for (; arc !== end && node.across(arc).load(side) > 0; work++) arc = node.after(arc);
      if (arc !== end) trees.enqueue(node, side);
    }
    this.shared.tally.work += work >> 1;
    this.seeded = id;
  }

  private search(budget: i32): bool {
    const trees = this.trees;
    const tally = this.shared.tally;
    while (tally.work < budget && trees.mend(budget)) {
      if (this.node === none<N>()) {
        if (trees.frontier(this.wanted).isEmpty()) return true;
        const behind = this.lead > 0 ? DEFICIT : EXCESS;
        this.side = trees.frontier(behind).isEmpty() ? this.wanted : behind;
      }
      const before = tally.work;
      if (!this.node.isCompiledBySide()) this.grow(this.side, budget);
      else if (this.side) this.grow(DEFICIT, budget);
      else this.grow(EXCESS, budget);
      this.lead += this.side ? before - tally.work : tally.work - before;
    }
    return false;
  }

  /** Expands a batch of one side's frontier. */
  @inline private grow(side: Side, budget: i32): void {
    const trees = this.trees;
    const tally = this.shared.tally;
    let node = this.node;
    let arc = this.arc;
    this.node = none<N>();
    for (let left = BATCH; left > 0 && tally.work < budget; left--) {
      if (node === none<N>()) {
        if (trees.frontier(side).isEmpty()) return;
        node = trees.dequeue(side);
        arc = node.firstArc();
        tally.work += 1 + (levelOf(node.label, side) > 0 ? node.degree() : 0);
      }
      while (levelOf(node.label, side) > 0 && (arc = this.growToBridge(node, arc, side)) !== 0) {
        this.augment(node, arc, side);
        if (trees.mend(budget) && tally.work < budget) continue;
        this.node = node;
        this.arc = arc;
        return;
      }
      node = none<N>();
    }
  }

  /** Attaches the node's free neighbours, up to an arc to the other side. Returns that bridge, or 0. */
  @inline private growToBridge(node: N, arc: Arc, side: Side): Arc {
    const end = node.endArc();
    for (; arc !== end; arc = node.after(arc)) {
      if (!node.isOpen(arc, side)) continue;
      const label = node.across(arc).label;
      if (levelOf(label, side) > 0) continue;
      if (label !== 0) return arc;
      this.trees.attach(node, arc, side);
    }
    return 0;
  }

  @inline private augment(node: N, bridge: Arc, side: Side): void {
    const other = node.across(bridge);
    const room = node.room(bridge, side);
    const amount = this.available(other, side ^ 1, this.available(node, side, room));
    node.send(bridge, side, amount);
    this.shared.tally.countPush(amount === room);
    this.trees.draw(node, side, amount);
    this.trees.draw(other, side ^ 1, amount);
  }

  /** How much of an amount the node can draw from its root, as far as it is worth looking. */
  @inline private available(node: N, side: Side, amount: i64): i64 {
    let step = 0;
    for (; step < LOOKAHEAD || f64(amount) > this.trees.credit; step++) {
      if (node.above <= ORPHAN) {
        amount = min(amount, node.load(side));
        break;
      }
      amount = min(amount, node.room(node.arc, side ^ 1));
      node = changetype<N>(node.above);
    }
    this.shared.tally.work += step;
    return amount;
  }
}
