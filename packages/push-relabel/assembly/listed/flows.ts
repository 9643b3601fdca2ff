import { allocate } from '../../../core/assembly/heap';
import { addressOf, CARRYING, DIRECT, FROM_SOURCE, Graph, PAIRED, tagOf, TO_SINK } from './graph';
import { ARC_BYTES, ListedArc, ListedNode, NODE_BYTES } from './layout';

/** A junction's state in the search. */
const UNSEEN = 0;
const ON_STACK = 1;
const DONE = 2;

/** An arc that carries flow, in the list of its tail. */
@unmanaged
class Entry {
  head: usize;
  next: usize;
  flow: i64;
}

/** A node's record while the flows are found. */
@unmanaged
class Junction {
  /** What flows in, less what flows out, with the terminals' arcs counted as full. */
  balance: i64;
  first: usize;
  /** Entries before this one are empty, or lead to junctions that are done. */
  current: usize;
  /** The junction below it on the stack, and once it is done, the one that was done before it. */
  below: usize;
  state: i32;
}

/**
 * Turns what the methods left into a flow with no cycle. Its records lie over the graph's own, which
 * ends the graph, unless that is to be solved again.
 */
@unmanaged
export class Flows {
  private readonly graph: Graph;
  /** From a node to its junction, and from an arc to its entry. */
  private readonly toJunction: usize;
  private readonly toEntry: usize;
  /** The search's next root, the top of its stack, and the junction that was done last. */
  private root: i32;
  private top: usize;
  private last: usize;

  constructor(graph: Graph, keepsGraph: bool) {
    const nodes = graph.nodes;
    this.graph = graph;
    this.toJunction = keepsGraph ? allocate(nodes.count, NODE_BYTES) - nodes.start : 0;
    this.toEntry = keepsGraph ? allocate(graph.residualCount, ARC_BYTES) - graph.arcs : 0;
  }

  clear(start: i32, end: i32): void {
    this.root = 0;
    this.top = this.last = 0;
    for (let id = start; id < end; id++) {
      const node = this.graph.node(id);
      const junction = this.junctionOf(node);
      junction.balance = node.excess;
      junction.first = 0;
      junction.state = DONE;
    }
  }

  /** Makes an entry for each inner arc of the window that carries flow, and marks its place. */
  collect(start: i32, end: i32): void {
    const graph = this.graph;
    const places = graph.places;
    for (let id = start; id < end; id++) {
      const place = places.get(id) & ~CARRYING;
      if (tagOf(place) !== PAIRED) continue;
      const arc = ListedArc.at(place);
      // Of two arcs that share a pair, the one against the flow comes out negative.
      const flow = i64(graph.amounts.get(id - start)) - arc.room;
      places.set(id, flow > 0 ? place + CARRYING : place);
      if (flow <= 0) continue;
      const tail = this.junctionOf(graph.node(graph.tails.get(id - start)));
      const entry = changetype<Entry>(place + this.toEntry);
      entry.head = arc.head + this.toJunction;
      entry.next = tail.first;
      entry.flow = flow;
      tail.first = tail.current = changetype<usize>(entry);
      tail.state = UNSEEN;
    }
  }

  /**
   * Searches along the flow in depth, and drains each cycle that it meets. Junctions are done downstream
   * first, which is the order in which stranded excess goes back. Returns true once all are.
   */
  breakCycles(budget: i32): bool {
    const graph = this.graph;
    let top = changetype<Junction>(this.top);
    for (; budget > 0; budget--) {
      if (!changetype<usize>(top)) {
        if (this.root === graph.nodes.count) break;
        const root = this.junctionOf(graph.node(this.root++));
        if (root.state === UNSEEN) top = stack(root, top);
        continue;
      }
      const entry = nextEntry(top);
      if (!changetype<usize>(entry)) {
        top = this.finish(top);
        continue;
      }
      const head = changetype<Junction>(entry.head);
      if (head.state === UNSEEN) {
        top = stack(head, top);
      } else {
        this.top = changetype<usize>(top);
        budget -= this.drainCycle(head);
        top = changetype<Junction>(this.top);
      }
    }
    this.top = changetype<usize>(top);
    return budget > 0;
  }

