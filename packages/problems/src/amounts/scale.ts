import {
  type Amount,
  FlowError,
  type Flows,
  fromUnits,
  isMultiple,
  powerOfTen,
  printsExactly,
  toDecimal,
  toUnits,
} from '@preflow/core';
import { magnitude, type Units, zerosLike } from './units.js';

/** The last power of ten that a double holds exactly. */
const MAX_EXACT_PLACES = 22;

/** Below this, rounding a double times a power of ten gives the digits that the double prints as. */
const MAX_SHORT_UNITS = 1e15;

/** Below this total, integers can be added and subtracted freely, each counted several times. */
const MAX_INTEGER_TOTAL = 2 ** 51;

/** A value, and whether it is the true one. */
export interface Measure<A extends Amount = number> {
  /** The amount, of the same kind as the input. */
  value: A;
  /** Whether nothing was rounded. If false, `value` is within 1e-9 of the truth, relatively. */
  exact: boolean;
}

/**
 * Counts a problem's amounts in their last decimal place. They become integers, so that sums and
 * comparisons are exact, and only the answer is rounded.
 */
export class Scale<A extends Amount> {
  /** No units, as a number or a bigint like all the other counts. */
  readonly zero: Amount;
  readonly #places: number;
  readonly #inputIsBigint: boolean;

  /** The lists hold amounts of one kind, and perhaps infinities. */
  constructor(...lists: ArrayLike<Amount>[]) {
    let places = 0;
    let power = 1;
    let total = 0;
    let isBigint = false;
    for (const list of lists) {
      for (let index = 0; index < list.length; index++) {
        const size = magnitude(list[index]);
        if (size === Infinity) continue;
        total += Number(size);
        if (typeof size === 'bigint') isBigint = true;
        else if (
          !Number.isInteger(size) &&
          (places > MAX_EXACT_PLACES || !isMultiple(size, power))
        ) {
          places = Math.max(places, toDecimal(size).places);
          power = powerOfTen(places);
        }
      }
    }
    const fitsDoubles =
      places <= MAX_EXACT_PLACES &&
      total * power < (places === 0 ? MAX_INTEGER_TOTAL : MAX_SHORT_UNITS);
    this.zero = fitsDoubles ? 0 : 0n;
    this.#places = places;
    this.#inputIsBigint = isBigint;
  }

  /** A new list of so many zeros. */
  zeros(length: number): Units {
    return zerosLike(this.zero === 0 ? new Float64Array() : [], length);
  }

  /** One of the constructor's lists, counted in units, as a new list. */
  toUnits(amounts: ArrayLike<Amount>): Units {
    const units = this.zeros(amounts.length);
    const power = powerOfTen(this.#places);
    for (let index = 0; index < amounts.length; index++) {
      const amount = amounts[index];
      if (this.zero === 0) units[index] = Math.round(Number(amount) * power);
      else units[index] = magnitude(amount) === Infinity ? amount : toUnits(amount, this.#places);
    }
    return units;
  }

  /** The amount nearest to a count of units. Throws `TOO_LARGE` if no double is near. */
  toAmount(units: Amount): A {
    if (units === Infinity) return units as A;
    if (this.#inputIsBigint) return BigInt(units) as A;
    const amount = fromUnits(BigInt(units), this.#places);
    if (Number.isFinite(amount)) return amount as A;
    throw new FlowError(
      'TOO_LARGE',
      `The answer is beyond the largest number, ${Number.MAX_VALUE}: give the amounts as bigints.`,
    );
  }

  /** A flow in units as a flow of the input's kind. */
  toFlows(units: Units): Flows<A> {
    const amounts = Array.from(units, (count) => this.toAmount(count));
    return (this.#inputIsBigint ? amounts : new Float64Array(amounts as number[])) as Flows<A>;
  }

  /** Whether `toAmount` is sure to round nothing. */
  isExact(units: Amount): boolean {
    return this.#inputIsBigint || printsExactly(units, this.#places);
  }

  /** A count of units as a result's `value` and `exact`. */
  measure(units: Amount): Measure<A> {
    return { value: this.toAmount(units), exact: this.isExact(units) };
  }

  /** A count of units as a message shows it, with every digit. */
  format(units: Amount): string {
    const digits = String(magnitude(BigInt(units))).padStart(this.#places + 1, '0');
    const point = digits.length - this.#places;
    const fraction = digits.slice(point).replace(/0+$/, '');
    return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
  }
}
