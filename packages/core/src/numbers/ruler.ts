import { isMultiple, MAX_EXACT_PLACES, powerOfTen, printsExactly } from '../decimal.js';
import type { Amount } from '../network.js';
import type { Scale } from './scale.js';

/**
 * Counts amounts of either sign in doubles. If it is not `exact`, the counts in a sum of n amounts
 * fall short of the truth by less than n + 1, or pass it by 1 at most, while the sum is below 2^53.
 */
export class Ruler {
  /** Whether the unit is the scale's own, so that no amount within the limit is rounded. */
  readonly exact: boolean;
  /** How many units make 1: a power of ten if the ruler is exact, and otherwise of two. */
  readonly factor: number;
  /** Larger amounts all get one count, just above this amount's. */
  readonly limit: number;

  /** @param unit - A scale, to count exactly; or the most units that 1 may be, to round down. */
  constructor(unit: Pick<Scale, 'places'> | number, limit = Infinity) {
    const rounds = typeof unit === 'number';
    this.exact = !rounds;
    this.factor = rounds ? 2 ** Math.floor(Math.log2(unit)) : powerOfTen(unit.places);
    this.limit = limit;
  }

  /** An amount in units, or NaN if the ruler is exact and the amount is not on it. */
  count(amount: number): number {
    const { factor, limit } = this;
    const size = Math.abs(amount);
    // Not `floor`: 0.29 × 100 is just below 29, and the result must be above the limit.
    if (size > limit || size === Infinity) {
      return Math.sign(amount) * (Math.round(limit * factor) + 1);
    }
    if (!this.exact) return Math.floor(amount * factor);
    return isMultiple(size, factor) ? Math.round(amount * factor) : NaN;
  }

  /** A list in units. */
  countAll(
    amounts: Float64Array,
    units: Float64Array = new Float64Array(amounts.length),
  ): Float64Array {
    const { factor } = this;
    // The usual case on a ruler that rounds is done here, as a call for each amount would double the time.
    const simple = this.exact ? 0 : Math.min(this.limit, Number.MAX_VALUE);
    for (let index = 0; index < units.length; index++) {
      const amount = amounts[index];
      units[index] = Math.abs(amount) <= simple ? Math.floor(amount * factor) : this.count(amount);
    }
    return units;
  }

  /** Turns counts back into amounts, in place. */
  restore(units: Float64Array): Float64Array {
    const { factor } = this;
    if (factor === 1) return units;
    // Zeros are left alone, so that pages with no flow are never touched.
    for (let index = 0; index < units.length; index++)
      if (units[index] !== 0) units[index] /= factor;
    return units;
  }
}

/** Covers the rounding in a sum of up to a billion doubles. */
export const MARGIN = 1 + 2 ** -20;

/** Near the smallest double, rounding is coarser than the margin, and a unit has no inverse. */
export const MIN_SIZE = 1e-280;

/**
 * The ruler on which `size`, the largest sum that the caller will form, is at most `maxUnits` units.
 * It is exact if it can be. A size that has overflowed counts as a billion of the largest double.
 */
export function fitRuler(scale: Scale, size: number, maxUnits: number, limit = Infinity): Ruler {
  const units = size * powerOfTen(scale.places) * MARGIN;
  if (scale.places <= MAX_EXACT_PLACES && units <= maxUnits && printsExactly(units, scale.places)) {
    return new Ruler(scale, limit);
  }
  const room = size < Infinity ? maxUnits / MARGIN : maxUnits / 2 ** 31;
  return new Ruler(room / Math.min(Math.max(size, MIN_SIZE), Number.MAX_VALUE), limit);
}

/** The nearest double. That of a bigint is always finite. */
export function approximate(amount: Amount): number {
  if (typeof amount === 'number') return amount;
  return Math.max(-Number.MAX_VALUE, Math.min(Number(amount), Number.MAX_VALUE));
}

/** A list as the nearest doubles. A `Float64Array` is not copied. */
export function approximateAll(amounts: ArrayLike<Amount>): Float64Array {
  if (amounts instanceof Float64Array) return amounts;
  return new Float64Array(amounts.length).map((_, index) => approximate(amounts[index]));
}
