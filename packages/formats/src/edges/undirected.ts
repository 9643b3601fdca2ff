import { checkSize, FlowError } from '@preflow/core';
import type { NetworkFile } from '../network-file.js';
import { needsCosts } from '../options.js';
import type { Context, Parsed } from '../reader.js';
import { pickArcs } from './pick.js';

type BothWays = Pick<NetworkFile, 'network' | 'twins' | 'costs' | 'lowerBounds'>;

/** Why an edge's cost or lower bound makes no sense in both directions, if it does not. */
function findFault(parsed: Parsed, edge: number): string | undefined {
  const { network, names, costs, lowerBounds } = parsed;
  const [cost, least] = [costs?.[edge] ?? 0, lowerBounds?.[edge] ?? 0];
  if (cost >= 0 && least <= 0) return undefined;
  const ends = `${names.describe(network.tails[edge])} – ${names.describe(network.heads[edge])}`;
  const what = cost < 0 ? `the negative cost ${cost}` : `the lower bound ${least}`;
  return `The undirected edge ${ends} has ${what}, which only a directed edge can have.`;
}

/** Appends an opposite arc for each undirected edge, so that every edge keeps its id. O(E). */
export function addWaysBack(parsed: Parsed, { options, doubts }: Context): BothWays {
  const { network, undirectedEdges = [] } = parsed;
  const count = network.tails.length;
  const arcCount = count + (options.undirected ? count : undirectedEdges.length);
  if (arcCount === count) return { network, twins: undefined };
  checkSize(network.nodeCount, arcCount);
  const edgeOf = (at: number): number => (options.undirected ? at : undirectedEdges[at]);
  const edges = new Int32Array(arcCount).map((_, arc) => (arc < count ? arc : edgeOf(arc - count)));
  const { network: both, ...amounts } = pickArcs(parsed, edges, edges.subarray(0, count));
  const twins = new Int32Array(arcCount).fill(-1);
  let fault: string | undefined;
  for (let arc = count; arc < arcCount; arc++) {
    const edge = (twins[arc] = edges[arc]);
    twins[edge] = arc;
    both.tails[arc] = both.heads[edge];
    both.heads[arc] = both.tails[edge];
    fault ??= findFault(parsed, edge);
  }
  if (fault === undefined) return { network: both, twins, ...amounts };
  if (needsCosts(options)) throw new FlowError('INVALID_NETWORK', fault);
  doubts.push(['costsLeftOut', fault]);
  return { network: both, twins, costs: undefined, lowerBounds: undefined };
}
