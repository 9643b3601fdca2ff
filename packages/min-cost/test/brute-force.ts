import { createRandom } from '@preflow/generators';

/** The product of two passes every double's precision. */
const HUGE = 2n ** 40n + 1n;

/** Small integers as each kind of number. A product of two is `times`, and `back` undoes `as`. */
export const KINDS = [
  { kind: 'integers', as: (n: number) => n + 0, times: (n: number) => n + 0, back: Number },
  {
    kind: 'decimals',
    as: (n: number) => n / 10 + 0,
    times: (n: number) => n / 100 + 0,
    back: (x: number) => Math.round(10 * x),
  },
  {
    kind: 'bigints',
    as: (n: number) => (Number.isFinite(n) ? BigInt(n) * HUGE : n),
    times: (n: number) => BigInt(n) * HUGE ** 2n,
    back: (x: bigint) => Number(x) / Number(HUGE),
  },
];

/** Seeded dice: `below(n)` is an integer from 0 to n - 1, and `list(n, f)` calls `f` n times. */
export function dice(seed: number) {
  const random = createRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  return {
    random,
    below,
    list: <T>(length: number, make: () => T) => Array.from({ length }, make),
  };
}

export const total = (numbers: number[]): number => numbers.reduce((sum, n) => sum + n, 0);

/** Every list of integers from `least` to `most`, entry by entry. */
export function everyList(most: number[], least = most.map(() => 0)): number[][] {
  return most.reduce<number[][]>(
    (lists, top, at) =>
      lists.flatMap((list) =>
        Array.from({ length: top - least[at] + 1 }, (_, step) => [...list, least[at] + step]),
      ),
    [[]],
  );
}

/** What each node sends beyond what it receives. */
export function netOutflows({ nodeCount, tails, heads }, flows: number[]): number[] {
  const sent = new Array(nodeCount).fill(0);
  flows.forEach((flow, arc) => {
    sent[tails[arc]] += flow;
    sent[heads[arc]] -= flow;
  });
  return sent;
}

/** The candidate whose ranks come first, compared in order. */
export function best<T>(candidates: T[], ranks: (candidate: T) => number[]): T | undefined {
  const compare = (a: T, b: T) =>
    ranks(a)
      .map((rank, at) => rank - ranks(b)[at])
      .find(Boolean) ?? 0;
  return candidates.length > 0
    ? candidates.reduce((a, b) => (compare(b, a) < 0 ? b : a))
    : undefined;
}
