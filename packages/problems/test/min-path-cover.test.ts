import { fromArcs } from '@preflow/core';
import { expect, test } from 'vitest';
import { minPathCover } from '../src/index.js';
import { expectWalk, failure, reached, subsets } from './brute-force.js';
import { longPath, range, samples } from './samples.js';

const arcsOf = ({ tails, heads }) => Array.from(tails, (tail, arc) => [tail, heads[arc], 0]);

test('the paths hold each node once, and no fewer would', () => {
  for (const { network: any, roll } of samples('integers')) {
    const { nodeCount } = any;
    const rank = range(nodeCount).map(() => roll(1000));
    const arcs = arcsOf(any)
      .filter(([u, v]) => rank[u] < rank[v])
      .slice(0, 9);
    const network = fromArcs(nodeCount, arcs);
    const mostArcs = subsets(arcs.length)
      .map((marks) => arcs.filter((_, arc) => marks[arc]))
      .filter((some) =>
        [0, 1].every((end) => new Set(some.map((arc) => arc[end])).size === some.length),
      )
      .reduce((most, { length }) => Math.max(most, length), 0);

    const { paths, pathArcs } = minPathCover(network);
    expect(paths).toHaveLength(nodeCount - mostArcs);
    expect(paths.flat().sort()).toEqual(range(nodeCount));
    paths.forEach((path, index) => expectWalk(network, path, pathArcs[index]));
  }
});

test('a cycle is an error that names it', () => {
  for (const { network } of samples('integers')) {
    const arcs = arcsOf(network);
    if (!arcs.some(([u, v]) => reached(network, v, [], false).has(u))) continue;
    const { code, path, message } = failure(() => minPathCover(network));
    expect(code).toBe('INVALID_NETWORK');
    expect(message).toContain(path.join(' → '));
    expect([path.at(-1), new Set(path).size]).toEqual([path[0], path.length - 1]);
    path.slice(1).forEach((node, at) => expect(arcs).toContainEqual([path[at], node, 0]));
  }
  expect(failure(() => minPathCover(longPath(2), { undirected: true })).path).toEqual([0, 1, 0]);
});

test('a long path is one path, and no nodes need none', () => {
  expect(minPathCover(longPath(30_000)).paths.map(({ length }) => length)).toEqual([30_000]);
  expect(minPathCover(fromArcs(0, []))).toEqual({ paths: [], pathArcs: [] });
});
