import {
  inBlocks,
  type MinCutResult,
  type ResidualGraph,
  type Scratch,
  SINK,
  SOURCE,
} from '@preflow/core';
import type { Search } from './search.js';
import type { TypedNetwork } from './typed-network.js';

/** Which of the two extreme minimum cuts is wanted. */
export type CutSide = 'source' | 'sink';

/** Whether the nodes on that side of the cut are those that the graph's excess reaches. */
export function followsExcess(graph: ResidualGraph, near: CutSide): boolean {
  return (near === 'source') !== graph.turned;
}

/**
 * The source side of an extreme minimum cut, once no excess can move on. One extreme is what the
 * stranded excess and the sources can reach; the other, what can reach an absorbing node.
 */
export function findSourceSide(
  search: Search,
  graph: ResidualGraph,
  roles: Uint8Array,
  near: CutSide,
  distances: Int32Array,
): Uint8Array {
  search.run(followsExcess(graph, near) ? 'from-excess' : 'to-deficit', distances);
  const side = new Uint8Array(graph.nodeCount);
  const reached = near === 'source' ? 1 : 0;
  inBlocks(side.length, (start, end) => {
    markSide(side, roles, distances, reached, start, end);
  });
  return side;
}

function markSide(
  side: Uint8Array,
  roles: Uint8Array,
  distances: Int32Array,
  reached: number,
  start: number,
  end: number,
): void {
  for (let node = start; node < end; node++) {
    const own = distances[node] < side.length ? reached : 1 - reached;
    side[node] = roles[node] === SOURCE ? 1 : roles[node] === SINK ? 0 : own;
  }
}

/** A cut, with its capacity as a plain sum of doubles. */
export type IntegerCut = Pick<MinCutResult, 'value' | 'sourceSide' | 'cutArcs'>;

/** Lists the arcs that leave the source side, in order of id, and adds up their capacities. */
export function measureCut(
  network: TypedNetwork,
  sourceSide: Uint8Array,
  scratch: Scratch,
): IntegerCut {
  const { tails, heads, capacities } = network;
  const found = scratch.int32(tails.length);
  let count = 0;
  inBlocks(tails.length, (start, end) => {
    count = findCutArcs(tails, heads, sourceSide, found, count, start, end);
  });
  const cutArcs = new Array<number>(count);
  let value = 0;
  inBlocks(count, (start, end) => {
    value += copyCutArcs(found, cutArcs, capacities, start, end);
  });
  scratch.used--;
  return { value, sourceSide, cutArcs };
}

/** No branch, since in a noisy picture it could not be predicted. Returns the new count. */
function findCutArcs(
  tails: Int32Array,
  heads: Int32Array,
  sourceSide: Uint8Array,
  found: Int32Array,
  count: number,
  start: number,
  end: number,
): number {
  for (let arc = start; arc < end; arc++) {
    found[count] = arc;
    count += sourceSide[tails[arc]] & ~sourceSide[heads[arc]];
  }
  return count;
}

function copyCutArcs(
  found: Int32Array,
  cutArcs: number[],
  capacities: Float64Array,
  start: number,
  end: number,
): number {
  let capacity = 0;
  for (let index = start; index < end; index++) {
    cutArcs[index] = found[index];
    capacity += capacities[found[index]];
  }
  return capacity;
}
