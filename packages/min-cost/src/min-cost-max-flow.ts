import {
  type Amount,
  checkOptions,
  invalidOption,
  isCapacity,
  type Network,
  SINK,
  SOURCE,
  terminalRoles,
  type Terminals,
} from '@preflow/core';
import { checkOptionNames, flowError, formatUnits, least, sum } from '@preflow/core/internal';
import { checkFeasible, hasLowerBounds, leastUnsent } from './feasible-flow.js';
import { type Priced, solveWithHubs, type Spoke } from './hubs.js';
import { checkInput } from './input.js';
import { type MinCostControls, type MinCostMaxFlowOptions, readMethod } from './options.js';
import type { KindOf, MinCostFlowResult, MinCostMaxFlowResult } from './results.js';
import { Run, type Steps } from './run.js';
import { scalesOf } from './solve.js';
import type { Context } from './task.js';

const OPTION_NAMES = ['limit', 'lowerBounds', 'method'];

/**
 * Sends all that can go from `source` to `sink`, or `limit` if that is less, at the least cost. A
 * cycle of negative cost is filled.
 *
 * @throws `INFEASIBLE` if no such flow meets the lower bounds. Otherwise `UNBOUNDED` if infinite arcs
 * join the terminals and there is no limit, or if a cycle of infinite arcs has a negative cost. Its
 * `path` shows them.
 */
export function minCostMaxFlow<A extends Amount = number, C extends Amount = Amount>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<C>,
  options?: MinCostMaxFlowOptions,
): MinCostMaxFlowResult<KindOf<A, C>> {
  const run = new Run();
  return run.finish(steps(run, { network, source, sink, costs }, options)) as MinCostMaxFlowResult<
    KindOf<A, C>
  >;
}

/** `minCostMaxFlow` in short slices, as `minCostFlowAsync`. */
export function minCostMaxFlowAsync<A extends Amount = number, C extends Amount = Amount>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<C>,
  options?: MinCostMaxFlowOptions & MinCostControls,
): Promise<MinCostMaxFlowResult<KindOf<A, C>>> {
  const run = new Run();
  return run.finishInSlices(
    steps(run, { network, source, sink, costs }, options),
    options,
  ) as Promise<MinCostMaxFlowResult<KindOf<A, C>>>;
}

/** A network with costs and terminals. */
interface Given extends Priced {
  readonly source: Terminals;
  readonly sink: Terminals;
}

/** The same, once it has been checked. */
interface Route extends Given {
  /** 1 for a source, -1 for a sink, and 0 for any other node. */
  readonly signs: readonly bigint[];
  /** Counted. */
  readonly limit?: bigint;
}

function* steps(
  run: Run,
  given: Given,
  options: MinCostMaxFlowOptions = {},
): Steps<MinCostMaxFlowResult<Amount>> {
  checkOptions(options, '{ limit: 10 }');
  checkOptionNames(options, OPTION_NAMES);
  if ('supplies' in options && options.supplies !== undefined) {
    // Ignoring them would answer another question than the one that was asked.
    throw invalidOption('supplies', options.supplies, 'left out, or given to minCostFlow');
  }
  const { network, costs, source, sink } = given;
  const { limit = Infinity, lowerBounds } = options;
  const method = readMethod(options.method);
  checkInput(network, costs, { lowerBounds });
  const roles = terminalRoles(network.nodeCount, source, sink);
  checkLimit(limit, costs);
  const scales = scalesOf(costs, network.capacities, lowerBounds ?? [], [limit]);
  const context = { run, method, ...scales };
  const route = {
    ...given,
    lowerBounds,
    signs: Array.from(roles, (role) => (role === SOURCE ? 1n : role === SINK ? -1n : 0n)),
    limit: limit === Infinity ? undefined : scales.amounts.count(limit),
  };
  if (hasLowerBounds(route)) yield* checkLowerBounds(route, context);
  const units = yield* largestValue(route, context);
  const result = yield* send(route, units, context);
  const { value, exact } = scales.amounts.measure(units);
  return { value, ...result, exact: exact && result.exact };
}

function checkLimit(limit: Amount, costs: ArrayLike<Amount>): void {
  if (!isCapacity(limit)) throw invalidOption('limit', limit, 'a number or a bigint from 0 up');
  if (limit === Infinity || costs.length === 0 || typeof limit === typeof costs[0]) return;
  throw invalidOption('limit', limit, `a ${typeof costs[0]}, as the costs are`);
}

/** Throws `INFEASIBLE` unless some flow from the sources to the sinks meets the lower bounds. */
function* checkLowerBounds(route: Route, context: Context): Steps<void> {
  const { signs, limit, lowerBounds = [] } = route;
  const { amounts } = context;
  let plenty = 1n;
  for (let arc = 0; arc < lowerBounds.length; arc++) plenty += amounts.count(lowerBounds[arc]);
  const taken = signs.map((sign) => (sign < 0n ? -plenty : 0n));
  const sent = signs.map((sign) => (sign > 0n ? plenty : 0n));
  yield* checkFeasible(route, taken, sent, context);
  if (limit === undefined) return;

  // What cannot go round in cycles has to come from the sources.
  const forced = yield* leastUnsent(
    route,
    signs.map(() => 0n),
    context,
  );
  if (forced <= limit) return;
  throw flowError(
    'INFEASIBLE',
    () =>
      `The lower bounds need a flow of ${formatUnits(amounts, forced)}, but the limit is ${formatUnits(amounts, limit)}.`,
    { nodes: [...signs.keys()].filter((node) => signs[node] > 0n) },
  );
}

/** The value of a maximum flow, or the limit, counted exactly. */
function* largestValue(route: Route, context: Context): Steps<bigint> {
  const { network, source, sink, signs } = route;
  let ceiling = route.limit;
  if (ceiling === undefined) {
    const { value, exact } = yield* context.run.maxFlow(network, source, sink);
    ceiling = context.amounts.count(value);
    if (exact && !hasLowerBounds(route)) return ceiling;
    ceiling = 2n * ceiling + 1n;
  }
  const supplies = signs.map((sign) => sign * ceiling);
  const offered = sum(supplies.filter((supply) => supply > 0n));
  return least(ceiling, offered - (yield* leastUnsent(route, supplies, context)));
}

/** The cheapest flow of a value. Several sources share it through a hub, as several sinks do. */
function* send(route: Route, value: bigint, context: Context): Steps<MinCostFlowResult<Amount>> {
  const { signs } = route;
  const terminals = [...signs.keys()].filter((node) => signs[node] !== 0n);
  if (terminals.length === 2) {
    const supplies = signs.map((sign) => sign && sign * value);
    return (yield* solveWithHubs(route, [], supplies, context)).result;
  }
  const spokes = terminals.map((node): Spoke => {
    const [tail, head] = signs[node] > 0n ? [signs.length, node] : [node, signs.length + 1];
    return { tail, head, capacity: Infinity };
  });
  const supplies = [...signs.map(() => 0n), value, -value];
  return (yield* solveWithHubs(route, spokes, supplies, context)).result;
}
