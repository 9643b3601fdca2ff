// What can be done to a graph between two solves. Each may leave nodes out of balance, for the next to settle.
import { allocate } from '../../../core/assembly/heap';
import { Methods } from '../methods/methods';
import { flood } from '../methods/survey';
import {
  addressOf,
  DIRECT,
  FROM_SOURCE,
  Graph,
  INNER,
  PAIRED,
  SOURCE,
  tagOf,
  TO_SINK,
} from './graph';
import { ARC_BYTES, ListedArc, ListedNode } from './layout';

/** More than a terminal's arcs can carry, where their capacities together are within 2^53. */
const BOTTOMLESS: i64 = 1 << 54;

/** Moves flow along a residual arc, or with a negative amount against it. */
function move(arc: ListedArc, amount: i64): void {
  const back = arc.opposite();
  arc.setRooms(back, arc.room - amount, back.room + amount);
  changetype<ListedNode>(back.head).excess -= amount;
  changetype<ListedNode>(arc.head).excess += amount;
}

/** Adds to an arc's capacity. Flow that no longer fits becomes excess at its tail and a deficit at its head. */
export function changeCapacity(
  graph: Graph,
  methods: Methods<ListedNode>,
  id: i32,
  change: i64,
): void {
  const tag = tagOf(graph.places.get(id));
  const address = addressOf(graph.places.get(id));
  if (tag === TO_SINK || tag === DIRECT) graph.demand += f64(change);
  if (tag === FROM_SOURCE || tag === TO_SINK) {
    const node = changetype<ListedNode>(address);
    node.excess += tag === FROM_SOURCE ? change : -change;
    methods.disturb(node);
  } else if (tag === PAIRED) {
    const arc = ListedArc.at(address);
    arc.room += change;
    move(arc, min(arc.room, 0));
    methods.disturb(changetype<ListedNode>(arc.head));
    methods.disturb(changetype<ListedNode>(arc.opposite().head));
  }
}

/** Puts the window's amounts on its arcs as flow. They have none yet, and the room for it. */
export function addFlows(graph: Graph, start: i32, end: i32): void {
  for (let id = start; id < end; id++) {
    const place = graph.places.get(id);
    const flow = i64(graph.amounts.get(id - start));
    if (flow > 0 && tagOf(place) === PAIRED) move(ListedArc.at(place), flow);
  }
}

/** Copies the arcs of a graph that was built with no terminals, and returns the copy's address. */
export function saveArcs(graph: Graph): usize {
  const copy = allocate(graph.residualCount, ARC_BYTES);
  memory.copy(copy, graph.arcs, graph.residualCount * ARC_BYTES);
  return copy;
}

/** Takes all flow off such a graph, and fills the arcs of the terminals that `roles` now names. */
export function restart(graph: Graph, methods: Methods<ListedNode>, copy: usize): void {
  const count = graph.nodes.count;
  memory.copy(graph.arcs, copy, graph.residualCount * ARC_BYTES);
  for (let id = 0; id < count; id++) graph.node(id).excess = 0;
  for (let id = 0; id < count; id++) {
    const role = graph.roles.get(id);
    if (role === INNER) continue;
    graph.node(id).excess = role === SOURCE ? BOTTOMLESS : -BOTTOMLESS;
    flood<ListedNode>(methods.shared, graph.node(id));
  }
}
