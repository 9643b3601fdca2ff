import { expect, test } from 'vitest';
import { bipartiteMatching } from '../src/index.js';
import { failure } from './brute-force.js';
import { dice, range } from './samples.js';

function largestMatching([first, ...rest]) {
  if (!first) return 0;
  const free = rest.filter(([left, right]) => left !== first[0] && right !== first[1]);
  return Math.max(largestMatching(rest), 1 + largestMatching(free));
}

test('the matching is the largest, and a cover of its size touches every pair', () => {
  for (const seed of range(500)) {
    const roll = dice(seed);
    const [leftCount, rightCount] = [1 + roll(6), 1 + roll(6)];
    const given = range(roll(14)).map(() => [roll(leftCount), roll(rightCount)]);
    const { size, pairs, pairIndices, cover } = bipartiteMatching(leftCount, rightCount, given);
    expect(size).toBe(largestMatching(given));
    expect(pairs).toEqual(pairIndices.map((index) => given[index]));
    for (const side of [0, 1]) expect(new Set(pairs.map((pair) => pair[side])).size).toBe(size);
    expect(cover.left.length + cover.right.length).toBe(size);
    expect(given.every(([l, r]) => cover.left.includes(l) || cover.right.includes(r))).toBe(true);
  }
});

test('an empty side matches nothing', () => {
  expect([bipartiteMatching(0, 0, []).size, bipartiteMatching(0, 3, []).size]).toEqual([0, 0]);
});

test.each([
  [[-1, 2, []], 'INVALID_NETWORK', /leftCount is -1/],
  [[2, 2, 5], 'INVALID_NETWORK', /pairs is 5/],
  [[2, 2, [null]], 'INVALID_NETWORK', /pairs\[0\] is null/],
  [[5, 2, [[4, 2]]], 'INVALID_NODE', /pairs\[0\]\[1\] is 2.* 0 to 1/],
  [[2e8, 2e8, []], 'TOO_LARGE', /too many/],
])('%j is refused in its own terms', (input, code, message) => {
  expect(failure(() => bipartiteMatching(...input))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
