import type { Amount, Network } from '@preflow/core';
import { buildAdjacency, flowError, markReachable } from '@preflow/core/internal';

/**
 * Throws `UNBOUNDED` if a solution shows a cycle of infinite arcs whose cost is negative.
 *
 * The solve gave each infinite arc a capacity above what any cheapest flow needs. If its potentials
 * still want more on such an arc, that arc is full, and with more than the supplies and the finite
 * arcs can bring it. So it is on a cycle of infinite arcs in use, none of positive reduced cost.
 *
 * @param wantsMore - Whether an arc's reduced cost is negative.
 * @param isInUse - Whether an arc's flow is above its lower bound.
 */
export function checkBounded(
  { nodeCount, tails, heads, capacities }: Network<Amount>,
  wantsMore: (arc: number) => boolean,
  isInUse: (arc: number) => boolean,
): void {
  let full = 0;
  while (full < tails.length && !(capacities[full] === Infinity && wantsMore(full))) full++;
  if (full === tails.length) return;

  // Searching backwards from the arc's tail leaves each node pointing at the next on the way there.
  const inward = buildAdjacency(nodeCount, heads, tails);
  const marks = new Uint8Array(nodeCount);
  const next = new Int32Array(nodeCount);
  marks[tails[full]] = 1;
  markReachable(
    inward,
    marks,
    (slot) => capacities[inward.arc[slot]] === Infinity && isInUse(inward.arc[slot]),
    next,
  );
  const path = [tails[full]];
  for (let node = heads[full]; node !== path[0]; node = next[node]) path.push(node);
  path.push(path[0]);
  throw flowError(
    'UNBOUNDED',
    (names) =>
      `The cost has no minimum: the cycle ${names.path(path)} costs less than nothing, and every capacity on it is infinite. Give one of them a limit, or raise a cost.`,
    { path },
  );
}
