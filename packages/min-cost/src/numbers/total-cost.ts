import type { Amount } from '@preflow/core';
import { type Measure, Scale, scaleOf, toLongDecimal } from '@preflow/core/internal';

/** A sum of counted flows times counted costs, in the caller's numbers. */
export function measureCost<A extends Amount>(
  total: bigint,
  { amounts, prices }: { readonly amounts: Scale<A>; readonly prices: Scale<A> },
): Measure<A> {
  // A product has the places of both factors. Those that it does not use would only look inexact.
  let places = amounts.places + prices.places;
  for (; places > 0 && total % 10n === 0n; places--) total /= 10n;
  return new Scale<A>(places, prices.bigints).measure(total);
}

/** Each of a list of costs counts once. */
const ONCE = /* @__PURE__ */ new Scale(0, false);

/** The sum of some finite costs, as they print. */
export function sumCosts(costs: readonly Amount[], bigints: boolean): Measure<Amount> {
  const numbers = costs as readonly number[];
  const quick = bigints ? undefined : (sumIntegers(numbers) ?? sumLongDoubles(numbers));
  if (quick) return quick;
  const prices = new Scale(scaleOf(costs).places, bigints);
  let total = 0n;
  for (const cost of costs) total += prices.count(cost);
  return measureCost(total, { amounts: ONCE, prices });
}

function sumIntegers(costs: readonly number[]): Measure | undefined {
  let value = 0;
  for (const cost of costs) {
    if (!Number.isSafeInteger(cost) || !Number.isSafeInteger((value += cost))) return undefined;
  }
  return { value, exact: true };
}

/**
 * Bigints would be most of a small call's time. So this adds in doubles, with a correction for what
 * each addition rounds off and what each cost differs from its decimal by. It gives nothing unless
 * that shows which double is nearest to the sum, and that the sum is too long to be exact.
 */
function sumLongDoubles(costs: readonly number[]): Measure | undefined {
  let [sum, correction, size] = [0, 0, 0];
  for (const cost of costs) {
    const gap = Number.isSafeInteger(cost) ? 0 : toLongDecimal(Math.abs(cost))?.gap;
    if (gap === undefined) return undefined;
    const next = sum + cost;
    const taken = next - sum;
    correction += sum - (next - taken) + (cost - taken) + Math.sign(cost) * gap;
    sum = next;
    size += Math.abs(cost);
  }
  // A gap is off by 2^-96 of its cost, and each step of the correction by n · 2^-104 of the size.
  const error = size * (2 ** -95 + costs.length ** 2 * 2 ** -103);
  const value = sum + (correction - error);
  if (value !== sum + (correction + error) || Number.isInteger(value)) return undefined;
  const lastDigits = (toLongDecimal(Math.abs(value))?.lower ?? 0) % 100;
  return lastDigits === 0 ? undefined : { value, exact: false };
}
