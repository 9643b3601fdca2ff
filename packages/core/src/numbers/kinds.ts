import { fromUnits, toUnits } from '../decimal.js';
import { guardMemory } from '../limits.js';
import type { Amount } from '../network.js';
import { scaleOf } from './scale.js';

function isWhole(amount: Amount): boolean {
  return typeof amount === 'bigint' || Math.floor(amount) === amount;
}

/**
 * The amounts as bigints, whose sums are exact at any size, or undefined if one has a fraction.
 * `Infinity` stays as it is. O(n).
 */
export function toBigints(amounts: ArrayLike<Amount>): Amount[] | undefined {
  if (!Array.prototype.every.call(amounts, isWhole)) return undefined;
  return guardMemory('exact integers', () =>
    Array.from(amounts, (amount) => (amount === Infinity ? amount : toUnits(amount, 0))),
  );
}

/** The double that prints as an amount, if there is one. */
export function asDouble(amount: Amount): number | undefined {
  if (typeof amount === 'number') return amount;
  const nearest = Number(amount);
  return Number.isFinite(nearest) && toUnits(nearest, 0) === amount ? nearest : undefined;
}

/** The sum of two finite amounts, of either kind, as they print: 0.1 and 0.2 make 0.3. */
export function add(first: Amount, second: Amount): Amount {
  const scale = scaleOf([first, second]);
  const units = scale.count(first) + scale.count(second);
  return scale.bigints && scale.places === 0 ? units : fromUnits(units, scale.places);
}
