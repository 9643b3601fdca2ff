import { DEFICIT, EXCESS, NodeOf } from './node';
import { Shared } from './shared';

/** A node with this many arcs is worth a look, to see if it is a terminal in all but name. */
const HUB_ARCS = 64;

/** What is still to be moved. The wrapper reads the first four fields in this order. O(V). */
@unmanaged
export class Survey<N extends NodeOf<N>> {
  /** The total excess and the total deficit, roughly. A node with no arc counts for neither. */
  supply: f64;
  demand: f64;
  /** How many nodes have each. */
  overflowing: f64;
  absorbing: f64;

  private readonly shared: Shared<N>;
  private done: i32;
  private countsOnlyFree: bool;

  constructor(shared: Shared<N>) {
    this.shared = shared;
  }

  /** It counts whole loads, or only as much of each as its arcs to nodes of another kind can take. */
  begin(countsOnlyFree: bool): void {
    this.countsOnlyFree = countsOnlyFree;
    this.supply = this.demand = this.overflowing = this.absorbing = 0;
    this.done = 0;
  }

  /** Returns true once the totals are complete. */
  advance(budget: i32): bool {
    const nodes = this.shared.nodes;
    const end = min(nodes.count, this.done + budget);
    let supply: f64 = 0;
    let demand: f64 = 0;
    let overflowing = 0;
    let absorbing = 0;
    for (let id = this.done; id < end; id++) {
      const node = nodes.at(id);
      let excess = node.degree() > 0 ? node.excess : 0;
      if (this.countsOnlyFree && excess !== 0) excess = this.freePart(node);
      supply += f64(max(excess, 0));
      demand -= f64(min(excess, 0));
      overflowing += i32(excess > 0);
      absorbing += i32(excess < 0);
    }
    this.supply += supply;
    this.demand += demand;
    this.overflowing += overflowing;
    this.absorbing += absorbing;
    this.done = end;
    return end === nodes.count;
  }

  private freePart(node: N): i64 {
    const side = node.excess < 0 ? DEFICIT : EXCESS;
    const load = node.load(side);
    const end = node.endArc();
    let room: i64 = 0;
    for (let arc = node.firstArc(); arc !== end && room < load; arc = node.after(arc)) {
      if (node.across(arc).load(side) <= 0) room += node.room(arc, side);
    }
    return side ? -min(room, load) : min(room, load);
  }
}

/** Fills all the arcs of a node, if it has the excess or the deficit for that. */
export function flood<N extends NodeOf<N>>(shared: Shared<N>, node: N): void {
  const side = node.excess < 0 ? DEFICIT : EXCESS;
  const load = node.load(side);
  const end = node.endArc();
  let spare = load;
  for (let arc = node.firstArc(); arc !== end && spare >= 0; arc = node.after(arc)) {
    spare -= node.room(arc, side);
  }
  for (let arc = node.firstArc(); arc !== end && spare >= 0; arc = node.after(arc)) {
    if (node.isOpen(arc, side)) shared.push(node, arc, side, load);
  }
}

/** Floods each hub that stands behind a limit that never binds. */
export function floodHubs<N extends NodeOf<N>>(shared: Shared<N>, start: i32, end: i32): void {
  for (let id = start; id < end; id++) {
    const node = shared.nodes.at(id);
    if (node.degree() >= HUB_ARCS && node.excess !== 0) flood<N>(shared, node);
  }
}
