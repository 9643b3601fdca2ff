import type { ArcLists } from './reachable.js';

/** A directed graph in compressed form, which remembers its arcs' ids. */
export interface Adjacency extends ArcLists {
  /** By slot, the arc's id. */
  readonly arc: Int32Array;
}

/** Groups arcs by their tails, keeping their order. O(V + E). */
export function buildAdjacency(
  nodeCount: number,
  tails: ArrayLike<number>,
  heads: ArrayLike<number>,
): Adjacency {
  const first = new Int32Array(nodeCount + 1);
  for (let id = 0; id < tails.length; id++) first[tails[id]]++;
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const arc = new Int32Array(tails.length);
  const head = new Int32Array(tails.length);
  for (let id = tails.length - 1; id >= 0; id--) {
    const slot = --first[tails[id]];
    arc[slot] = id;
    head[slot] = heads[id];
  }
  return { first, arc, head };
}
