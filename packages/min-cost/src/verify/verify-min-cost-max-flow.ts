import {
  type Amount,
  checkOptions,
  guardMemory,
  INNER,
  invalidOption,
  isCapacity,
  type Network,
  SOURCE,
  terminalRoles,
  type Terminals,
} from '@preflow/core';
import { checkOptionNames, sum } from '@preflow/core/internal';
import { checkInput } from '../input.js';
import type { MinCostMaxFlowOptions } from '../options.js';
import type { KindOf } from '../results.js';
import { Changes } from './changes.js';
import { balances, boundFaults, countFlows, totalCost } from './counted-flow.js';
import type { MinCostMaxFlowVerdict } from './verdict.js';
import { withMessages } from './wording.js';

const OPTION_NAMES = ['limit', 'lowerBounds'];

/**
 * Checks that `flows` send all that can be sent, or `limit` if that is less, and that no such flow
 * is cheaper. It shares no search with the solvers. O(V·E) at worst.
 *
 * @throws `FlowError` if the problem is invalid. What is wrong with the flows is in `violations`.
 */
export function verifyMinCostMaxFlow<A extends Amount = number, C extends Amount = Amount>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<C>,
  flows: ArrayLike<Amount>,
  options: Omit<MinCostMaxFlowOptions, 'method'> = {},
): MinCostMaxFlowVerdict<KindOf<A, C>> {
  return guardMemory('this verification', () => {
    checkOptions(options, '{ limit: 10 }');
    checkOptionNames(options, OPTION_NAMES);
    const { limit = Infinity, lowerBounds = [] } = options;
    if (!isCapacity(limit)) throw invalidOption('limit', limit, 'a number or a bigint from 0 up');
    checkInput(network, costs, { lowerBounds: options.lowerBounds });
    const roles = terminalRoles(network.nodeCount, source, sink);
    const counted = countFlows(network, costs, flows, lowerBounds, [limit]);
    const { scale } = counted;
    const { sent, allowed } = balances(network, counted);
    const changes = new Changes(network, lowerBounds, counted);

    const faults = boundFaults(network, lowerBounds, counted);
    roles.forEach((role, node) => {
      const share = role === SOURCE ? sent[node] : -sent[node];
      if (share < -allowed[node] || (role === INNER && share > allowed[node])) {
        faults.push({ kind: 'conservation', node, excess: scale.toAmount(-sent[node]) });
      }
      if (role !== INNER) changes.addTerminal(node, role === SOURCE, share, allowed[node]);
    });

    const ofSources = (counts: bigint[]): bigint =>
      sum(counts.filter((_, node) => roles[node] === SOURCE));
    const value = scale.toAmount(ofSources(sent));
    const room = limit === Infinity ? undefined : scale.count(limit) - ofSources(sent);
    const doubt = ofSources(allowed);
    if (room !== undefined && room < -doubt) faults.push({ kind: 'limit', value, limit });

    const feasible = faults.length === 0;
    const hasRoom = room === undefined || room > doubt;
    const better = feasible && ((hasRoom ? changes.larger() : undefined) ?? changes.cheaper());
    if (better) faults.push(better);
    return {
      feasible,
      optimal: faults.length === 0,
      value,
      ...totalCost(counted),
      violations: withMessages(network, faults),
    } as MinCostMaxFlowVerdict<KindOf<A, C>>;
  });
}
