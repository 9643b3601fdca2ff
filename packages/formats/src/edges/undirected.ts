import { type Amount, checkSize, FlowError } from '@preflow/core';
import type { NetworkFile } from '../network-file.js';
import { needsCosts } from '../options.js';
import type { Context, Parsed } from '../reader.js';

type BothWays = Pick<NetworkFile, 'network' | 'twins' | 'costs' | 'lowerBounds'>;

/** Why an edge's cost or lower bound makes no sense in both directions, if it does not. */
function findFault(
  { network, names, costs, lowerBounds }: Parsed,
  edge: number,
): string | undefined {
  const isNegative = costs !== undefined && costs[edge] < 0;
  if (!isNegative && !(lowerBounds !== undefined && lowerBounds[edge] > 0)) return undefined;
  const ends = `${names.describe(network.tails[edge])} – ${names.describe(network.heads[edge])}`;
  const what = isNegative
    ? `the negative cost ${costs[edge]}`
    : `the lower bound ${lowerBounds?.[edge]}`;
  return `The undirected edge ${ends} has ${what}, which only a directed edge can have.`;
}

/** Appends an opposite arc for each of the given edges, so that every edge keeps its id. O(E). */
export function addWaysBack(
  parsed: Parsed,
  edges: readonly number[] | 'all',
  { options, doubts }: Context,
): BothWays {
  const { network } = parsed;
  const edgeCount = network.tails.length;
  const arcCount = edgeCount + (edges === 'all' ? edgeCount : edges.length);
  if (arcCount === edgeCount) return { network, twins: undefined };
  checkSize(network.nodeCount, arcCount);

  const tails = new Int32Array(arcCount);
  const heads = new Int32Array(arcCount);
  const twins = new Int32Array(arcCount).fill(-1);
  tails.set(network.tails);
  heads.set(network.heads);
  let fault: string | undefined;
  for (let arc = edgeCount; arc < arcCount; arc++) {
    const edge = edges === 'all' ? arc - edgeCount : edges[arc - edgeCount];
    tails[arc] = heads[edge];
    heads[arc] = tails[edge];
    twins[arc] = edge;
    twins[edge] = arc;
    fault ??= findFault(parsed, edge);
  }
  if (fault !== undefined && needsCosts(options)) throw new FlowError('INVALID_NETWORK', fault);
  if (fault !== undefined) doubts.push(['costsLeftOut', fault]);

  const extend = (amounts: ArrayLike<Amount>): ArrayLike<Amount> => {
    const all: Record<number, Amount> & ArrayLike<Amount> = Array.isArray(amounts)
      ? new Array<Amount>(arcCount)
      : new Float64Array(arcCount);
    for (let arc = 0; arc < arcCount; arc++) all[arc] = amounts[arc < edgeCount ? arc : twins[arc]];
    return all;
  };
  const { costs, lowerBounds }: Partial<Parsed> = fault === undefined ? parsed : {};
  return {
    network: { nodeCount: network.nodeCount, tails, heads, capacities: extend(network.capacities) },
    twins,
    costs: costs && extend(costs),
    lowerBounds: lowerBounds && extend(lowerBounds),
  };
}
