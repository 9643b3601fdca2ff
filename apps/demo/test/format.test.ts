import { expect, test } from 'vitest';
import { abbreviate, formatAmount } from '../src/format.js';

test('an amount in full keeps every digit', () => {
  const amounts = [1234567.1234, 9007199254740993n, 1e-7, Infinity];
  expect(amounts.map(formatAmount)).toEqual([
    '1,234,567.1234',
    '9,007,199,254,740,993',
    '1e-7',
    '∞',
  ]);
});

test('a short amount is marked if, and only if, it was rounded', () => {
  const amounts = [123456, 2_000_000, 1234567, 1 / 3, 10n ** 18n, 10n ** 400n + 1n];
  expect(amounts.map(abbreviate)).toEqual(['123456', '2e6', '≈1.23e6', '≈0.333', '1e18', '≈1e400']);
});
