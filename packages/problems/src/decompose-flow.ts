import {
  type Amount,
  guardMemory,
  INNER,
  type Network,
  scaleOf,
  terminalRoles,
  type Terminals,
  verifyFlow,
} from '@preflow/core/internal';
import { refuseFlow } from './given-flow.js';
import { markedNodes } from './graph/adjacency.js';
import { type FlowPath, peelFlow } from './peel-flow.js';

/** A flow as a sum of paths and cycles. */
export interface Decomposition<A extends Amount = number> {
  /** The paths, each from a terminal that sends flow to one that receives it. */
  paths: FlowPath<A>[];
  /** The cycles. Each ends at the node where it starts. */
  cycles: FlowPath<A>[];
  /** Whether the amounts add up to each arc's flow with nothing rounded or left over. */
  exact: boolean;
}

/**
 * Splits a flow, maximum or not, into at most E simple paths and cycles. O(V + E) and the length of
 * the answer. Throws `INFEASIBLE` unless `verifyFlow` finds the flow feasible.
 */
export function decomposeFlow(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<number>,
): Decomposition;
/** The amounts are of the flows' kind, whatever the capacities are. */
export function decomposeFlow(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<bigint>,
): Decomposition<bigint>;
/** Flows whose type does not tell their kind are taken to be of the network's. */
export function decomposeFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<Amount>,
): Decomposition<A>;
export function decomposeFlow(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  flows: ArrayLike<Amount>,
): Decomposition<Amount> {
  return guardMemory('decomposing this flow', () => {
    const { feasible, violations } = verifyFlow(network, source, sink, flows);
    if (!feasible) throw refuseFlow(violations[0]);
    const scale = scaleOf(flows);
    const units = scale.countAll(flows);
    const supplies = new Array<bigint>(network.nodeCount).fill(0n);
    units.forEach((flow, arc) => {
      if (flow === 0n) return;
      supplies[network.tails[arc]] += flow;
      supplies[network.heads[arc]] -= flow;
    });

    // A rounded flow leaves crumbs at inner nodes. No path starts or ends there.
    const roles = terminalRoles(network.nodeCount, source, sink);
    const crumbs = markedNodes(
      roles.map((role, node) => Number(role === INNER && supplies[node] !== 0n)),
    );
    for (const node of crumbs) supplies[node] = 0n;

    const { paths, cycles } = peelFlow(network, units, supplies);
    const restore = (path: FlowPath<bigint>): FlowPath<Amount> => ({
      ...path,
      amount: scale.toAmount(path.amount),
    });
    return {
      paths: paths.map(restore),
      cycles: cycles.map(restore),
      exact:
        crumbs.length === 0 && paths.concat(cycles).every(({ amount }) => scale.isExact(amount)),
    };
  });
}
