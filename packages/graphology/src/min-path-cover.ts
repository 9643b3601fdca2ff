import { minPathCover as solve } from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { edgeKeys, nodeKeys } from './keys.js';
import { inKeys } from './restate.js';
import type { GraphPathCover } from './results.js';
import { toArcs } from './to-network.js';

/**
 * Covers an acyclic graph with the fewest paths that share no node. It reads no capacities.
 *
 * @throws `INVALID_NETWORK` if there is a cycle, with that as its `path`. A loop is one, and so is
 * an undirected edge.
 */
export function minPathCover(graph: AbstractGraph): GraphPathCover {
  const indexed = toArcs(graph, { getEdgeCapacity: null });
  const { paths, pathArcs } = inKeys(indexed, () => solve(indexed.network));
  return {
    paths: paths.map((path) => nodeKeys(indexed, path)),
    pathEdges: pathArcs.map((arcs) => edgeKeys(indexed, arcs)),
  };
}
