import { type Amount, type FlowError, flowError, type Network } from '@preflow/core/internal';
import { buildAdjacency, pathBetween } from './adjacency.js';

/** The `UNBOUNDED` error for two nodes that a path of infinite arcs is known to join. */
export function unbounded(
  { nodeCount, tails, heads, capacities }: Network<Amount>,
  from: number,
  to: number,
  fault: string,
): FlowError {
  const backwards = buildAdjacency(nodeCount, heads, tails);
  const isInfinite = (slot: number): boolean => capacities[backwards.arc[slot]] === Infinity;
  const path = pathBetween(backwards, from, to, isInfinite);
  return flowError(
    'UNBOUNDED',
    (names) =>
      `${fault}. Every capacity on the path ${names.path(path)} is infinite. Give one of them a limit.`,
    { path },
  );
}
