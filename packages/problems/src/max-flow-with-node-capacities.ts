import {
  type Amount,
  CAPACITY,
  checkAmounts,
  checkLength,
  checkNetwork,
  checkOneKind,
  guardMemory,
  type MaxFlowResult,
  type Network,
  SINK,
  terminalRoles,
  type Terminals,
} from '@preflow/core/internal';
import { type FlowOptions, maxFlow } from '@preflow/push-relabel';
import { markedNodes } from './graph/adjacency.js';
import { withExits } from './graph/derive.js';

/** A maximum flow, and a minimum cut that is made of arcs and nodes. */
export interface NodeCapacityResult<A extends Amount = number> extends MaxFlowResult<A> {
  /** 1 for a node on the source's side, else 0. The cut nodes are on it, unless they are sinks. */
  sourceSide: Uint8Array;
  /** The arcs in the cut, in order of id. */
  cutArcs: number[];
  /** The nodes in the cut, in order. Their capacities and those of `cutArcs` add up to `value`. */
  cutNodes: number[];
}

/**
 * Finds a maximum flow in which at most `nodeCapacities[v]` passes each node. That holds for the
 * terminals too: give `Infinity` for no limit.
 */
export function maxFlowWithNodeCapacities<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  nodeCapacities: ArrayLike<NoInfer<A> | number>,
  options?: FlowOptions,
): NodeCapacityResult<A>;
/** The same where only the nodes have bigints, because every arc is infinite. */
export function maxFlowWithNodeCapacities<A extends Amount = bigint>(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  nodeCapacities: ArrayLike<Amount>,
  options?: FlowOptions,
): NodeCapacityResult<A>;
export function maxFlowWithNodeCapacities(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  nodeCapacities: ArrayLike<Amount>,
  options?: FlowOptions,
): NodeCapacityResult<Amount> {
  return guardMemory('this flow with node capacities', () => {
    checkNetwork(network);
    const { nodeCount } = network;
    const arcCount = network.tails.length;
    const roles = terminalRoles(nodeCount, source, sink);
    checkAmounts('nodeCapacities', nodeCapacities, CAPACITY);
    checkLength('nodeCapacities', nodeCapacities, nodeCount, 'node');
    checkOneKind({ capacities: network.capacities, nodeCapacities });

    // A limited node gets an exit, behind an arc of its capacity. The others stay whole, so a path
    // that the engine reports as unbounded holds only the caller's own nodes and arcs.
    const limited = markedNodes(roles.map((_, node) => Number(nodeCapacities[node] !== Infinity)));
    const { split, exitOf } = withExits(network, limited);
    const capacities = Array.from(network.capacities).concat(
      limited.map((node) => nodeCapacities[node]),
    );
    const sinks = markedNodes(roles.map((role) => Number(role === SINK))).map(
      (node) => exitOf[node],
    );

    const result = maxFlow<Amount>({ ...split, capacities }, source, sinks, options);
    return {
      ...result,
      flows: result.flows.slice(0, arcCount),
      sourceSide: roles.map((role, node) => (role === SINK ? 0 : result.sourceSide[node])),
      cutArcs: result.cutArcs.filter((arc) => arc < arcCount),
      cutNodes: result.cutArcs.filter((arc) => arc >= arcCount).map((arc) => split.tails[arc]),
    };
  });
}
