import { INNER, type ResidualGraph, SINK, SOURCE } from '@preflow/core';
import type { TypedNetwork } from './typed-network.js';

/** Which of the two extreme minimum cuts is wanted. */
export type CutSide = 'source' | 'sink';

/**
 * The source side of an extreme minimum cut, once no excess can move on. The smallest is what
 * the sources and the stranded excess can reach; the largest, what can reach no absorbing node.
 */
export function findSourceSide(
  graph: ResidualGraph,
  roles: Uint8Array,
  near: CutSide,
  queue: Int32Array,
): Uint8Array {
  const { nodeCount, firstArc, head, reverse, residual, excess } = graph;
  const forwards = near === 'source';
  const terminal = forwards ? SOURCE : SINK;
  const found = forwards ? 1 : 0;
  const side = new Uint8Array(nodeCount).fill(1 - found);
  let size = 0;
  for (let node = 0; node < nodeCount; node++) {
    const unbalanced = forwards ? excess[node] > 0 : excess[node] < 0;
    if (roles[node] === INNER ? unbalanced : roles[node] === terminal) {
      side[node] = found;
      queue[size++] = node;
    }
  }
  for (let index = 0; index < size; index++) {
    const node = queue[index];
    const end = firstArc[node + 1];
    for (let arc = firstArc[node]; arc < end; arc++) {
      const neighbour = head[arc];
      if (side[neighbour] !== found && residual[forwards ? arc : reverse[arc]] > 0) {
        side[neighbour] = found;
        queue[size++] = neighbour;
      }
    }
  }
  return side;
}

/** The arcs that leave the source side, in order of id. */
export function listCutArcs({ tails, heads }: TypedNetwork, sourceSide: Uint8Array): number[] {
  const cutArcs = [];
  for (let arc = 0; arc < tails.length; arc++) {
    if (sourceSide[tails[arc]] > sourceSide[heads[arc]]) cutArcs.push(arc);
  }
  return cutArcs;
}
