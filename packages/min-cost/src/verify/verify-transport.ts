import { type Amount, guardMemory, type Network } from '@preflow/core';
import { sum } from '@preflow/core/internal';
import { opposite } from '../lanes.js';
import type { NetworkTransportOptions } from '../options.js';
import { readNetworkTable } from '../transport/input.js';
import { countFlows } from './counted-flow.js';
import type { TransportVerdict } from './verdict.js';
import { verifyMinCostFlow } from './verify-min-cost-flow.js';
import { type AnyFault, withMessages } from './wording.js';

/**
 * Checks that `flows` ship as much as can be shipped, and that no such plan is better. It takes the
 * problem as `networkTransport` does, and shares no search with it. O(V·E) at worst.
 *
 * @throws `FlowError` if the problem is invalid. What is wrong with the flows is in `violations`.
 */
export function verifyTransport(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  options?: NetworkTransportOptions,
): TransportVerdict {
  return guardMemory('this verification', () => {
    const { lanes, maximize } = readNetworkTable(network, costs, supplies, demands, options);
    const limits = [...Array.from(supplies), ...Array.from(demands, opposite)];
    const verdict = verifyMinCostFlow(lanes.network, lanes.costs, flows, {
      supplies: limits,
      partial: true,
    });
    const { scale, units } = countFlows(network, costs, flows);
    const faults = verdict.violations.map((fault) => inOwnNodes(fault, network.nodeCount));
    return {
      ...verdict,
      cost: maximize ? opposite(verdict.cost) : verdict.cost,
      shipped: scale.toAmount(sum(units)),
      violations: withMessages(network, faults),
    };
  });
}

/** A fault with each row and each column as the node that it is. */
function inOwnNodes(fault: AnyFault, nodeCount: number): AnyFault {
  const own = (node: number): number => node % nodeCount;
  if ('node' in fault) return { ...fault, node: own(fault.node) };
  if ('nodes' in fault) return { ...fault, nodes: fault.nodes.map(own) };
  return 'paths' in fault ? { ...fault, paths: fault.paths.map((path) => path.map(own)) } : fault;
}
