import { type Amount, type Decimal, type Network, toDecimal, toUnits } from '@preflow/core';
import { ensure } from '../check.js';
import { hasBigints, placesOf } from '../problem.js';

/** Whether a result for this network and true value must be exact. */
export function mustBeExact(network: Network<Amount>, { digits, places }: Decimal): boolean {
  if (hasBigints(network)) return true;
  if (places === 0) return digits < 2n ** 53n;
  const short = (capacity: Amount): boolean =>
    capacity === Infinity || Number.isInteger(capacity) || toDecimal(capacity).digits < 1e15;
  return places <= 9 && digits < 1e15 && Array.from(network.capacities).every(short);
}

/** The exact sum of finite amounts. */
export function sumOf(amounts: Amount[]): Decimal {
  const places = placesOf(amounts);
  const digits = amounts.reduce((sum: bigint, amount) => sum + toUnits(amount, places), 0n);
  return { digits, places };
}

/** Throws unless `actual` is `expected` or, if not `exact`, within 1e-9 of `scale` from it. */
export function ensureAmount(
  what: string,
  actual: Decimal,
  expected: Decimal,
  exact: boolean,
  scale = expected,
): void {
  const places = Math.max(actual.places, expected.places, scale.places);
  const [a, b, size] = [actual, expected, scale].map(
    (decimal) => decimal.digits * 10n ** BigInt(places - decimal.places),
  );
  const error = a > b ? a - b : b - a;
  ensure(
    exact ? error === 0n : error * 1_000_000_000n <= size,
    `${what} is ${show(actual)}, but must be ${exact ? 'exactly' : 'close to'} ${show(expected)}.`,
  );
}

function show({ digits, places }: Decimal): string {
  return places === 0 ? String(digits) : `${digits}e-${places}`;
}
