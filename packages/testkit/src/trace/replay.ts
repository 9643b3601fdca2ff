import { type Amount, type Crossing, type Step, toDecimal, toUnits } from '@preflow/core';
import { ensure, ensureSame, within } from '../check.js';
import { placesOf, type Problem, range } from '../problem.js';

/** The preflow that the steps of a trace add up to, in exact units of the last decimal place. */
export class Replay {
  /** Each arc's capacity, or `Infinity`. */
  readonly capacities: Amount[];
  /** Each arc's flow. */
  readonly flows: bigint[];
  /** What enters each node, less what leaves it. */
  readonly excess: bigint[];
  readonly #problem: Problem;
  readonly #places: number;

  /** Starts with no flow. */
  constructor(problem: Problem) {
    const { nodeCount, capacities } = problem.network;
    this.#problem = problem;
    this.#places = placesOf(capacities);
    this.capacities = Array.from(capacities, (c) => (c === Infinity ? c : this.units(c)));
    this.flows = this.capacities.map(() => 0n);
    this.excess = range(nodeCount).map(() => 0n);
  }

  /** An amount in the replay's units. */
  units(amount: Amount): bigint {
    ensure(
      amount >= 0 && amount < Infinity && toDecimal(amount).places <= this.#places,
      `The amount ${amount} cannot be made of the capacities.`,
    );
    return toUnits(amount, this.#places);
  }

  /** Moves the flow that a step moves, if any. */
  apply(step: Step<Amount>): void {
    if (step.type === 'cancel') {
      for (const arc of step.arcs) this.#add(arc, -this.units(step.amount));
    } else if (step.type === 'saturate' || step.type === 'push' || step.type === 'return') {
      this.#checkEnds(step);
      this.#add(step.arc, (step.backward ? -1n : 1n) * this.units(step.amount));
    }
  }

  /** Says which arc's flow is out of bounds, if one is. */
  findOverload(): string | false {
    const arc = this.flows.findIndex((flow, at) => flow < 0 || flow > this.capacities[at]);
    return arc >= 0 && `Arc ${arc} carries ${this.flows[arc]} of ${this.capacities[arc]} units.`;
  }

  #checkEnds({ from, to, arc, backward }: Crossing): void {
    const { tails, heads } = this.#problem.network;
    const ends = backward ? [to, from] : [from, to];
    ensureSame(`The ends of arc ${arc}`, ends, [tails[arc], heads[arc]]);
  }

  #add(arc: number, units: bigint): void {
    this.flows[arc] += units;
    this.excess[this.#problem.network.tails[arc]] -= units;
    this.excess[this.#problem.network.heads[arc]] += units;
  }
}

/** Calls `visit` on each step, and names the step if it throws. Returns what the trace returns. */
export function eachStep<Result>(
  steps: Iterator<Step<Amount>, Result>,
  visit: (step: Step<Amount>) => void,
): Result {
  for (let count = 1; ; count++) {
    const next = steps.next();
    if (next.done) return next.value;
    within(
      () => `Step ${count}, ${showStep(next.value)}:`,
      () => visit(next.value),
    );
  }
}

function showStep(step: Step<Amount>): string {
  return JSON.stringify({ ...step, state: undefined }, (_, value: unknown) =>
    typeof value === 'bigint' ? `${value}n` : value,
  );
}
