import type { Amount } from '@preflow/core';
import fc from 'fast-check';

/** The kinds of capacity that random networks come in. */
export const CAPACITY_KINDS = [
  'small integers',
  'integers',
  'integers near 2^31',
  'integers near 2^53',
  'tenths',
  'money',
  'decimals of 15 digits',
  'doubles of one magnitude',
  'doubles from 1e-150 to 1e150',
  '200-bit integers',
  'integers and Infinity',
  'bigints and Infinity',
  'decimals and stand-ins',
] as const;

/** The name of a kind of capacity. */
export type CapacityKind = (typeof CAPACITY_KINDS)[number];

const STAND_INS = [1e15, Number.MAX_SAFE_INTEGER, 1e18, 1e30, Number.MAX_VALUE, Infinity];

/** Random capacities. Most kinds make ties and near ties likely, since those decide the cut. */
export function capacitiesOf(kind: CapacityKind): fc.Arbitrary<Amount> {
  const decimals = (most: number, places: number): fc.Arbitrary<number> =>
    fc.integer({ min: 0, max: most }).map((digits) => Number(`${digits}e-${places}`));
  const mostly = (usual: fc.Arbitrary<Amount>, rare: fc.Arbitrary<Amount>): fc.Arbitrary<Amount> =>
    fc.oneof({ arbitrary: usual, weight: 3 }, { arbitrary: rare, weight: 1 });
  const justBelow = (limit: number): fc.Arbitrary<number> => fc.nat(5).map((n) => limit - 1 - n);
  const mantissas = fc.double({ min: 1, max: 10, noNaN: true });
  const bigints = fc.bigInt(0n, 2n ** 200n);

  switch (kind) {
    case 'small integers':
      return fc.nat(4);
    case 'integers':
      return fc.nat(1000);
    case 'integers near 2^31':
      return fc.oneof(justBelow(2 ** 31), justBelow(2 ** 31 + 3), fc.nat());
    case 'integers near 2^53':
      return fc.oneof(justBelow(2 ** 53), justBelow(2 ** 51), fc.maxSafeNat(), fc.nat(5));
    case 'tenths':
      return decimals(20, 1);
    case 'money':
      return decimals(30_000, 2);
    case 'decimals of 15 digits': {
      const nearTies = justBelow(2e14).map((digits) => digits / 1e9);
      return fc.oneof(decimals(1e15 - 1, 9), nearTies, decimals(5, 9), decimals(1e14, 4));
    }
    case 'doubles of one magnitude':
      return mantissas;
    case 'doubles from 1e-150 to 1e150':
      return fc
        .tuple(mantissas, fc.integer({ min: -150, max: 149 }))
        .map(([mantissa, exponent]) => Number(`${mantissa}e${exponent}`));
    case '200-bit integers': {
      const nearTies = fc.bigInt(0n, 5n).map((n) => 2n ** 199n + n);
      return fc.oneof(bigints, nearTies, fc.bigInt(0n, 5n));
    }
    case 'integers and Infinity':
      return mostly(fc.nat(20), fc.constant(Infinity));
    case 'bigints and Infinity':
      return mostly(bigints, fc.constant(Infinity));
    case 'decimals and stand-ins':
      return mostly(decimals(500, 2), fc.constantFrom(...STAND_INS));
  }
}
