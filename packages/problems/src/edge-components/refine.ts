import { scatteredNodes } from '../graph/scatter.js';
import type { UnitFlow } from './unit-flow.js';

/**
 * Gives each node a leader, which two nodes share if each of the graphs has `paths` paths between
 * them. They start in `classes`, and take turns. A node with enough paths to the settled nodes of
 * its class settles among them: no small cut parts those, so any of them will do as a path's end.
 * Otherwise it has found a small cut, and leads the nodes on its side away as a new class.
 */
export function refine(flows: UnitFlow[], paths: number, classes: Int32Array): Int32Array {
  const { nodeCount } = flows[0];
  const leaderOf = new Int32Array(nodeCount).map((_, node) => node);
  // A node with too few arcs is alone. It stays in the graphs, since paths may pass through it.
  const order = byDegree(flows[0]).filter((node) =>
    flows.every((flow) => flow.degree(node) >= paths),
  );
  const isSettled = new Uint8Array(nodeCount);
  const firstOf = new Int32Array(nodeCount);
  for (let index = order.length - 1; index >= 0; index--)
    firstOf[classes[order[index]]] = order[index];
  for (const node of order) leaderOf[node] = firstOf[classes[node]];

  for (const node of order) {
    const leader = leaderOf[node];
    // The nodes that a parted graph adds are beyond both arrays, so they are in no class.
    const isInClass = (other: number): boolean => other < nodeCount && leaderOf[other] === leader;
    const isEnd = (other: number): boolean => isInClass(other) && isSettled[other] === 1;
    for (const flow of node === leader ? [] : flows) {
      const side = flow.separate(node, isEnd, paths);
      if (!side) continue;
      for (const other of side.filter(isInClass)) leaderOf[other] = node;
      break;
    }
    isSettled[node] = 1;
  }
  return leaderOf;
}

/**
 * The nodes that have arcs, in a scattered order that favours those with many. Settled nodes are
 * then spread over the graph, and searches end at its hubs instead of passing through them.
 */
function byDegree({ head }: UnitFlow): number[] {
  return [...new Set(scatteredNodes(head.length).map((arc) => head[arc]))];
}
