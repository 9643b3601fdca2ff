import {
  type Amount,
  checkOptions,
  type Flows,
  invalidOption,
  isCapacity,
  type Network,
  SINK,
  SOURCE,
  terminalRoles,
  type Terminals,
} from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import { checkInput } from './input.js';
import { type MinCostControls, type MinCostMaxFlowOptions, readMethod } from './options.js';
import type { MinCostMaxFlowResult } from './results.js';
import { Run, type Steps } from './run.js';
import { scalesOf, solve } from './solve.js';
import type { Context } from './task.js';

const OPTION_NAMES = ['limit', 'method'];

/**
 * Sends all that can go from `source` to `sink`, or `limit` if that is less, at the least cost. A
 * cycle of negative cost is filled.
 *
 * @throws `UNBOUNDED` if infinite arcs join the terminals and there is no limit, or if a cycle of
 * infinite arcs has a negative cost. Its `path` shows them.
 */
export function minCostMaxFlow<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  options?: MinCostMaxFlowOptions,
): MinCostMaxFlowResult<A> {
  const run = new Run();
  return run.finish(steps(run, { network, source, sink, costs }, options));
}

/** `minCostMaxFlow` in short slices, as `minCostFlowAsync`. */
export function minCostMaxFlowAsync<A extends Amount = number>(
  network: Network<A>,
  source: Terminals,
  sink: Terminals,
  costs: ArrayLike<Amount>,
  options?: MinCostMaxFlowOptions & MinCostControls,
): Promise<MinCostMaxFlowResult<A>> {
  const run = new Run();
  return run.finishInSlices(steps(run, { network, source, sink, costs }, options), options);
}

/** A network with costs and terminals. */
interface Route<T extends Terminals = Terminals> {
  readonly network: Network<Amount>;
  readonly source: T;
  readonly sink: T;
  readonly costs: ArrayLike<Amount>;
}

function* steps<A extends Amount>(
  run: Run,
  given: Route,
  options: MinCostMaxFlowOptions = {},
): Steps<MinCostMaxFlowResult<A>> {
  checkOptions(options, '{ limit: 10 }');
  checkOptionNames(options, OPTION_NAMES);
  for (const [name, value] of Object.entries(options)) {
    // Ignoring these would answer another question than the one that was asked.
    if ((name === 'supplies' || name === 'lowerBounds') && value !== undefined) {
      throw invalidOption(name, value, 'left out, or given to minCostFlow');
    }
  }
  const { network, costs, source, sink } = given;
  const { limit = Infinity } = options;
  const method = readMethod(options.method);
  checkInput(network, costs);
  const roles = terminalRoles(network.nodeCount, source, sink);
  if (!isCapacity(limit)) throw invalidOption('limit', limit, 'a number or a bigint from 0 up');
  const context = { run, method, ...scalesOf<A>(costs, network.capacities, [limit]) };
  checkKindOfLimit(limit, costs);

  const route =
    limit === Infinity && typeof source === 'number' && typeof sink === 'number'
      ? { network, costs, source, sink }
      : withOwnTerminals(given, roles, limit);
  // With no limit the caller's own network will do, and an error then names no added node.
  const units = yield* largestValue(limit === Infinity ? given : route, context);
  const supplies = new Map([
    [route.source, units],
    [route.sink, -units],
  ]);
  const result = yield* solve<A>({ ...route, supplies }, context);
  const { value, exact } = context.amounts.measure(units);
  return {
    value,
    cost: result.cost,
    exact: exact && result.exact,
    flows: result.flows.slice(0, network.tails.length) as Flows<A>,
    potentials: result.potentials.slice(0, network.nodeCount) as Flows<A>,
  };
}

function checkKindOfLimit(limit: Amount, costs: ArrayLike<Amount>): void {
  if (limit === Infinity || costs.length === 0 || typeof limit === typeof costs[0]) return;
  throw invalidOption('limit', limit, `a ${typeof costs[0]}, as the costs are`);
}

/** Adds a node that sends `limit` at most to the sources, and one that the sinks send to. */
function withOwnTerminals(
  { network, costs }: Route,
  roles: Uint8Array,
  limit: Amount,
): Route<number> {
  const source = network.nodeCount;
  const hub = source + 1;
  const sink = source + 2;
  const tails = Array.from(network.tails);
  const heads = Array.from(network.heads);
  const capacities = Array.from(network.capacities);
  const prices = Array.from(costs);
  const add = (tail: number, head: number, capacity: Amount): void => {
    tails.push(tail);
    heads.push(head);
    capacities.push(capacity);
    prices.push(0);
  };
  add(source, hub, limit);
  roles.forEach((role, node) => {
    if (role === SOURCE) add(hub, node, Infinity);
    if (role === SINK) add(node, sink, Infinity);
  });
  return {
    network: { nodeCount: sink + 1, tails, heads, capacities },
    costs: prices,
    source,
    sink,
  };
}

/** The value of a maximum flow, counted exactly. */
function* largestValue({ network, source, sink }: Route, { run, amounts }: Context): Steps<bigint> {
  const { value, exact } = yield* run.maxFlow(network, source, sink);
  if (exact) return amounts.count(value);
  const { nodeCount, tails, heads } = network;
  const capacities = Array.from(network.capacities, (capacity) =>
    capacity === Infinity ? Infinity : amounts.count(capacity),
  );
  return (yield* run.maxFlow<bigint>({ nodeCount, tails, heads, capacities }, source, sink)).value;
}
