import type { Amount, Network } from '@preflow/core';
import { buildAdjacency, flowError, markReachable } from '@preflow/core/internal';
import { type Flow, IN_USE } from './numbers/flow.js';
import type { Prices } from './numbers/prices.js';

/**
 * Throws `UNBOUNDED` if a solution shows a cycle of infinite arcs whose cost is negative.
 *
 * The solve gave each infinite arc a capacity above what any cheapest flow needs. If its potentials
 * still want more on such an arc, that arc is full, and with more than the supplies and the finite
 * arcs can bring it. So it is on a cycle of infinite arcs in use, none of positive reduced cost.
 */
export function checkBounded(
  { nodeCount, tails, heads, capacities }: Network<Amount>,
  flow: Flow,
  prices: Prices,
): void {
  if (capacities instanceof Float64Array && !capacities.includes(Infinity)) return;
  const states = flow.states();
  const isInUse = (arc: number): boolean => (states[arc] & IN_USE) !== 0;
  let full = states.indexOf(IN_USE);
  while (full >= 0 && !(capacities[full] === Infinity && prices.wantsMore(full))) {
    full = states.indexOf(IN_USE, full + 1);
  }
  if (full < 0) return;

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
