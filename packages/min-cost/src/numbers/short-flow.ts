import { type Amount, type Flows, powerOfTen } from '@preflow/core';
import {
  approximateAll,
  fitRuler,
  type Ruler,
  MARGIN,
  MAX_LOAD,
  type Scale,
} from '@preflow/core/internal';
import { solveIntegers } from '../methods.js';
import type { Steps } from '../run.js';
import type { Context, Task } from '../task.js';
import { type Flow, HAS_ROOM, IN_USE, type Listing, type Round } from './flow.js';

/** A task's amounts as the nearest doubles. Only the supplies are counted already. */
type Amounts = Readonly<Record<'capacities' | 'lowerBounds' | 'supplies', Float64Array>>;

/** A flow whose amounts doubles can count, as most are. */
export class ShortFlow<A extends Amount> implements Flow<A> {
  readonly #context: Context<A>;
  readonly #ruler: Ruler;
  readonly #floors: Float64Array;
  /** These three are counted from the lower bounds up. */
  readonly #capacities: Float64Array;
  readonly #supplies: Float64Array;
  #flows: Float64Array = new Float64Array(0);

  /** Gives nothing if doubles cannot count the task's amounts exactly. */
  static of<A extends Amount>(
    task: Task,
    costs: Float64Array,
    context: Context<A>,
  ): ShortFlow<A> | undefined {
    const given = {
      capacities: approximateAll(task.network.capacities),
      lowerBounds: approximateAll(task.lowerBounds ?? []),
      supplies: inDoubles(task.supplies, task.network.nodeCount),
    };
    const ruler = fitAmounts(context.amounts, given, costs);
    return ruler.exact ? new ShortFlow(task, ruler, given, context) : undefined;
  }

  private constructor({ network }: Task, ruler: Ruler, given: Amounts, context: Context<A>) {
    const { supplies } = given;
    const floors = ruler.countAll(given.lowerBounds);
    // The caller's own list will do if nothing in it changes.
    const isCounted = ruler.factor === 1 && ruler.limit === Infinity && floors.length === 0;
    const capacities = isCounted ? given.capacities : ruler.countAll(given.capacities);
    this.#context = context;
    this.#ruler = ruler;
    this.#floors = floors;
    this.#capacities = capacities;
    this.#supplies = supplies;
    for (let arc = 0; arc < floors.length; arc++) {
      capacities[arc] -= floors[arc];
      this.#supplies[network.tails[arc]] -= floors[arc];
      this.#supplies[network.heads[arc]] += floors[arc];
    }
  }

  states(): Uint8Array {
    const flows = this.#flows;
    const capacities = this.#capacities;
    const states = new Uint8Array(flows.length);
    for (let arc = 0; arc < flows.length; arc++) {
      states[arc] = (flows[arc] < capacities[arc] ? HAS_ROOM : 0) | (flows[arc] > 0 ? IN_USE : 0);
    }
    return states;
  }

  *cheapen(round: Round): Steps<Float64Array> {
    const { nodeCount, tails, heads, costs, ids } = round;
    const amounts = ids
      ? this.#amountsOn(round, ids)
      : { capacities: this.#capacities, supplies: this.#supplies };
    const problem = { nodeCount, tails, heads, costs, ...amounts };
    const { flows, potentials } = yield* solveIntegers(problem, this.#context);
    if (ids) ids.forEach((arc, index) => (this.#flows[arc] = flows[index]));
    else this.#flows = flows;
    return potentials;
  }

  /** The capacities of some arcs, and the supplies that those arcs meet now. */
  #amountsOn(
    { nodeCount, tails, heads }: Round,
    ids: Int32Array,
  ): Record<'capacities' | 'supplies', Float64Array> {
    const capacities = new Float64Array(ids.length);
    const supplies = new Float64Array(nodeCount);
    ids.forEach((arc, index) => {
      capacities[index] = this.#capacities[arc];
      supplies[tails[index]] += this.#flows[arc];
      supplies[heads[index]] -= this.#flows[arc];
    });
    return { capacities, supplies };
  }

  totalCost(costOf: (arc: number) => Amount): bigint {
    const flows = this.#flows;
    const floors = this.#floors;
    let large = 0n;
    let small = 0;
    for (let arc = 0; arc < flows.length; arc++) {
      const flow = floors.length > 0 ? flows[arc] + floors[arc] : flows[arc];
      if (flow === 0) continue;
      const cost = costOf(arc);
      const term = typeof cost === 'number' ? flow * cost : Infinity;
      if (Math.abs(term) + Math.abs(small) < Number.MAX_SAFE_INTEGER) small += term;
      else large += BigInt(flow) * BigInt(cost);
    }
    return large + BigInt(small);
  }

  toResult(): Listing<A> {
    const flows = this.#flows;
    this.#floors.forEach((floor, arc) => (flows[arc] += floor));
    return { values: restore(flows, this.#ruler, this.#context.amounts), exact: true };
  }
}

/** Counts on an exact ruler, as the caller's numbers. */
export function restore<A extends Amount>(
  units: Float64Array,
  ruler: Ruler,
  { bigints }: Scale<A>,
): Flows<A> {
  return (bigints ? Array.from(units, BigInt) : ruler.restore(units)) as Flows<A>;
}

/**
 * The ruler for the amounts. Its limit is more than some cheapest flow puts on any arc, since that
 * flow is made of paths from the supplies and of cycles that each have an arc of negative cost.
 */
function fitAmounts(scale: Scale, given: Amounts, costs: Float64Array): Ruler {
  const { capacities, lowerBounds, supplies } = given;
  const one = powerOfTen(scale.places);
  const required = 2 * sumUpTo(lowerBounds, Infinity) - sumUpTo(supplies, 0) / one;
  // If no capacity is infinite or huge, there is no need of a limit.
  const plain = fitRuler(scale, 2 * required + sumUpTo(capacities, Infinity), MAX_LOAD);
  if (plain.exact) return plain;
  const limit = Math.ceil((required + roomForCycles(capacities, costs)) * MARGIN * one) / one;
  const total = 2 * required + sumUpTo(capacities, limit + 1 / one);
  return fitRuler(scale, total, MAX_LOAD, limit);
}

function inDoubles(counts: readonly bigint[], length: number): Float64Array {
  const doubles = new Float64Array(length);
  for (let index = 0; index < length; index++) doubles[index] = Number(counts[index]);
  return doubles;
}

function sumUpTo(amounts: Float64Array, limit: number): number {
  let total = 0;
  for (let index = 0; index < amounts.length; index++) {
    total += amounts[index] < limit ? amounts[index] : limit;
  }
  return total;
}

/** The capacity of the arcs of negative cost. If that is infinite, that of all the finite arcs. */
function roomForCycles(capacities: Float64Array, costs: Float64Array): number {
  let negative = 0;
  let finite = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] < 0) negative += capacities[arc];
    if (capacities[arc] < Infinity) finite += capacities[arc];
  }
  return Math.min(negative, finite);
}
