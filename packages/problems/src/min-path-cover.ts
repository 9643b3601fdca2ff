import {
  type Amount,
  flowError,
  guardMemory,
  type Network,
  strongComponents,
} from '@preflow/core/internal';
import { bipartiteMatching } from './bipartite-matching.js';
import { buildAdjacency, pathBetween } from './graph/adjacency.js';
import { bothWays } from './graph/derive.js';
import { type ConnectivityOptions, readUndirected, withUnitCapacities } from './graph/shape.js';

/** The fewest paths that hold each node once. */
export interface PathCover {
  /** Each path's nodes, in the order of the first ones. A path may be a single node. */
  paths: number[][];
  /** Each path's arcs, which tell parallel arcs apart. */
  pathArcs: number[][];
}

/**
 * Covers an acyclic network with the fewest paths that share no node. Capacities are ignored.
 *
 * @throws `INVALID_NETWORK` if there is a cycle, with that as its `path`. A loop is one, and so is
 * an undirected edge.
 */
export function minPathCover(
  network: Network<Amount>,
  options: ConnectivityOptions = {},
): PathCover {
  return guardMemory('this path cover', () => {
    const unit = withUnitCapacities(network);
    const { nodeCount, tails, heads } = unit;
    checkAcyclic(readUndirected(options) ? bothWays(unit, unit.capacities) : unit);

    // Each arc in use saves a path, and at most one of them leaves or enters a node.
    const pairs = Array.from(tails, (tail, arc) => [tail, heads[arc]]);
    const arcFrom = new Int32Array(nodeCount).fill(-1);
    const isEntered = new Uint8Array(nodeCount);
    for (const arc of bipartiteMatching(nodeCount, nodeCount, pairs).pairIndices) {
      arcFrom[tails[arc]] = arc;
      isEntered[heads[arc]] = 1;
    }

    const cover: PathCover = { paths: [], pathArcs: [] };
    for (let first = 0; first < nodeCount; first++) {
      if (isEntered[first] === 1) continue;
      const arcs: number[] = [];
      for (let arc = arcFrom[first]; arc >= 0; arc = arcFrom[heads[arc]]) arcs.push(arc);
      cover.paths.push([first, ...arcs.map((arc) => heads[arc])]);
      cover.pathArcs.push(arcs);
    }
    return cover;
  });
}

function checkAcyclic({ nodeCount, tails, heads }: Network<Amount>): void {
  const backwards = buildAdjacency(nodeCount, heads, tails);
  const { componentOf } = strongComponents(backwards);
  let arc = 0;
  while (arc < tails.length && componentOf[tails[arc]] !== componentOf[heads[arc]]) arc++;
  if (arc === tails.length) return;

  const path = [tails[arc], ...pathBetween(backwards, heads[arc], tails[arc])];
  throw flowError(
    'INVALID_NETWORK',
    (names) => `There is a cycle, ${names.path(path)}: a path cover needs a graph that has none.`,
    { path },
  );
}
