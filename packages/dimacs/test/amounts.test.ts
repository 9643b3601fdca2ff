import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAmount, parseDimacs } from '../src/index.js';
import { failure, withCapacities } from './support.js';

function read(...texts) {
  const { network, exact, warnings } = parseDimacs(withCapacities(...texts));
  return { capacities: Array.from(network.capacities), exact, warnings };
}

describe('one capacity', () => {
  it.each([
    ['0', 0],
    ['-0', 0],
    ['2.5', 2.5],
    ['.5', 0.5],
    ['5.', 5],
    ['1.2e1', 12],
    ['791/2', 395.5],
    ['1/10', 0.1],
    ['0.1000000000000000000000', 0.1],
    ['0.30000000000000004', 0.1 + 0.2],
    ['5e-324', 5e-324],
    ['inf', Infinity],
    ['+Infinity', Infinity],
    ['9007199254740991', 2 ** 53 - 1],
    ['9007199254740993', 2n ** 53n + 1n],
    ['9007199254740993.0', 2n ** 53n + 1n],
    ['18014398509481986/2', 2n ** 53n + 1n],
    ['1e18', 10n ** 18n],
    ['1e999', 10n ** 999n],
  ])('reads %s exactly', (text, amount) => {
    expect(parseAmount(` ${text} `)).toEqual({ amount, exact: true });
    expect(read(text)).toEqual({ capacities: [amount], exact: true, warnings: [] });
  });

  it.each([
    '',
    '.',
    'e5',
    '1e',
    '0x10',
    '1,5',
    '1_000',
    'NaN',
    '-inf',
    '1/0',
    '1/2/3',
    '1.2.3',
    '-1',
    '-1/2',
    '1e-400',
    '1.234e-323',
  ])('refuses "%s"', (text) => {
    expect(() => parseAmount(text)).toThrow(failure('PARSE', `"${text}"`));
  });

  it.each([
    '9'.repeat(1001),
    '1e1000',
    '1e99999999999999999999',
    '1e-99999999',
    `1/${'3'.repeat(1001)}`,
    `${'9'.repeat(400)}.5`,
  ])('gives TOO_LARGE for too many digits (%#)', (text) => {
    expect(() => read('1', text)).toThrow(failure('TOO_LARGE', /capacity/, 3));
  });

  it.each(['1/3', '0.10000000000000000001', '9007199254740993.5'])(
    'says that %s is rounded',
    (text) => {
      expect(parseAmount(text).exact).toBe(false);
    },
  );

  it('gives a decimal the double that JavaScript gives it', () => {
    const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
    const agrees = fc.property(digits(15), digits(20), (whole, places) => {
      const text = `${whole}.${places}`;
      expect(read(text).capacities).toEqual([Number(text)]);
    });
    fc.assert(agrees, { seed: 1, numRuns: 2000 });
  });

  it('gives a fraction the double that division gives it', () => {
    const agrees = fc.property(fc.maxSafeNat(), fc.integer({ min: 1 }), (top, bottom) => {
      expect(parseAmount(`${top}/${bottom}`).amount).toBe(top / bottom);
    });
    fc.assert(agrees, { seed: 2, numRuns: 2000 });
  });
});

describe('capacities of several kinds', () => {
  it('are bigints when all are integers or infinite', () => {
    expect(read('7', 'inf', '1e400', '4.0', '9007199254740993')).toEqual({
      capacities: [7n, Infinity, 10n ** 400n, 4n, 9007199254740993n],
      exact: true,
      warnings: [],
    });
  });

  it('are exact doubles when a round stand-in meets a decimal', () => {
    expect(read('1e18', '0.1', '1000000000000000000000000', 'inf')).toEqual({
      capacities: [1e18, 0.1, 1e24, Infinity],
      exact: true,
      warnings: [],
    });
  });

  it.each([
    [['1', '1/3'], [1, 1 / 3], /^Line 3: "1\/3" .* rounded to 0\.3333333333333333\./],
    [
      ['9007199254740993', '0.5'],
      [2 ** 53, 0.5],
      /^Line 2: "9007199254740993" .* rounded to 9007199254740992/,
    ],
    [['1.00000000000000000001', '1e18'], [1, 1e18], /^Line 2: .* rounded to 1\./],
    [['1/3', '2/3', '1/4'], [1 / 3, 2 / 3, 0.25], /2 numbers are rounded/],
  ])('are rounded with a warning for %j', (texts, capacities, warning) => {
    expect(read(...texts)).toEqual({
      capacities,
      exact: false,
      warnings: [expect.stringMatching(warning)],
    });
  });

  it('are refused when a decimal meets an integer beyond the doubles', () => {
    expect(() => read('2.5', '1e400', '1')).toThrow(failure('TOO_LARGE', /"1e400".*write inf/, 3));
  });
});
