import { fromArcs } from '@preflow/core';
import { expect, test } from 'vitest';
import { allMinCuts } from '../src/index.js';
import { expectUnbounded, failure, minimumCuts } from './brute-force.js';
import { KIND_NAMES, samples } from './samples.js';

test.each(KIND_NAMES)('each minimum cut comes once, the extremes first and last: %s', (kind) => {
  for (const { network, source, sink } of samples(kind)) {
    const expected = minimumCuts(network, source, sink).map(({ side, arcs }) => `${side} ${arcs}`);
    if (expected.length === 0) {
      expectUnbounded(() => allMinCuts(network, source, sink), network);
      continue;
    }
    const cuts = [...allMinCuts(network, source, sink)];
    const found = cuts.map(({ sourceSide, cutArcs }) => `${sourceSide} ${cutArcs}`);
    expect(found.toSorted()).toEqual(expected.toSorted());
    expect([found[0], found.at(-1)]).toEqual([expected[0], expected.at(-1)]);
  }
});

test('the first of 2^9998 cuts come without the rest being found', () => {
  const [first, second, third] = allMinCuts(fromArcs(10_000, [[0, 1, 1]]), 0, 1);
  expect(new Set([first, second, third].map((cut) => cut.sourceSide.join(''))).size).toBe(3);
});

test('bad input is refused before any cut is asked for', () => {
  const network = { nodeCount: 2, tails: [0], heads: [1], capacities: [1] };
  expect(failure(() => allMinCuts(network, 0, 0)).code).toBe('SOURCE_IS_SINK');
  expect(failure(() => allMinCuts(network, 0, 2)).code).toBe('INVALID_NODE');
  expect(failure(() => allMinCuts({ ...network, capacities: [NaN] }, 0, 1)).arc).toBe(0);
});
