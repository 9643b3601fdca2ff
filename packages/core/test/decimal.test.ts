import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromUnits, toDecimal, toUnits } from '../src/index.js';

describe('decimals', () => {
  it.each([
    [0.1, 1n, 1],
    [-2.5, -25n, 1],
    [1.5e-7, 15n, 8],
    [1e23, 10n ** 23n, 0],
    [2 ** 60, 1152921504606847000n, 0],
  ])('read %s as it prints', (amount, digits, places) => {
    expect(toDecimal(amount)).toEqual({ digits, places });
  });

  it('bring every double back unchanged, at any finer unit', () => {
    const doubles = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
    const property = fc.property(doubles, fc.nat(30), (amount, more) => {
      const places = toDecimal(amount).places + more;
      expect(fromUnits(toUnits(amount, places), places)).toBe(amount);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
