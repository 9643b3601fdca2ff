// Builds the residual graph in two passes over the caller's arcs, a window at a time. O(V + E).
import { allocate } from '../../../core/assembly/heap';
import { List } from '../../../core/assembly/list';
import { DIRECT, FROM_SOURCE, Graph, IDLE, INNER, SINK, SOURCE, TO_SINK } from './graph';
import { ARC_BYTES, ListedArc, ListedNode, NODE_BYTES, SPARE_BITS } from './layout';

/** Between the passes, the tag of an arc with a pair of its own, added to its head's address. */
const OWN_PAIR: usize = 5;
/** The same, once an opposite arc shares that pair. */
const LENT_PAIR: usize = 6;
/** The tag of that opposite arc, added to 16 times how far back in the list the first is. */
const BORROWED_PAIR: usize = 7;
/** As `OWN_PAIR`, for an arc that shares its pair with the next. */
const TWIN_PAIR: usize = 8;

/**
 * An opposite is sought among so many of the other end's latest arcs, if they are at most so far
 * back in the list. That finds it in meshes, listed by edge or by node, and stays within the cache.
 */
const OPPOSITE_TRIES = 8;
const OPPOSITE_REACH = 32_768;

/** A node's record while the graph is built. It lies over a `ListedNode`, and has the same `excess`. */
@unmanaged
class Site {
  excess: i64;
  degree: u32;
  /** The latest run of arcs in the list in which every pair is from this node. */
  runStart: i32;
  runEnd: i32;
  /** Where its next forward arc goes, and where its last backward arc went. */
  front: usize;
  back: usize;

  @inline static of(node: ListedNode): Site {
    return changetype<Site>(node);
  }
}

export function clearNodes(graph: Graph, start: i32, end: i32): void {
  memory.fill(changetype<usize>(graph.node(start)), 0, NODE_BYTES * usize(end - start));
}

/** The first pass. It folds the terminals' arcs, and decides which of the others get a pair. */
export function countArcs(graph: Graph, start: i32, end: i32): void {
  const tails = graph.tails;
  const heads = graph.heads;
  const roles = graph.roles;
  const places = graph.places;
  let pairs: usize = 0;
  let lastTail = -1;
  for (let arc = start; arc < end; arc++) {
    const tail = tails.get(arc - start);
    const head = heads.get(arc - start);
    if ((roles.get(tail) | roles.get(head)) !== INNER || tail === head) {
      places.set(arc, fold(graph, tail, head, i64(graph.amounts.get(arc - start))));
      continue;
    }
    const from = Site.of(graph.node(tail));
    const to = Site.of(graph.node(head));
    // Most often the opposite comes next, and then it needs no search.
    const next = arc + 1 - start;
    if (arc + 1 < end && tails.get(next) === head && heads.get(next) === tail) {
      places.set(arc, changetype<usize>(to) + TWIN_PAIR);
      places.set(++arc, IDLE);
    } else if (arc - to.runEnd <= OPPOSITE_REACH && borrowPair(places, arc, from, to)) {
      continue;
    } else {
      places.set(arc, changetype<usize>(to) + OWN_PAIR);
      from.runStart = select(from.runStart, arc, tail === lastTail);
      from.runEnd = arc + 1;
      lastTail = tail;
    }
    from.degree++;
    to.degree++;
    pairs++;
  }
  graph.residualCount += 2 * pairs;
}

/** Returns the arc's place. */
function fold(graph: Graph, tail: i32, head: i32, capacity: i64): usize {
  const from = graph.roles.get(tail);
  const to = graph.roles.get(head);
  if (from === to || from === SINK || to === SOURCE) return IDLE;
  if (to === SINK) graph.demand += f64(capacity);
  if (from === SOURCE && to === SINK) return DIRECT;
  const node = graph.node(from === SOURCE ? head : tail);
  node.excess += from === SOURCE ? capacity : -capacity;
  return changetype<usize>(node) + (from === SOURCE ? FROM_SOURCE : TO_SINK);
}

/** Lets an arc share the pair of an earlier, opposite one, if it finds one. */
function borrowPair(places: List<usize>, arc: i32, from: Site, to: Site): bool {
  const first = max(to.runStart, to.runEnd - OPPOSITE_TRIES);
  for (let other = to.runEnd - 1; other >= first; other--) {
    if (places.get(other) !== changetype<usize>(from) + OWN_PAIR) continue;
    places.set(other, changetype<usize>(from) + LENT_PAIR);
    places.set(arc, 16 * usize(arc - other) + BORROWED_PAIR);
    return true;
  }
  return false;
}

/** Between the passes, gives each node the room for its arcs. */
export function layOut(graph: Graph, start: i32, end: i32): void {
  if (start === 0) graph.node(0).first = graph.arcs = allocate(graph.residualCount, ARC_BYTES);
  let place = graph.node(start).first;
  for (let id = start; id < end; id++) {
    const site = Site.of(graph.node(id));
    site.front = place;
    site.back = place += ARC_BYTES * site.degree;
    changetype<ListedNode>(changetype<usize>(site) + NODE_BYTES).first = place;
  }
}

/** The second pass. */
export function placeArcs(graph: Graph, start: i32, end: i32): void {
  const places = graph.places;
  const amounts = graph.amounts;
  for (let arc = start; arc < end; arc++) {
    const place = places.get(arc);
    const tag = place & SPARE_BITS;
    if (tag < OWN_PAIR) continue;
    const capacity = i64(amounts.get(arc - start));
    if (tag === BORROWED_PAIR) {
      const back = ListedArc.at(places.get(arc - i32(place / 16)));
      const along = back.opposite();
      along.setRooms(back, capacity, back.room);
      places.set(arc, changetype<usize>(along));
      continue;
    }
    const from = Site.of(graph.node(graph.tails.get(arc - start)));
    const to = changetype<Site>(place - tag);
    const along = ListedArc.at(from.front);
    const back = ListedArc.at((to.back -= ARC_BYTES));
    from.front += ARC_BYTES;
    along.head = changetype<usize>(to);
    back.head = changetype<usize>(from);
    places.set(arc, changetype<usize>(along));
    if (tag === TWIN_PAIR) places.set(++arc, changetype<usize>(back));
    along.setRooms(back, capacity, tag === TWIN_PAIR ? i64(amounts.get(arc - start)) : 0);
  }
}
