import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divide, fitRuler, formatUnits, scaleOf, sum, toDecimal } from '../src/internal.js';

const RUNS = { seed: 1, numRuns: 300 };
const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const everyday = fc
  .tuple(fc.integer(), fc.constantFrom(1, 3, 7, 100, 1e9, 3e12))
  .map(([top, bottom]) => top / bottom);
const lists = fc.oneof(fc.array(anyDouble), fc.array(everyday));

test('a scale counts every double as the decimal that it prints as, in the fewest places', () => {
  const property = fc.property(lists, (amounts) => {
    const scale = scaleOf(amounts);
    expect(scale.places).toBe(Math.max(0, ...amounts.map((amount) => toDecimal(amount).places)));
    scale.countAll(amounts).forEach((units, index) => {
      expect(scale.toAmount(units)).toBe(amounts[index] + 0);
      const text = String(amounts[index]);
      if (!text.includes('e')) expect(formatUnits(scale, units)).toBe(text);
    });
  });
  fc.assert(property, RUNS);
});

test('a total of either sign says whether it is exact', () => {
  const total = (amounts) => scaleOf(amounts).measure(sum(scaleOf(amounts).countAll(amounts)));
  expect(total([-0.7, -0.1])).toEqual({ value: -0.8, exact: true });
  expect(total([-(2 ** 53), -1])).toEqual({ value: -(2 ** 53), exact: false });
  expect(total([-(2n ** 70n), 1n])).toEqual({ value: 1n - 2n ** 70n, exact: true });
  expect(() => total([-1e308, -1e308])).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
});

test('a ruler fits its budget, and each count is the amount rounded down', () => {
  const property = fc.property(lists, (amounts) => {
    const scale = scaleOf(amounts);
    const ruler = fitRuler(scale, scale.total, 2 ** 40);
    const units = ruler.countAll(Float64Array.from(amounts));
    const load = units.reduce((total, count) => total + Math.abs(count), 0);
    expect(load).toBeLessThanOrEqual(2 ** 40 + amounts.length);
    if (ruler.exact) expect(Array.from(units, BigInt)).toEqual(scale.countAll(amounts));
    else expect(units.every((count, at) => amounts[at] * ruler.factor - count <= 1)).toBe(true);
  });
  fc.assert(property, RUNS);
});

test('a fraction becomes the nearest double, however long its terms are', () => {
  const property = fc.property(fc.integer(), fc.integer({ min: 1 }), anyDouble, (a, b, double) => {
    const long = 7n ** 500n;
    expect(divide(BigInt(a) * long, BigInt(b) * long).value).toBe(a / b);
    const { digits, places } = toDecimal(double);
    expect(divide(-digits, -(10n ** BigInt(places)))).toEqual({ value: double + 0, exact: true });
  });
  fc.assert(property, RUNS);
  expect(divide(1n, 3n).exact).toBe(false);
  expect(divide(-(10n ** 400n), 3n)).toEqual({ value: -Infinity, exact: false });
});
