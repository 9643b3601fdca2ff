import { fromArcs } from '@preflow/core';
import { createRandom } from '@preflow/generators';

/** Draws integers below a limit, the same ones for the same seed. */
export function dice(seed) {
  const random = createRandom(seed);
  return (limit) => Math.floor(random() * limit);
}

export const range = (count) => [...Array(count).keys()];

const pick = (roll, values) => values[roll(values.length)];

/** Each kind of amount. They come from small pools, since ties and near ties decide the answers. */
export const KINDS = {
  integers: (roll) => roll(4),
  tenths: (roll) => roll(7) / 10,
  money: (roll) => (roll(3) * 9999 + roll(3)) / 100,
  'integers near 2^53': (roll) => pick(roll, [0, 2 ** 51, 2 ** 52, 2 ** 53 - 3]) + roll(3),
  'many-digit doubles': (roll) => roll(7) / pick(roll, [3, 3, 7]),
  'doubles far apart': (roll) => (roll(3) / 3) * pick(roll, [1e-150, 1, 1e150]),
  'stand-ins': (roll) => pick(roll, [0, 0.1, 0.2, 0.3, 0.1, 1e18, 1e300]),
  'small bigints': (roll) => BigInt(roll(4)),
  'huge bigints': (roll) => BigInt(roll(3)) * 10n ** 320n + BigInt(roll(3)),
  'numbers and Infinity': (roll) => pick(roll, [0, 0.5, 1, 1.5, Infinity]),
  'bigints and Infinity': (roll) => pick(roll, [0n, 1n, 2n ** 70n, 2n ** 70n + 1n, Infinity]),
};

export const KIND_NAMES = Object.keys(KINDS);

/** Multigraphs of up to 7 nodes, with loops, isolated nodes and sometimes sets of terminals. */
export function* samples(kind, count = 150) {
  for (let seed = 0; seed < count; seed++) {
    const roll = dice(seed);
    const amount = () => KINDS[kind](roll);
    const nodeCount = 2 + roll(6);
    const arcs = range(1 + roll(4 * nodeCount)).map(() => [
      roll(nodeCount),
      roll(nodeCount),
      amount(),
    ]);
    const several = nodeCount > 4 && roll(3) === 0;
    const source = several ? [0, 2] : 0;
    const sink = several ? [nodeCount - 1, 1] : nodeCount - 1;
    yield { network: fromArcs(nodeCount, arcs), source, sink, roll, amount };
  }
}

/** A path from node 0, long enough to overflow the stack of anything recursive. */
export function longPath(nodeCount = 100_000) {
  return fromArcs(
    nodeCount,
    range(nodeCount - 1).map((node) => [node, node + 1, 1]),
  );
}
