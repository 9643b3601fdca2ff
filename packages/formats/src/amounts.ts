import { type Amount, guardMemory, toUnits } from '@preflow/core';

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
