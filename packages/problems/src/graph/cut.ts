import type { Amount, Network } from '@preflow/core';

/** A division of the nodes in two. */
export interface Cut {
  /** 1 for a node on the source's side, else 0. */
  sourceSide: Uint8Array;
  /** Every arc that leaves the source side, those of capacity 0 too, in order of id. */
  cutArcs: number[];
}

/** The cut with this source side. If `undirected`, the arcs that enter the side count too. O(E). */
export function cutAround(
  { tails, heads }: Network<Amount>,
  sourceSide: Uint8Array,
  undirected = false,
): Cut {
  const cutArcs: number[] = [];
  for (let arc = 0; arc < tails.length; arc++) {
    const step = sourceSide[tails[arc]] - sourceSide[heads[arc]];
    if (step > 0 || (undirected && step < 0)) cutArcs.push(arc);
  }
  return { sourceSide, cutArcs };
}
