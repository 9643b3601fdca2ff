import {
  type Amount,
  FlowError,
  guardMemory,
  INNER,
  type Network,
  optionalTerminals,
  SINK,
  SOURCE,
  terminalRoles,
  type Terminals,
} from '@preflow/core/internal';
import { minCut } from '@preflow/push-relabel';
import { globalMinCut } from './global-min-cut.js';
import { globalNodeCut } from './global-node-cut.js';
import { markedNodes } from './graph/adjacency.js';
import { bothWays, withExits } from './graph/derive.js';
import { type ConnectivityOptions, readUndirected, withUnitCapacities } from './graph/shape.js';

/** What follows the network: a source and a sink, or neither, and then the options. */
export type ConnectivityArguments<Terminal = Terminals> =
  | [source?: Terminal, sink?: Terminal, options?: ConnectivityOptions]
  | [options?: ConnectivityOptions];

/**
 * Counts the paths from `source` to `sink` that share no arc, which is the fewest arcs whose loss
 * leaves none. With no terminals, it is the least such count over all pairs of nodes. Each of
 * several parallel arcs counts, and capacities are ignored.
 */
export function edgeConnectivity(network: Network<Amount>, ...rest: ConnectivityArguments): number {
  return connectivity(network, rest, globalMinCut, minCut);
}

/**
 * Counts the paths from `source` to `sink` that share no other node. All the arcs that join the
 * two count as one path. With no terminals, it is the least such count over all pairs of nodes,
 * which is the `value` of `globalNodeCut`. Capacities are ignored.
 */
export function nodeConnectivity(network: Network<Amount>, ...rest: ConnectivityArguments): number {
  return connectivity(network, rest, globalNodeCut, nodeCut);
}

function connectivity(
  network: Network<Amount>,
  rest: ConnectivityArguments,
  overall: (unit: Network, options: ConnectivityOptions) => { value: number },
  between: (unit: Network<Amount>, source: Terminals, sink: Terminals) => { value: Amount },
): number {
  return guardMemory('this connectivity', () => {
    const unit = withUnitCapacities(network);
    const { terminals, options } = optionalTerminals<Terminals, ConnectivityOptions>(rest);
    const undirected = readUndirected(options);
    if (terminals) {
      const arcs = undirected ? bothWays(unit, unit.capacities) : unit;
      return Number(between(arcs, ...terminals).value);
    }
    if (unit.nodeCount > 0) return unit.nodeCount === 1 ? 0 : overall(unit, { undirected }).value;
    throw new FlowError(
      'INVALID_NETWORK',
      'Connectivity needs at least 1 node, but there are none.',
    );
  });
}

/** The fewest inner nodes that part the terminals, and one more if an arc joins them. */
function nodeCut(unit: Network<Amount>, source: Terminals, sink: Terminals): { value: number } {
  const { nodeCount, tails, heads } = unit;
  const roles = terminalRoles(nodeCount, source, sink);
  const inner = markedNodes(roles.map((role) => Number(role === INNER)));
  const { split } = withExits(unit, inner);
  const capacities = new Float64Array(split.tails.length).fill(1);
  let direct = 0;
  for (let arc = 0; arc < tails.length; arc++) {
    if (roles[tails[arc]] !== SOURCE || roles[heads[arc]] !== SINK) continue;
    capacities[arc] = 0;
    direct = 1;
  }
  return { value: direct + minCut({ ...split, capacities }, source, sink).value };
}
