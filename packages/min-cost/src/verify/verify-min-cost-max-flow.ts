import {
  type Amount,
  checkOptions,
  guardMemory,
  invalidOption,
  isCapacity,
  type Network,
  SINK,
  SOURCE,
  terminalRoles,
  type Terminals,
  verifyFlow,
} from '@preflow/core';
import { checkOptionNames, sum } from '@preflow/core/internal';
import { checkInput } from '../input.js';
import { balances, type Counted, countFlows, listMoves, totalCost } from './counted-flow.js';
import { findNegativeCycle, type Move } from './negative-cycle.js';
import type { MinCostMaxFlowVerdict } from './verdict.js';
import { cycleFault } from './verify-min-cost-flow.js';
import { type AnyFault, withMessages } from './wording.js';

const OPTION_NAMES = ['limit'];

/** The arc of a move that changes how much a terminal sends or takes. */
const NO_ARC = -1;

/**
 * Checks that `flows` send all that can be sent, or `limit` if that is less, and that no such flow
 * is cheaper. It shares no search with the solvers. O(V·E) at worst.
 *
 * @throws `FlowError` if the problem is invalid. What is wrong with the flows is in `violations`.
 */
export function verifyMinCostMaxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  options: { readonly limit?: Amount } = {},
): MinCostMaxFlowVerdict<A> {
  return guardMemory('this verification', () => {
    checkOptions(options, '{ limit: 10 }');
    checkOptionNames(options, OPTION_NAMES);
    const { limit = Infinity } = options;
    if (!isCapacity(limit)) throw invalidOption('limit', limit, 'a number or a bigint from 0 up');
    checkInput(network, costs);
    const roles = terminalRoles(network.nodeCount, source, sink);
    const counted = countFlows(network, costs, flows, [limit]);
    const { scale } = counted;
    const { sent, allowed } = balances(network, counted);

    // Each terminal may trade with a hub, which stands for all the sources or all the sinks.
    const moves = listMoves(network, [], counted);
    let faults: AnyFault[] = [];
    roles.forEach((role, node) => {
      const isInner = role !== SOURCE && role !== SINK;
      const share = role === SOURCE ? sent[node] : -sent[node];
      if (share < -allowed[node] || (isInner && share > allowed[node])) {
        faults.push({ kind: 'conservation', node, excess: scale.toAmount(-sent[node]) });
      }
      if (isInner) return;
      const [from, to] = role === SOURCE ? [roles.length, node] : [node, roles.length + 1];
      moves.push({ arc: NO_ARC, from, to, cost: 0n });
      if (share > allowed[node]) moves.push({ arc: NO_ARC, from: to, to: from, cost: 0n });
    });

    const ofSources = (counts: bigint[]): bigint =>
      sum(counts.filter((_, node) => roles[node] === SOURCE));
    const value = scale.toAmount(ofSources(sent));
    const room = limit === Infinity ? undefined : scale.count(limit) - ofSources(sent);
    const doubt = ofSources(allowed);
    if (room !== undefined && room < -doubt) faults.push({ kind: 'limit', value, limit });

    const { violations } = verifyFlow(network, source, sink, flows);
    faults = [
      ...violations.filter(({ kind }) => kind !== 'conservation' && kind !== 'augmenting-path'),
      ...faults,
    ];
    const feasible = faults.length === 0;
    const path = violations.find(({ kind }) => kind === 'augmenting-path');
    if (feasible && path && (room === undefined || room > doubt)) faults.push(path);
    const cycle = faults.length === 0 && findNegativeCycle(roles.length + 2, moves);
    if (cycle) faults.push(describeCycle(cycle, roles.length, counted));
    return {
      feasible,
      optimal: faults.length === 0,
      value,
      ...totalCost(counted),
      violations: withMessages(network, faults),
    } as MinCostMaxFlowVerdict<A>;
  });
}

/** A cycle through a hub is told as the paths between its terminals. */
function describeCycle(cycle: Move[], nodeCount: number, counted: Counted): AnyFault {
  const fault = cycleFault(cycle, counted);
  const start = cycle.findIndex(({ from }) => from >= nodeCount);
  if (start < 0) return fault;
  const paths: number[][] = [];
  for (const { from, to } of [...cycle.slice(start), ...cycle.slice(0, start)]) {
    if (from >= nodeCount) paths.push([]);
    if (to < nodeCount) paths[paths.length - 1].push(to);
  }
  return { kind: 'cheaper-terminals', paths, saving: fault.saving };
}
