import { Methods } from '../methods/methods';
import { Graph, INNER, SOURCE } from './graph';
import { ListedNode } from './layout';

/** Writes the nodes' sides, after a search. */
export function markSides(graph: Graph, methods: Methods<ListedNode>, start: i32, end: i32): void {
  for (let id = start; id < end; id++) {
    const role = graph.roles.get(id);
    const isNear = role === INNER ? methods.isOnSourceSide(graph.node(id)) : role === SOURCE;
    graph.sides.set(id, u8(isNear));
  }
}

/** Replaces the window's tails by the ids of its arcs that leave the source side, and counts those. */
export function listCutArcs(graph: Graph, start: i32, end: i32): i32 {
  const tails = graph.tails;
  const heads = graph.heads;
  const sides = graph.sides;
  let count = 0;
  for (let index = 0; index < end - start; index++) {
    const crosses = sides.get(tails.get(index)) > sides.get(heads.get(index));
    if (crosses) tails.set(count++, start + index);
  }
  return count;
}
