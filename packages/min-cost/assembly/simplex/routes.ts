import { List } from '../../../core/assembly/list';
import { ArcTable } from './arc-table';
import { NodeHeap } from './node-heap';
import { NONE } from './pricing';
import { SpanningTree } from './spanning-tree';

const UNREACHED = i64.MAX_VALUE;

/** A way from each node towards a demand, by Dijkstra's search back from the demands. */
@unmanaged
export class Routes {
  /** All the nodes, each after the one that its arc leads to. */
  readonly order: List<i32>;
  /** The slot of each node's first arc, or `NONE`. */
  readonly slots: List<i32>;
  private readonly tree: SpanningTree;
  private readonly arcs: ArcTable;
  private readonly excess: List<f64>;
  private readonly distance: List<i64>;
  private readonly heap: NodeHeap;
  /** The slots of the arcs into a node are those of `inward` from `firstIn[node]` to the next node's. */
  private readonly firstIn: List<i32>;
  private readonly inward: List<i32>;

  constructor(tree: SpanningTree, arcs: ArcTable, excess: List<f64>) {
    const nodeCount = tree.nodeCount;
    this.order = List.create<i32>(nodeCount);
    this.slots = List.create<i32>(nodeCount);
    this.tree = tree;
    this.arcs = arcs;
    this.excess = excess;
    this.distance = List.create<i64>(nodeCount);
    this.heap = new NodeHeap(nodeCount);
    this.firstIn = List.create<i32>(nodeCount + 1);
    this.inward = List.create<i32>(arcs.length);
  }

  /**
   * Finds the cheapest routes. But if there is one demand, and every supply can reach it by arcs that
   * have room for all of it, the routes keep to those: they are a feasible flow already, and that
   * saves far more pivots than a cheap start does.
   */
  choose(): void {
    let demands = 0;
    let wanted: f64 = 0;
    for (let node = 0; node < this.tree.nodeCount; node++) {
      demands += i32(this.excess.get(node) < 0);
      wanted = max(wanted, -this.excess.get(node));
    }
    if (demands > 0) this.groupByHead();
    if (demands === 1) {
      this.search(wanted);
      if (this.reachEverySupply()) return;
    }
    this.search(0);
  }

  private reachEverySupply(): bool {
    for (let node = 0; node < this.tree.nodeCount; node++) {
      if (this.excess.get(node) > 0 && this.slots.get(node) === NONE) return false;
    }
    return true;
  }

  /** Searches the arcs of at least this capacity, with all costs raised until none is negative. */
  private search(width: f64): void {
    const nodeCount = this.tree.nodeCount;
    let count = 0;
    for (let node = 0; node < nodeCount; node++) {
      const isDemand = this.excess.get(node) < 0;
      this.distance.set(node, isDemand ? 0 : UNREACHED);
      this.slots.set(node, NONE);
      if (isDemand) this.order.set(count++, node);
    }
    for (let index = 0; index < count; index++) this.offerArcsInto(this.order.get(index), width);
    while (this.heap.size > 0) {
      const node = this.heap.pop();
      this.order.set(count++, node);
      this.offerArcsInto(node, width);
    }
    for (let node = 0; node < nodeCount; node++) {
      if (this.distance.get(node) === UNREACHED) this.order.set(count++, node);
    }
  }

  private groupByHead(): void {
    const arcs = this.arcs;
    const tree = this.tree;
    const first = this.firstIn;
    for (let node = 0; node <= tree.nodeCount; node++) first.set(node, 0);
    for (let slot = 0; slot < arcs.length; slot++) {
      if (arcs.at(slot).isVacant()) continue;
      const head = tree.numberOf(arcs.at(slot).head);
      first.set(head, first.get(head) + 1);
    }
    for (let node = 0; node < tree.nodeCount; node++) {
      first.set(node + 1, first.get(node + 1) + first.get(node));
    }
    for (let slot = arcs.length - 1; slot >= 0; slot--) {
      if (arcs.at(slot).isVacant()) continue;
      const head = tree.numberOf(arcs.at(slot).head);
      first.set(head, first.get(head) - 1);
      this.inward.set(first.get(head), slot);
    }
  }

  /** Offers the tail of each arc into a node the route that goes on from there. */
  private offerArcsInto(node: i32, width: f64): void {
    const arcs = this.arcs;
    const beyond = this.distance.get(node) - arcs.leastCost;
    for (let at = this.firstIn.get(node), end = this.firstIn.get(node + 1); at < end; at++) {
      const slot = this.inward.get(at);
      const tail = this.tree.numberOf(arcs.at(slot).tail);
      const length = beyond + arcs.at(slot).cost;
      if (length >= this.distance.get(tail)) continue;
      if (width > 0 && arcs.capacityAt(slot) < width) continue;
      this.distance.set(tail, length);
      this.slots.set(tail, slot);
      this.heap.lower(tail, length);
    }
  }
}
