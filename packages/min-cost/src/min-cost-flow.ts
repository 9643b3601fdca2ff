import { type Amount, checkOptions, type Network } from '@preflow/core';
import { checkOptionNames, checkSupplyTotal, sum } from '@preflow/core/internal';
import { checkInput } from './input.js';
import { type MinCostControls, type MinCostFlowOptions, readMethod } from './options.js';
import type { MinCostFlowResult } from './results.js';
import { Run, type Steps } from './run.js';
import { scalesOf, solve } from './solve.js';

const OPTION_NAMES = ['supplies', 'lowerBounds', 'method'];

/**
 * Finds the cheapest flow within every arc's bounds in which each node sends its supply more than
 * it receives. `costs[arc]` is the price of one unit, of either sign.
 *
 * @throws `INFEASIBLE` if there is no such flow, with the `nodes` that prove it. Otherwise
 * `UNBOUNDED` if a cycle of infinite arcs has a negative cost, with that cycle as its `path`.
 */
export function minCostFlow<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  options?: MinCostFlowOptions,
): MinCostFlowResult<A> {
  const run = new Run();
  return run.finish(steps(run, network, costs, options));
}

/**
 * `minCostFlow` in short slices, between which the event loop runs. The result is the same. Leave
 * the arrays unchanged until the promise settles.
 */
export function minCostFlowAsync<A extends Amount = number>(
  network: Network<A>,
  costs: ArrayLike<Amount>,
  options?: MinCostFlowOptions & MinCostControls,
): Promise<MinCostFlowResult<A>> {
  const run = new Run();
  return run.finishInSlices(steps(run, network, costs, options), options);
}

function* steps<A extends Amount>(
  run: Run,
  network: Network<A>,
  costs: ArrayLike<Amount>,
  options: MinCostFlowOptions = {},
): Steps<MinCostFlowResult<A>> {
  checkOptions(options, '{ supplies, lowerBounds }');
  checkOptionNames(options, OPTION_NAMES);
  const method = readMethod(options.method);
  checkInput(network, costs, options);
  yield;
  const { lowerBounds, supplies: given = [] } = options;
  const scales = scalesOf<A>(costs, network.capacities, lowerBounds ?? [], given);
  const supplies = new Map<number, bigint>();
  for (let node = 0; node < given.length; node++) {
    if (given[node]) supplies.set(node, scales.amounts.count(given[node]));
  }
  checkSupplyTotal(sum([...supplies.values()]), scales.amounts, network.nodeCount);
  return yield* solve({ network, costs, lowerBounds, supplies }, { run, method, ...scales });
}
