import { type Amount, guardMemory, toDecimal, toUnits } from '@preflow/core';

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

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** Whether the double that a capacity was read as prints as some other value than was written. */
export function isRounded(written: string, double: number): boolean {
  const printed = String(double);
  if (written === printed) return false;
  const [numerator, denominator] = written.split('/') as [string, string?];
  if (denominator === undefined) return significantDigits(written) !== significantDigits(printed);
  const { digits, places } = toDecimal(double);
  return digits * BigInt(denominator) !== BigInt(numerator) * 10n ** BigInt(places);
}
