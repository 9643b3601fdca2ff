import { type Amount, checkOptions, guardMemory, type Network } from '@preflow/core';
import { checkOptionNames, magnitude, totalsOf } from '@preflow/core/internal';
import { checkInput } from '../input.js';
import { readPartial, type Requirements } from '../options.js';
import type { KindOf } from '../results.js';
import { Changes } from './changes.js';
import { balances, boundFaults, countFlows, totalCost } from './counted-flow.js';
import type { MinCostVerdict } from './verdict.js';
import { withMessages } from './wording.js';

const OPTION_NAMES = ['supplies', 'lowerBounds', 'partial'];

/**
 * Checks that `flows` meet the bounds and supplies, and that no cycle would make them cheaper. With
 * `partial` they must send as much as the supplies allow. It shares no search with the solvers, and
 * needs no potentials. O(V·E) at worst.
 *
 * @throws `FlowError` if the problem is invalid. What is wrong with the flows is in `violations`.
 */
export function verifyMinCostFlow<A extends Amount = number, C extends Amount = Amount>(
  network: Network<A>,
  costs: ArrayLike<C>,
  flows: ArrayLike<Amount>,
  requirements: Requirements = {},
): MinCostVerdict<KindOf<A, C>> {
  return guardMemory('this verification', () => {
    checkOptions(requirements, '{ supplies, lowerBounds }');
    checkOptionNames(requirements, OPTION_NAMES);
    const partial = readPartial(requirements.partial);
    checkInput(network, costs, requirements);
    const { lowerBounds = [], supplies = new Uint8Array(network.nodeCount) } = requirements;
    const counted = countFlows(network, costs, flows, lowerBounds, supplies);
    const { scale } = counted;
    const limits = scale.countAll(supplies);
    const { leeway } = totalsOf(limits, supplies);
    const { sent, allowed } = balances(network, counted);
    const changes = new Changes(network, lowerBounds, counted);

    const faults = boundFaults(network, lowerBounds, counted);
    limits.forEach((limit, node) => {
      const [share, most] = [limit < 0n ? -sent[node] : sent[node], magnitude(limit)];
      const doubt = allowed[node] + (partial || limit === 0n ? 0n : leeway);
      if (partial && limit !== 0n) changes.addTerminal(node, limit > 0n, share, doubt, most);
      if (share <= most + doubt && share >= (partial ? 0n : most) - doubt) return;
      faults.push(
        limit === 0n
          ? { kind: 'conservation', node, excess: scale.toAmount(-sent[node]) }
          : { kind: 'supply', node, supply: supplies[node], sent: scale.toAmount(sent[node]) },
      );
    });
    const feasible = faults.length === 0;
    const better = feasible && ((partial ? changes.larger() : undefined) ?? changes.cheaper());
    if (better) faults.push(better);
    return {
      feasible,
      optimal: faults.length === 0,
      ...totalCost(counted),
      violations: withMessages(network, faults),
    } as MinCostVerdict<KindOf<A, C>>;
  });
}
