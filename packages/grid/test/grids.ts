// Random grids.
import { createRandom } from '@preflow/generators';
import { countCells } from './oracle.js';

export function dice(seed) {
  const random = createRandom(seed);
  const below = (count) => Math.floor(random() * count);
  return { random, below, pick: (list) => list[below(list.length)] };
}

/** Ways to draw a cost from 0 up, and whether the result must then be exact. */
export const KINDS = {
  'small integers': [({ below }) => below(4), true],
  'integers beyond 32 bits': [({ below }) => below(5) * (2 ** 31 - 1) + below(2), true],
  'integers near 2^31': [({ below }) => 2 ** 31 - 1 - below(3), true],
  decimals: [({ below, pick }) => below(30) / pick([10, 100, 1e9]), true],
  'pins and stand-ins': [
    ({ below, pick }) => (below(6) ? below(9) / 10 : pick([Infinity, 1e18, Number.MAX_VALUE])),
    false,
  ],
  doubles: [({ random }) => random(), false],
  'doubles with pins and stand-ins': [
    ({ random, below, pick }) => (below(5) ? random() : pick([Infinity, 1e9, 1e18, 0])),
    false,
  ],
  'doubles of every size': [({ random, below }) => random() * 10 ** (below(600) - 300), false],
  'thirds that cancel': [({ below }) => below(3) / 3, false],
  'integers near 2^53': [({ below }) => below(3) * 2 ** 52 + below(3), false],
  bigints: [({ below }) => BigInt(below(9)), true],
  'long bigints': [({ below }) => (below(9) ? BigInt(below(3)) * 10n ** 20n + 1n : Infinity), true],
};

/** A grid with any stencil, whose costs are lists or single numbers. */
export function randomGrid(die, shape, draw, signed) {
  const { below } = die;
  const costs = (one) => (below(6) ? Array.from({ length: countCells(shape) }, one) : one());
  const tie = () => draw(die);
  const own = () => {
    const cost = draw(die);
    return signed && cost !== Infinity && below(2) ? -cost : cost;
  };
  const ties = Array.from({ length: below(5) }, () => ({
    step: shape.map(() => (below(4) ? below(3) - 1 : below(7) - 3)),
    cost: costs(tie),
    ...(below(2) && { reverseCost: costs(tie) }),
  })).filter(({ step }) => step.some(Boolean));
  return { fromSource: costs(own), toSink: costs(own), ties };
}
