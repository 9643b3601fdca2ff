import { expect, test } from 'vitest';
import { bipartiteMatching } from '../src/index.js';
import { graphOf } from './graphs.js';

const graph = graphOf('ann-mon ann>tue mon>bob cy-mon', { idle: {} });
const people = ['ann', 'bob', 'cy'];

test.each([
  ['worked out', undefined],
  ['listed', people],
  ['given by a test', (node) => people.includes(node)],
])('the matching and its cover are by keys when the sides are %s', (_, left) => {
  const { size, pairs, edges, cover } = bipartiteMatching(graph, { left });
  expect([size, pairs[0], pairs[1][1]]).toEqual([2, ['ann', 'tue'], 'mon']);
  expect(edges.map((edge) => graph.extremities(edge).toSorted())).toEqual(pairs);
  expect(cover).toEqual({ left: ['ann'], right: ['mon'] });
});

test('a graph that is not bipartite is refused, with an edge that shows it', () => {
  expect(() => bipartiteMatching(graphOf('a-b b-c c-a'))).toThrow(/"b-c".*odd length/);
  expect(() => bipartiteMatching(graph, { left: ['ann', 'mon'] })).toThrow(/"ann-mon".*one side/);
});

test('a left side that is not a list of nodes is refused', () => {
  expect(() => bipartiteMatching(graph, { left: ['dee'] })).toThrow(/"dee"/);
  expect(() => bipartiteMatching(graph, { left: 'ann' })).toThrow(/array of keys/);
});
