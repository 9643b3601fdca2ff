import { expect, test } from 'vitest';
import { decomposeFlow, disjointPaths, maxFlow } from '../src/index.js';
import { failure, graphOf } from './graphs.js';

test('a flow splits into paths that follow undirected edges either way', () => {
  const graph = graphOf('s>a:3n t-a:2n a>t:5n');
  const { paths } = decomposeFlow(graph, 's', 't', { 's>a': 3n, 't-a': -2n, 'a>t': 1n });
  expect(paths).toEqual([
    { nodes: ['s', 'a', 't'], edges: ['s>a', 't-a'], amount: 2n },
    { nodes: ['s', 'a', 't'], edges: ['s>a', 'a>t'], amount: 1n },
  ]);
  const solved = decomposeFlow(graph, 's', 't', maxFlow(graph, 's', 't').flows);
  expect(solved.paths.reduce((sum, { amount }) => sum + amount, 0n)).toBe(3n);
});

test('an edge left out of the flows carries nothing', () => {
  const { paths, cycles } = decomposeFlow(graphOf('s>t:1 t>t:1'), 's', 't', { 't>t': 1 });
  expect([paths, cycles]).toEqual([[], [{ nodes: ['t', 't'], edges: ['t>t'], amount: 1 }]]);
});

test.each([
  [{ 's>a': 1 }, /^Node "a" receives 1 more/],
  [{ 't-a': -2 }, /^Edge "t-a" \("t" — "a"\) carries -2/],
  [{ 's>a': -1 }, /^Edge "s>a" .* carries -1/],
  [{ 's>a': '1' }, /^Edge "s>a" .* carries "1"/],
  [{ 't-a': '-1' }, /^Edge "t-a" .* carries "-1"/],
  [{ typo: 1 }, /"typo"/],
  [new Map(), /plain object/],
])('%j is refused in keys', (flows, message) => {
  expect(() => decomposeFlow(graphOf('s>a:1 t-a:1'), 's', 't', flows)).toThrow(message);
});

test('disjoint paths need no capacities, and come with their separator', () => {
  const graph = graphOf('s-a a-m s-m m-b b-t t-m');
  const byEdge = disjointPaths(graph, 's', 't', { by: 'edge' });
  expect(byEdge.pathEdges.flat().toSorted()).toEqual(graph.edges().toSorted());
  expect([byEdge.paths.length, byEdge.separator]).toEqual([2, ['s-a', 's-m']]);
  const byNode = disjointPaths(graph, 's', 't', { by: 'node' });
  expect([byNode.paths.length, byNode.separator]).toEqual([1, ['m']]);
  expect(failure(() => disjointPaths(graph, 's', 't', 'node')).code).toBe('INVALID_OPTION');
});

test('no nodes separate adjacent terminals', () => {
  expect(disjointPaths(graphOf('t-s s>a a>t'), 's', 't', { by: 'node' })).toMatchObject({
    paths: [[...'st'], [...'sat']],
    separator: null,
    cutEdges: ['t-s'],
    cutNodes: ['a'],
  });
});