  /** Takes back the excess that is stranded at its entries' heads. Returns the junction below it. */
  @inline private finish(junction: Junction): Junction {
    for (let at = junction.first; at; at = changetype<Entry>(at).next) {
      const entry = changetype<Entry>(at);
      const stranded = changetype<Junction>(entry.head).balance;
      if (stranded > 0) takeBack(junction, entry, stranded);
    }
    const below = junction.below;
    junction.state = DONE;
    junction.below = this.last;
    this.last = changetype<usize>(junction);
    return changetype<Junction>(below);
  }

  /** Drains the cycle on the stack from `bottom` up, steps back to where it broke, and returns its length. */
  private drainCycle(bottom: Junction): i32 {
    const end = bottom.below;
    let least = i64.MAX_VALUE;
    let broken = bottom;
    let length = 0;
    for (let at = this.top; at !== end; at = changetype<Junction>(at).below, length++) {
      const flow = changetype<Entry>(changetype<Junction>(at).current).flow;
      if (flow <= least) broken = changetype<Junction>(at);
      least = min(least, flow);
    }
    let state = UNSEEN;
    for (let at = this.top; at !== end; at = changetype<Junction>(at).below) {
      const junction = changetype<Junction>(at);
      changetype<Entry>(junction.current).flow -= least;
      if (junction === broken) state = ON_STACK;
      junction.state = state;
    }
    this.top = changetype<usize>(broken);
    return length;
  }

  /** Makes junctions that send more than they get send less, upstream first. Returns true at the end. */
  returnDeficits(budget: i32): bool {
    for (; this.last && budget > 0; budget--) {
      const junction = changetype<Junction>(this.last);
      for (let at = junction.first; at && junction.balance < 0; at = changetype<Entry>(at).next) {
        takeBack(junction, changetype<Entry>(at), -junction.balance);
      }
      this.last = junction.below;
    }
    return !this.last;
  }

  /** Replaces the window's capacities by flows. A terminal's arc settles what is left at its inner end. */
  write(start: i32, end: i32): void {
    const amounts = this.graph.amounts;
    const places = this.graph.places;
    for (let id = start; id < end; id++) {
      const tag = tagOf(places.get(id));
      const address = addressOf(places.get(id));
      let flow: i64 = 0;
      if (places.get(id) & CARRYING) {
        flow = changetype<Entry>(address + this.toEntry).flow;
      } else if (tag === FROM_SOURCE || tag === TO_SINK) {
        const junction = this.junctionOf(changetype<ListedNode>(address));
        const sign: i64 = tag === FROM_SOURCE ? 1 : -1;
        const capacity = i64(amounts.get(id - start));
        const unused = min(capacity, max(0, sign * junction.balance));
        junction.balance -= sign * unused;
        flow = capacity - unused;
      } else if (tag === DIRECT) {
        continue;
      }
      amounts.set(id - start, f64(flow));
    }
  }

  @inline private junctionOf(node: ListedNode): Junction {
    return changetype<Junction>(changetype<usize>(node) + this.toJunction);
  }
}

function stack(junction: Junction, top: Junction): Junction {
  junction.state = ON_STACK;
  junction.below = changetype<usize>(top);
  return junction;
}

/** Moves the junction's current entry on to one that the search must follow, and returns it, or 0. */
function nextEntry(junction: Junction): Entry {
  let at = junction.current;
  while (at) {
    const entry = changetype<Entry>(at);
    if (entry.flow > 0 && changetype<Junction>(entry.head).state !== DONE) break;
    at = entry.next;
  }
  junction.current = at;
  return changetype<Entry>(at);
}

function takeBack(tail: Junction, entry: Entry, most: i64): void {
  const amount = min(most, entry.flow);
  entry.flow -= amount;
  tail.balance += amount;
  changetype<Junction>(entry.head).balance -= amount;
}
