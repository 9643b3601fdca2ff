import { List } from '../../../core/assembly/list';
import { ArcTable, idOf } from './arc-table';
import { Cycle, Side } from './cycle';
import { buildFirstTree } from './first-tree';
import { NONE, Pricing } from './pricing';
import { Branch } from './records';
import { SpanningTree } from './spanning-tree';

/** The work between two renumberings, as a multiple of what one takes. */
const WORK_PER_TIDY = 16;

/** A step round a cycle takes about as long as pricing this many arcs, or shifting so many nodes. */
const WORK_PER_STEP = 4;

/** The same for a step up the tree that only replaces the end of a subtree. */
const WORK_PER_CLIMB = 2;

/**
 * The primal network simplex method. Its tree stays strongly feasible, which is Cunningham's way
 * to keep degenerate pivots from cycling. Amounts are integers in doubles. Potentials may wrap
 * round, since only their differences count, and those stay within two penalties.
 */
@unmanaged
export class NetworkSimplex {
  readonly tree: SpanningTree;
  readonly arcs: ArcTable;
  /** By node: the supplies before the start, and the potentials after the end. */
  readonly ofNodes: List<f64>;
  private readonly cycle: Cycle;
  private readonly pricing: Pricing;
  private pivots: i64 = 0;
  /** How many potentials the pivots changed. */
  private shifted: i64 = 0;
  /** The counts when the nodes were last renumbered, and the work at which that is next due. */
  private tidiedPivots: i64 = 0;
  private tidiedPivotWork: i64 = 0;
  private tidyDue: i64 = 0;

  constructor(nodeCount: i32, arcCount: i32, spareArcs: i32) {
    const tree = new SpanningTree(nodeCount);
    const arcs = new ArcTable(arcCount, spareArcs);
    this.tree = tree;
    this.arcs = arcs;
    this.ofNodes = List.create<f64>(nodeCount);
    this.cycle = new Cycle(tree);
    this.pricing = new Pricing(arcs);
  }

  /** Builds the first tree, once the arcs and the supplies are in. No later arc costs more. */
  start(laterCost: i64): void {
    // An artificial arc costs more than any path.
    const penalty = this.tree.nodeCount * max(this.arcs.largestCost, laterCost) + 1;
    buildFirstTree(this.tree, this.arcs, this.ofNodes, penalty);
  }

  /** The operations so far, each weighed by about how long it takes. */
  @inline work(): i64 {
    return this.pricing.priced + this.pivotWork();
  }

  @inline private pivotWork(): i64 {
    return this.shifted + WORK_PER_STEP * this.cycle.walked + WORK_PER_CLIMB * this.tree.climbed;
  }

  /** Pivots until `work` reaches `limit`. Returns whether no pivot is left. */
  advance(limit: i64): bool {
    while (this.work() < limit) {
      if (this.work() >= this.tidyDue) this.tidy();
      const entering = this.pricing.findEnteringArc();
      if (entering === NONE) return true;
      this.pivot(entering);
    }
    return false;
  }

  /** How much of the supply still goes by artificial arcs. If any does at the end, no flow exists. */
  unsent(): f64 {
    const root = this.tree.root;
    let total: f64 = 0;
    for (let link = root.link.next; link !== root.link;) {
      const child = this.tree.branchOf(link);
      if (child.roomUp === Infinity) total += child.roomDown;
      link = child.last.next;
    }
    return total;
  }

  /** Puts the potentials in place of the supplies. */
  writePotentials(): void {
    const tree = this.tree;
    for (let index = 0; index < tree.nodeCount; index++) {
      const node = tree.branchAt(index);
      this.ofNodes.set(node.name, f64(node.link.potential - tree.root.link.potential));
    }
  }

  /** Puts the flows in place of the capacities. */
  writeFlows(): void {
    const tree = this.tree;
    const arcs = this.arcs;
    for (let slot = 0; slot < arcs.length; slot++) {
      const way = arcs.ways.get(slot);
      if (way >= 0 && !arcs.at(slot).isVacant()) arcs.capacities.set(way, 0);
    }
    for (let index = 0; index < tree.nodeCount; index++) {
      const node = tree.branchAt(index);
      if (node.parent === tree.root) continue;
      arcs.capacities.set(idOf(node.way), node.way < 0 ? node.roomUp : node.roomDown);
    }
  }

  /** Renumbers the nodes in the tree's order, and fits the pricing to the latest pivots. */
  private tidy(): void {
    this.tree.renumber();
    this.arcs.renumber();
    this.cycle.clock = 1;
    const pivots = max(1, this.pivots - this.tidiedPivots);
    this.pricing.resize(f64(this.pivotWork() - this.tidiedPivotWork) / f64(pivots));
    this.tidiedPivots = this.pivots;
    this.tidiedPivotWork = this.pivotWork();
    const size = i64(this.arcs.length) + WORK_PER_STEP * i64(this.tree.nodeCount + 1);
    this.tidyDue = this.work() + WORK_PER_TIDY * size;
  }

  private pivot(entering: i32): void {
    const cycle = this.cycle;
    const arc = this.arcs.at(entering);
    const tail = this.tree.branchOf(arc.tail);
    const head = this.tree.branchOf(arc.head);
    const way = this.arcs.ways.get(entering);
    const capacity = this.arcs.capacityAt(entering);
    const reduced = arc.reducedCost();
    this.pivots++;
    if (!cycle.findBlock(tail, head)) cycle.findJoin(tail, head);
    const down = cycle.roomDown();
    const up = cycle.roomUp();
    const amount = min(min(down, up), capacity);
    if (amount > 0) cycle.send(amount);

    // Of the arcs that filled, the last on the way round from the join leaves the tree.
    if (up === amount) {
      this.exchange(entering, cycle.headSide, cycle.tailSide, tail);
      head.setArc(tail, ~way, amount, capacity - amount);
      this.shiftPotentials(head, reduced);
    } else if (capacity === amount) {
      this.arcs.turn(entering);
    } else {
      this.exchange(entering, cycle.tailSide, cycle.headSide, head);
      tail.setArc(head, way, capacity - amount, amount);
      this.shiftPotentials(tail, -reduced);
    }
  }

  /**
   * Cuts the tightest arc of one side, and hangs what was below it from `above`, on the other. The
   * arc that was cut takes the entering arc's slot, unless it is artificial.
   */
  private exchange(entering: i32, from: Side, to: Side, above: Branch): void {
    const tree = this.tree;
    const top = from.nodes.get(from.tightest);
    if (top.parent === tree.root) {
      this.arcs.vacate(entering);
    } else {
      const parent = top.parent.link;
      this.arcs.put(entering, top.link, parent, parent.potential - top.link.potential, top.way);
      if (top.roomUp === 0) this.arcs.turn(entering);
    }
    from.grow(from.tightest + 1, -top.size);
    to.grow(0, top.size);
    tree.cut(top);
    tree.evert(from.nodes, from.tightest + 1);
    tree.hang(from.nodes.get(0), above);
  }

  /** Raises the potentials of a subtree, or lowers all the others if they are fewer. */
  @inline private shiftPotentials(top: Branch, change: i64): void {
    if (top.size > this.tree.nodeCount >> 1) {
      this.shifted += this.tree.shift(top.last.next, top.link.previous, -change);
    } else {
      this.shifted += this.tree.shift(top.link, top.last, change);
    }
  }
}
