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
  /** The slots of the arcs into a node that is no demand, as a linked list. */
  private readonly firstIn: List<i32>;
  private readonly nextIn: List<i32>;

  constructor(tree: SpanningTree, arcs: ArcTable, excess: List<f64>) {
    const nodeCount = tree.nodeCount;
    const distance = List.create<i64>(nodeCount);
    this.order = List.create<i32>(nodeCount);
    this.slots = List.create<i32>(nodeCount);
    this.tree = tree;
    this.arcs = arcs;
    this.excess = excess;
    this.distance = distance;
    this.heap = new NodeHeap(distance, nodeCount);
    this.firstIn = List.create<i32>(nodeCount);
    this.nextIn = List.create<i32>(arcs.length);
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
      this.firstIn.set(node, NONE);
      if (isDemand) this.order.set(count++, node);
    }
    if (count > 0) this.sortArcs(width);
    while (this.heap.size > 0) {
      const node = this.heap.pop();
      this.order.set(count++, node);
      for (let slot = this.firstIn.get(node); slot !== NONE; slot = this.nextIn.get(slot)) {
        this.offer(slot, this.distance.get(node));
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      if (this.distance.get(node) === UNREACHED) this.order.set(count++, node);
    }
  }

  /** Offers the arcs into demands at once, and files the others under their heads. */
  private sortArcs(width: f64): void {
    const arcs = this.arcs;
    for (let slot = 0; slot < arcs.length; slot++) {
      const arc = arcs.at(slot);
      if (arc.isVacant() || (width > 0 && arcs.capacityAt(slot) < width)) continue;
      const head = this.tree.numberOf(arc.head);
      if (this.excess.get(head) < 0) {
        this.offer(slot, 0);
      } else {
        this.nextIn.set(slot, this.firstIn.get(head));
        this.firstIn.set(head, slot);
      }
    }
  }

  /** Offers an arc's tail the route that goes on from its head, which is so far from a demand. */
  @inline private offer(slot: i32, beyond: i64): void {
    const arc = this.arcs.at(slot);
    const tail = this.tree.numberOf(arc.tail);
    const length = beyond + arc.cost - this.arcs.leastCost;
    if (length >= this.distance.get(tail)) return;
    this.distance.set(tail, length);
    this.slots.set(tail, slot);
    this.heap.lower(tail);
  }
}
