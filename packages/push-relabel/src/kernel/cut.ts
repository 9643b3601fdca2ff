import {
  inBlocks,
  type MinCutResult,
  type ResidualGraph,
  type Scratch,
  SINK,
  SOURCE,
} from '@preflow/core';
import type { TypedNetwork } from './typed-network.js';

/** Which of the two extreme minimum cuts is wanted. */
export type CutSide = 'source' | 'sink';

/**
 * Once no excess can move on, the smallest side of a minimum cut is what the stranded excess and
 * the sources can reach, or else what can reach an absorbing node. This tells which.
 */
export function followsExcess(graph: ResidualGraph, near: CutSide): boolean {
  return (near === 'source') !== graph.turned;
}

/** The source side of the cut that has the nodes with a distance below V on its `near` side. */
export function sideOfReached(distances: Int32Array, roles: Uint8Array, near: CutSide): Uint8Array {
  const side = new Uint8Array(roles.length);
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
