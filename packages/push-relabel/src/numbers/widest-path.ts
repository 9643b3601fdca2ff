import {
  type FlowError,
  flowError,
  NONE,
  SINK,
  SLICE_WORK,
  SOURCE,
  type Steps,
} from '@preflow/core/internal';
import type { Problem } from '../problem.js';

/** Capacities are ranked by their binary exponent, from 1 up. The top rank is Infinity's alone. */
const RANK_OF_ONE = 1075;
const INFINITE_RANK = 2100;

/**
 * Finds the widest path, to within a factor of two, by opening arcs in falling order of rank. Returns
 * the source side of a cut in which no arc is more than about twice as wide as that path, so that its
 * capacity is at most about 2E times the flow's value. O(V + E).
 *
 * @throws `UNBOUNDED` if infinite arcs alone lead to a sink.
 */
export function* findBottleneck(problem: Problem): Steps<Uint8Array> {
  const { nodeCount, tails, heads, capacities, roles } = problem;
  // An arc is first in the list of its tail, and then in that of its rank.
  const next = new Int32Array(tails.length);
  const ofNode = listByTail(problem, next);
  const ofRank = new Int32Array(INFINITE_RANK + 1).fill(NONE);
  const reachedAt = new Int16Array(nodeCount);
  const parent = new Int32Array(nodeCount).fill(NONE);
  const open: number[] = [];
  let rank = INFINITE_RANK;

  /** Crosses an arc, and returns false if it leads to a sink. */
  const cross = (arc: number): boolean => {
    const node = heads[arc];
    if (reachedAt[node] > 0) return true;
    parent[node] = tails[arc];
    reachedAt[node] = rank;
    open.push(node);
    if (roles[node] !== SINK) return true;
    if (rank === INFINITE_RANK) throw unbounded(parent, node);
    return false;
  };

  /** Crosses a node's arcs of the present rank or higher, and lists the others. Returns false at a sink. */
  const expand = (node: number, wide: number): boolean => {
    for (let arc = ofNode[node], after; arc !== NONE; arc = after) {
      after = next[arc];
      if (reachedAt[heads[arc]] > 0) continue;
      const own = capacities[arc] >= wide ? rank : rankOf(capacities[arc]);
      if (own < rank) [next[arc], ofRank[own]] = [ofRank[own], arc];
      else if (!cross(arc)) return false;
    }
    return true;
  };

  for (let node = roles.indexOf(SOURCE); node >= 0; node = roles.indexOf(SOURCE, node + 1)) {
    reachedAt[node] = rank;
    open.push(node);
  }
  search: for (let expanded = 0; rank > 0; rank--) {
    for (let arc = ofRank[rank]; arc !== NONE; arc = next[arc]) if (!cross(arc)) break search;
    if (expanded === open.length) continue;
    // The top rank's width is past the largest double, and so is Infinity.
    for (const wide = 2 ** (rank - RANK_OF_ONE); expanded < open.length; expanded++) {
      if (expanded % SLICE_WORK === 0) yield;
      if (!expand(open[expanded], wide)) break search;
    }
  }
  const side = new Uint8Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) side[node] = Number(reachedAt[node] > rank);
  yield;
  return side;
}

/** Links each node's arcs with a capacity above 0, in order of id. Returns the first of each. */
function listByTail({ nodeCount, tails, capacities }: Problem, next: Int32Array): Int32Array {
  const first = new Int32Array(nodeCount).fill(NONE);
  for (let arc = tails.length - 1; arc >= 0; arc--) {
    if (capacities[arc] === 0) continue;
    next[arc] = first[tails[arc]];
    first[tails[arc]] = arc;
  }
  return first;
}

function rankOf(capacity: number): number {
  return RANK_OF_ONE + Math.floor(Math.log2(capacity));
}

function unbounded(parent: Int32Array, sink: number): FlowError {
  const path: number[] = [];
  for (let node = sink; node !== NONE; node = parent[node]) path.push(node);
  path.reverse();
  return flowError(
    'UNBOUNDED',
    (names) =>
      `The flow is unbounded: every capacity on the path ${names.path(path)} is infinite. Give one of them a limit.`,
    { path },
  );
}
