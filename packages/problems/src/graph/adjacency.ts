import type { Adjacency } from '@preflow/core/internal';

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
