import { type Adjacency, type ArcLists, markReachable } from '@preflow/core/internal';

export { type Adjacency, buildAdjacency } from '@preflow/core/internal';

/** The nodes marked 1, in order. */
export function markedNodes(marks: Uint8Array): number[] {
  const nodes: number[] = [];
  for (let node = 0; node < marks.length; node++) if (marks[node] === 1) nodes.push(node);
  return nodes;
}

/** The nodes that a node's arcs enter, as a view of the graph's own list. */
export function neighbours({ first, head }: Adjacency, node: number): Int32Array {
  return head.subarray(first[node], first[node + 1]);
}

/** The nodes of a shortest path that is known to exist. `backwards` groups the arcs by head. */
export function pathBetween(
  backwards: ArcLists,
  from: number,
  to: number,
  isOpen?: (slot: number) => boolean,
): number[] {
  // Searching backwards leaves each node pointing at the next one on the path.
  const next = new Int32Array(backwards.first.length - 1);
  markReachable(backwards, new Uint8Array(next.length).fill(1, to, to + 1), isOpen, next);
  const path = [from];
  for (let node = from; node !== to; node = next[node]) path.push(next[node]);
  return path;
}
