import { type Amount, checkOptions, guardMemory, type Network } from '@preflow/core';
import { checkOptionNames, magnitude, sum } from '@preflow/core/internal';
import { checkInput } from '../input.js';
import type { Requirements } from '../options.js';
import { balances, type Counted, countFlows, listMoves, totalCost } from './counted-flow.js';
import { findNegativeCycle, type Move } from './negative-cycle.js';
import type { MinCostVerdict } from './verdict.js';
import { type AnyFault, withMessages } from './wording.js';

const OPTION_NAMES = ['supplies', 'lowerBounds'];

/**
 * Checks that `flows` meet the bounds and supplies, and that no cycle would make them cheaper. It
 * shares no search with the solvers, and needs no potentials. O(V·E) at worst.
 *
 * @throws `FlowError` if the problem is invalid. What is wrong with the flows is in `violations`.
 */
export function verifyMinCostFlow<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  requirements: Requirements = {},
): MinCostVerdict<A> {
  return guardMemory('this verification', () => {
    checkOptions(requirements, '{ supplies, lowerBounds }');
    checkOptionNames(requirements, OPTION_NAMES);
    checkInput(network, costs, requirements);
    const { lowerBounds = [], supplies = [] } = requirements;
    const counted = countFlows(network, costs, flows, lowerBounds, supplies);
    const faults = [
      ...counted.unread,
      ...boundFaults(network, lowerBounds, counted.amounts),
      ...balanceFaults(network, supplies, counted),
    ];
    const feasible = faults.length === 0;
    const cycle =
      feasible && findNegativeCycle(network.nodeCount, listMoves(network, lowerBounds, counted));
    if (cycle) faults.push(cycleFault(cycle, counted));
    return {
      feasible,
      optimal: faults.length === 0,
      ...totalCost(counted),
      violations: withMessages(network, faults),
    } as MinCostVerdict<A>;
  });
}

/** The fault that a negative cycle shows. */
export function cycleFault(
  cycle: readonly Move[],
  { prices }: Counted,
): AnyFault & { saving: Amount } {
  return {
    kind: 'negative-cycle',
    nodes: [cycle[0].from, ...cycle.map(({ to }) => to)],
    arcs: cycle.map(({ arc }) => arc),
    saving: prices.toAmount(-sum(cycle.map(({ cost }) => cost))),
  };
}

function* boundFaults(
  { capacities }: Network<Amount>,
  lowerBounds: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
): Generator<AnyFault> {
  for (let arc = 0; arc < flows.length; arc++) {
    const [flow, capacity] = [flows[arc], capacities[arc]];
    if (flow < 0) yield { kind: 'negative', arc, flow, capacity };
    else if (flow > capacity) yield { kind: 'capacity', arc, flow, capacity };
    else if (lowerBounds.length > 0 && flow < lowerBounds[arc]) {
      yield { kind: 'lower-bound', arc, flow, lowerBound: lowerBounds[arc] };
    }
  }
}

function* balanceFaults(
  network: Network<Amount>,
  supplies: ArrayLike<Amount>,
  counted: Counted,
): Generator<AnyFault> {
  const { scale } = counted;
  const { sent, allowed } = balances(network, counted);
  for (let node = 0; node < network.nodeCount; node++) {
    const supply = supplies.length > 0 ? supplies[node] : 0;
    if (magnitude(sent[node] - scale.count(supply)) <= allowed[node]) continue;
    yield supply
      ? { kind: 'supply', node, supply, sent: scale.toAmount(sent[node]) }
      : { kind: 'conservation', node, excess: scale.toAmount(-sent[node]) };
  }
}
