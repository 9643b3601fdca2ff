import type { Amount, Flows } from '@preflow/core';
import { approximateAll, least, sum } from '@preflow/core/internal';
import type { Steps } from '../run.js';
import type { Context, Task } from '../task.js';
import { inAmountRounds, type Ledger } from './amount-rounds.js';
import { BETWEEN, type Flow, HAS_ROOM, IN_USE, type Listing, type Round } from './flow.js';

/**
 * A flow in amounts of any length. Nearly every arc is empty or full, so only the others have a
 * bigint, and a capacity is counted when it is asked for.
 */
export class LongFlow<A extends Amount> implements Flow<A>, Ledger {
  readonly excess: bigint[];
  readonly limit: bigint;
  readonly #task: Task;
  readonly #context: Context<A>;
  readonly #capacities: Float64Array;
  readonly #states: Uint8Array;
  /** What each arc in the state `BETWEEN` carries above its lower bound. */
  readonly #between = new Map<number, bigint>();

  constructor(task: Task, costs: Float64Array, context: Context<A>) {
    const { network, supplies, lowerBounds = [] } = task;
    this.#task = task;
    this.#context = context;
    this.#capacities = approximateAll(network.capacities);
    this.#states = statesAtFirst(this.#capacities);
    this.excess = supplies.slice(0, network.nodeCount);
    for (let arc = 0; arc < lowerBounds.length; arc++) {
      if (lowerBounds[arc] >= network.capacities[arc]) this.#states[arc] = 0;
      if (lowerBounds[arc] > 0) this.#book(arc, this.#floorOf(arc));
    }
    // Some cheapest flow is made of paths from the supplies, and of cycles with a negative arc each.
    this.limit = sum(this.excess.filter((supply) => supply > 0n)) + this.#roomForCycles(costs) + 1n;
  }

  /** The capacity of the arcs of negative cost. If that is infinite, that of all the finite arcs. */
  #roomForCycles(costs: Float64Array): bigint {
    const capacities = this.#capacities;
    let hasEndlessGain = false;
    for (let arc = 0; arc < costs.length; arc++) {
      if (costs[arc] < 0 && capacities[arc] === Infinity) hasEndlessGain = true;
    }
    let total = 0n;
    for (let arc = 0; arc < costs.length; arc++) {
      if (hasEndlessGain ? capacities[arc] < Infinity : costs[arc] < 0) total += this.#widthOf(arc);
    }
    return total;
  }

  states(): Uint8Array {
    return this.#states;
  }

  cheapen(round: Round): Steps<Float64Array> {
    return inAmountRounds(this, round, this.#context);
  }

  isEndless(arc: number): boolean {
    return this.#capacities[arc] === Infinity && this.#states[arc] !== BETWEEN;
  }

  roomOn(arc: number, isAlong: boolean): bigint {
    return isAlong ? this.#capacityOf(arc) - this.#flowOn(arc) : this.#flowOn(arc);
  }

  send(arc: number, isAlong: boolean, most: bigint): void {
    const [before, capacity] = [this.#flowOn(arc), this.#capacityOf(arc)];
    const flow = isAlong ? least(before + most, capacity) : before - least(before, most);
    this.#book(arc, flow - before);
    this.#states[arc] = (flow < capacity ? HAS_ROOM : 0) | (flow > 0n ? IN_USE : 0);
    if (this.#states[arc] === BETWEEN) this.#between.set(arc, flow);
    else this.#between.delete(arc);
  }

  totalCost(costOf: (arc: number) => Amount): bigint {
    let total = 0n;
    this.#forEachFlow((arc, flow) => (total += flow * BigInt(costOf(arc))));
    return total;
  }

  toResult(): Listing<A> {
    const { amounts } = this.#context;
    const { length } = this.#states;
    const values: Record<number, Amount> = amounts.bigints
      ? new Array<bigint>(length).fill(0n)
      : new Float64Array(length);
    let largest = 0n;
    this.#forEachFlow((arc, flow) => {
      values[arc] = amounts.toAmount(flow);
      if (flow > largest) largest = flow;
    });
    return { values: values as Flows<A>, exact: amounts.isExact(largest) };
  }

  /** Visits each arc that carries anything, its lower bound included. */
  #forEachFlow(visit: (arc: number, flow: bigint) => void): void {
    const states = this.#states;
    const { lowerBounds } = this.#task;
    for (let arc = 0; arc < states.length; arc++) {
      if (states[arc] & IN_USE || lowerBounds?.[arc]) {
        visit(arc, this.#flowOn(arc) + this.#floorOf(arc));
      }
    }
  }

  #book(arc: number, amount: bigint): void {
    const { tails, heads } = this.#task.network;
    this.excess[tails[arc]] -= amount;
    this.excess[heads[arc]] += amount;
  }

  #flowOn(arc: number): bigint {
    if ((this.#states[arc] & IN_USE) === 0) return 0n;
    return this.#between.get(arc) ?? this.#capacityOf(arc);
  }

  #capacityOf(arc: number): bigint {
    return this.#capacities[arc] === Infinity ? this.limit : least(this.#widthOf(arc), this.limit);
  }

  /** How far a finite capacity is above its lower bound. */
  #widthOf(arc: number): bigint {
    return this.#context.amounts.count(this.#task.network.capacities[arc]) - this.#floorOf(arc);
  }

  #floorOf(arc: number): bigint {
    return this.#context.amounts.count(this.#task.lowerBounds?.[arc] ?? 0);
  }
}

function statesAtFirst(capacities: Float64Array): Uint8Array {
  const states = new Uint8Array(capacities.length);
  for (let arc = 0; arc < states.length; arc++) states[arc] = capacities[arc] > 0 ? HAS_ROOM : 0;
  return states;
}
