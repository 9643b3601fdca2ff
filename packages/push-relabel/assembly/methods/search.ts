import { List } from '../../../core/assembly/list';
import { NodeOf, Side } from './node';
import { Shared } from './shared';

/**
 * A breadth-first search from the nodes that have a load on one side, wherever that load can go. It
 * labels each node with its distance, or with V if there is no path. O(V + E).
 */
@unmanaged
export class Search<N extends NodeOf<N>> {
  /** The nodes reached, nearest first. */
  readonly order: List<N>;
  size: i32;

  private readonly shared: Shared<N>;
  private side: Side;
  private planted: i32;
  private expanded: i32;

  constructor(shared: Shared<N>) {
    this.shared = shared;
    this.order = shared.third;
  }

  begin(side: Side): void {
    this.side = side;
    this.size = this.planted = this.expanded = 0;
  }

  /** Returns true once the distances are complete. */
  advance(budget: i32): bool {
    if (this.planted < this.shared.nodes.count) this.plant(budget);
    else this.expand(budget);
    return this.planted === this.shared.nodes.count && this.expanded === this.size;
  }

  private plant(budget: i32): void {
    const nodes = this.shared.nodes;
    const order = this.order;
    const side = this.side;
    const end = min(nodes.count, this.planted + budget);
    let size = this.size;
    for (let id = this.planted; id < end; id++) {
      const node = nodes.at(id);
      const isRoot = node.load(side) > 0;
      node.label = isRoot ? 0 : nodes.count;
      if (isRoot) order.set(size++, node);
    }
    this.shared.tally.work += end - this.planted;
    this.planted = end;
    this.size = size;
  }

  private expand(budget: i32): void {
    const unreached = this.shared.nodes.count;
    const order = this.order;
    const side = this.side;
    let size = this.size;
    let index = this.expanded;
    let work = 0;
    for (; index < size && work < budget; index++) {
      const node = order.get(index);
      const further = node.label + 1;
      const end = node.endArc();
      for (let arc = node.firstArc(); arc !== end; arc = node.after(arc)) {
        if (!node.isOpen(arc, side)) continue;
        const other = node.across(arc);
        if (other.label !== unreached) continue;
        other.label = further;
        order.set(size++, other);
      }
      work += 1 + node.degree();
    }
    this.shared.tally.work += work;
    this.expanded = index;
    this.size = size;
  }
}
