import {
  INNER,
  type ResidualGraph,
  type Scratch,
  SOURCE,
  type Steps,
} from '@preflow/core/internal';
import { Search } from './search.js';
import type { TypedNetwork } from './typed-network.js';

/**
 * The source side of a minimum cut, once no node is active. The smallest is what the sources and the
 * stranded excess reach. The largest is all that cannot reach a node that absorbs flow.
 */
export function* findSourceSide(
  graph: ResidualGraph,
  roles: Uint8Array,
  cutNear: 'source' | 'sink',
  scratch: Scratch,
): Steps<Uint8Array> {
  const { nodeCount } = graph;
  const isSmallest = cutNear === 'source';
  const distances = scratch.int32(nodeCount);
  const search = new Search(graph, roles, scratch);
  search.start(isSmallest ? 'from-excess' : 'to-deficit', distances);
  while (search.advance(distances)) yield;
  const side = new Uint8Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const isReached = distances[node] < nodeCount;
    side[node] = Number(roles[node] === INNER ? isReached === isSmallest : roles[node] === SOURCE);
  }
  return side;
}

/** The arcs that leave the source side, in order of id. */
export function listCutArcs({ tails, heads }: TypedNetwork, sourceSide: Uint8Array): number[] {
  const cutArcs: number[] = [];
  for (let arc = 0; arc < tails.length; arc++) {
    if (sourceSide[tails[arc]] > sourceSide[heads[arc]]) cutArcs.push(arc);
  }
  return cutArcs;
}
