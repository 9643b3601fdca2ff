import type { Amount, Network } from '@preflow/core';
import type { Units } from '../amounts/units.js';

/**
 * Exact integers for the searches in this folder. When sums outgrow a double the entries are
 * bigints, so those searches only add, subtract and compare them, which works on both.
 */
export type Integers = Float64Array;

/** A residual graph like the engine's, except that it can hold bigints. */
export interface PairedGraph {
  /** A node's arcs are `firstArc[v]..firstArc[v+1]-1`. */
  readonly firstArc: Int32Array;
  /** The node that each arc enters. */
  readonly head: Int32Array;
  /** Each arc's opposite. */
  readonly reverse: Int32Array;
  /** How much more each arc can take. */
  readonly residual: Integers;
}

/** So many zeros, of the same kind as `like`. */
export function zerosLike(like: Units, length: number): Integers {
  if (!Array.isArray(like)) return new Float64Array(length);
  return new Array<bigint>(length).fill(0n) as unknown as Integers;
}

/** Builds the residual graph of no flow. Two opposite arcs side by side share one pair. */
export function pairArcs(
  { nodeCount, tails, heads }: Network<Amount>,
  units: Units,
  undirected: boolean,
): PairedGraph {
  const capacities = units as Integers;
  const arcCount = tails.length;
  const hasTwin = (arc: number): boolean =>
    !undirected &&
    arc + 1 < arcCount &&
    tails[arc + 1] === heads[arc] &&
    heads[arc + 1] === tails[arc];

  const firstArc = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc += hasTwin(arc) ? 2 : 1) {
    firstArc[tails[arc]]++;
    firstArc[heads[arc]]++;
  }
  for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];

  const head = new Int32Array(firstArc[nodeCount]);
  const reverse = new Int32Array(head.length);
  const residual = zerosLike(units, head.length);
  for (let arc = 0; arc < arcCount; arc++) {
    const forward = --firstArc[tails[arc]];
    const backward = --firstArc[heads[arc]];
    head[forward] = heads[arc];
    head[backward] = tails[arc];
    reverse[forward] = backward;
    reverse[backward] = forward;
    residual[forward] = capacities[arc];
    if (undirected) residual[backward] = capacities[arc];
    else if (hasTwin(arc)) residual[backward] = capacities[++arc];
  }
  return { firstArc, head, reverse, residual };
}

/** A copy with every arc turned round. */
export function transpose(graph: PairedGraph): PairedGraph {
  const residual = graph.residual.slice();
  for (let arc = 0; arc < residual.length; arc++) {
    residual[arc] = graph.residual[graph.reverse[arc]];
  }
  return { ...graph, residual };
}
