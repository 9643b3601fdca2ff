import {
  type Amount,
  inBlocks,
  isMultiple,
  powerOfTen,
  printsExactly,
  type Scratch,
} from '@preflow/core';
import type { IntegerCut } from '../kernel/cut.js';
import type { TypedNetwork } from '../kernel/typed-network.js';
import type { Problem } from '../problem.js';
import { LONG, readDigits } from './digits.js';

/** Half the error that a result may have, so that a verifier has room too. */
const MAX_ERROR = 5e-10;

/** A flow's value in the caller's numbers. */
export interface Value {
  readonly value: Amount;
  readonly exact: boolean;
}

/**
 * A way to count capacities in the kernel's integers. Those above `limit` all become one integer
 * just above it. While the flow's value is within the limit, that changes no minimum cut.
 */
export abstract class Scale {
  /** How many units make 1. */
  readonly factor: number;
  protected readonly problem: Problem;
  protected readonly limit: number;

  protected constructor(problem: Problem, factor: number, limit: number) {
    this.problem = problem;
    this.factor = factor;
    this.limit = limit;
  }

  /** A capacity in units, or NaN if this scale cannot hold it. */
  toUnits(capacity: number): number {
    // Not `floor`: 0.29 × 100 is just below 29, and the result must be above the limit.
    if (capacity > this.limit) return Math.round(this.limit * this.factor) + 1;
    return this.round(capacity);
  }

  /** The problem in units. */
  apply(scratch: Scratch): TypedNetwork {
    const { nodeCount, tails, heads, capacities } = this.problem;
    const units = scratch.float64(capacities.length);
    inBlocks(units.length, (start, end) => {
      this.#convert(capacities, units, start, end);
    });
    return { nodeCount, tails, heads, capacities: units };
  }

  #convert(capacities: Float64Array, units: Float64Array, start: number, end: number): void {
    for (let arc = start; arc < end; arc++) units[arc] = this.toUnits(capacities[arc]);
  }

  toAmount(units: number): Amount {
    return this.problem.bigints ? BigInt(units) : units / this.factor;
  }

  /** Converts flows from units, in place where it can. */
  toFlows(units: Float64Array): Float64Array | bigint[] {
    if (this.problem.bigints) return Array.from(units, (flow) => BigInt(flow));
    if (this.factor === 1) return units;
    inBlocks(units.length, (start, end) => {
      divide(units, this.factor, start, end);
    });
    return units;
  }

  /** The value of a cut that the kernel found, or null if this scale cannot vouch for it. */
  evaluate(cut: IntegerCut): Value | null {
    return cut.value / this.factor <= this.limit ? this.valueOf(cut) : null;
  }

  /** Whether a fresh solve could be exact where this one, after changes, was not. */
  abstract isOutdone(): boolean;

  protected abstract round(capacity: number): number;

  protected abstract valueOf(cut: IntegerCut): Value | null;
}

/** Leaves zeros alone, so that pages with no flow are never touched. */
function divide(units: Float64Array, factor: number, start: number, end: number): void {
  for (let arc = start; arc < end; arc++) if (units[arc] !== 0) units[arc] /= factor;
}

/** Counts in the last decimal place, and loses nothing. Integers and bigints have no places. */
export class DecimalScale extends Scale {
  readonly #places: number;

  constructor(problem: Problem, places: number, limit: number) {
    super(problem, powerOfTen(places), limit);
    this.#places = places;
  }

  isOutdone(): boolean {
    return true;
  }

  protected round(capacity: number): number {
    return isMultiple(capacity, this.factor) ? Math.round(capacity * this.factor) : NaN;
  }

  protected valueOf({ value }: IntegerCut): Value {
    return { value: this.toAmount(value), exact: printsExactly(value, this.#places) };
  }
}

/** Rounds capacities down to a power of two, and checks on the cut that little was lost. */
export class BinaryScale extends Scale {
  /** @param maxFactor - The most units that 1 may be. */
  constructor(problem: Problem, maxFactor: number, limit: number) {
    super(problem, 2 ** Math.floor(Math.log2(maxFactor)), limit);
  }

  isOutdone(): boolean {
    return readDigits(this.problem.capacities, this.limit).places !== LONG;
  }

  protected round(capacity: number): number {
    return Math.floor(capacity * this.factor);
  }

  /** The true value lies between the flow's and the cut's. */
  protected valueOf(cut: IntegerCut): Value | null {
    // Kahan's summation, so that a million arcs add no error of their own.
    let value = 0;
    let lost = 0;
    for (const arc of cut.cutArcs) {
      const term = this.problem.capacities[arc] - lost;
      const sum = value + term;
      lost = sum - value - term;
      value = sum;
    }
    const flow = cut.value / this.factor;
    return value - flow <= MAX_ERROR * flow ? { value, exact: value === 0 } : null;
  }
}
