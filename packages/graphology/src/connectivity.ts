import { optionalTerminals } from '@preflow/core/internal';
import * as problems from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { terminalIndices } from './keys.js';
import type { TerminalKeys } from './options.js';
import { inKeys } from './restate.js';
import { toShape } from './to-network.js';

/**
 * Counts the paths from `source` to `sink` that share no edge, which is the fewest edges whose loss
 * leaves none. With no terminals, it is the least such count over all pairs of nodes. Each of
 * several parallel edges counts, and no capacities are read.
 */
export function edgeConnectivity(
  graph: AbstractGraph,
  ...rest: problems.ConnectivityArguments<TerminalKeys>
): number {
  return connectivity(graph, rest, problems.edgeConnectivity);
}

/**
 * Counts the paths from `source` to `sink` that share no other node. All the edges that join the
 * two count as one path. With no terminals, it is the least such count over all pairs of nodes.
 */
export function nodeConnectivity(
  graph: AbstractGraph,
  ...rest: problems.ConnectivityArguments<TerminalKeys>
): number {
  return connectivity(graph, rest, problems.nodeConnectivity);
}

function connectivity(
  graph: AbstractGraph,
  rest: problems.ConnectivityArguments<TerminalKeys>,
  solve: typeof problems.edgeConnectivity,
): number {
  const { terminals, options } = optionalTerminals<TerminalKeys, problems.ConnectivityOptions>(
    rest,
  );
  const { indexed, settings } = toShape(graph, options);
  const [source, sink] = terminals ? terminalIndices(indexed, ...terminals) : [];
  return inKeys(indexed, () => solve(indexed.network, source, sink, settings));
}
