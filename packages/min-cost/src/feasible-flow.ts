import { type Amount, FlowError, type Flows } from '@preflow/core';
import {
  type Asking,
  findShortage,
  routeSupplies,
  shortageError,
  withTerminals,
} from '@preflow/core/internal';
import type { Steps } from './run.js';
import type { Context, Task } from './task.js';

/** A network and its supplies, counted in doubles or in bigints. */
interface Counted {
  readonly nodeCount: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  readonly capacities: Float64Array | bigint[];
  readonly supplies: Float64Array | bigint[];
}

/** A network with its lower bounds, in the caller's numbers. */
export type Arcs = Pick<Task, 'network' | 'lowerBounds'>;

/**
 * Some flow that meets the supplies, by the engine. If there is none it throws a bare `INFEASIBLE`,
 * since the reason is told in the caller's own bounds, by `checkFeasible`.
 */
export function* feasibleFlow(problem: Counted, { run }: Context): Steps<Flows<Amount>> {
  const { tails, supplies } = problem;
  let total = 0n;
  for (const supply of supplies) if (supply > 0) total += BigInt(supply);
  if (total === 0n) {
    const { length } = tails;
    return Array.isArray(supplies) ? new Array<bigint>(length).fill(0n) : new Float64Array(length);
  }
  const { value, flows } = yield* run.maxFlow(...withTerminals(problem, supplies));
  if (BigInt(value) === total) return flows.slice(0, tails.length);
  throw noFlow();
}

/** The bare error for a problem that has no flow. */
export function noFlow(): FlowError {
  return new FlowError('INFEASIBLE', 'No flow meets the supplies and lower bounds.');
}

/** Whether an error says that a problem has no flow. */
export function isInfeasible(error: unknown): boolean {
  return error instanceof FlowError && error.code === 'INFEASIBLE';
}

/** Throws `INFEASIBLE`, with its proof, unless each node can send between `least` and `most`. */
export function* checkFeasible(
  { network, lowerBounds }: Arcs,
  least: readonly bigint[],
  most: readonly bigint[],
  context: Context,
): Steps<void> {
  const scale = context.amounts;
  const shortage = yield* answer(
    findShortage({ network, lowerBounds, scale }, least, most),
    context,
  );
  if (shortage) throw shortageError(shortage, scale);
}

/** How much of the supplies is left, once as much as possible has gone to the demands. */
export function* leastUnsent(
  { network, lowerBounds }: Arcs,
  supplies: readonly bigint[],
  context: Context,
): Steps<bigint> {
  const routing = routeSupplies({ network, lowerBounds, scale: context.amounts }, supplies);
  return (yield* answer(routing, context)).unsent;
}

/** Finds the maximum flows that some work asks for. */
export function* answer<Result>(asking: Asking<Result>, { run }: Context): Steps<Result> {
  let next = asking.next();
  while (!next.done) next = asking.next(yield* run.maxFlow(...next.value));
  return next.value;
}

/** Whether any arc must carry something. */
export function hasLowerBounds({ lowerBounds = [] }: Arcs): boolean {
  return Array.prototype.some.call(lowerBounds, Boolean);
}
