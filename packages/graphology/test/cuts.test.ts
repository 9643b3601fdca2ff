import { expect, test } from 'vitest';
import { allMinCuts, bottlenecks, globalMinCut, gomoryHuTree } from '../src/index.js';
import { failure, graphOf } from './graphs.js';

test('bottlenecks are edges, whichever way an undirected one is crossed', () => {
  expect(bottlenecks(graphOf('s>a:1 t-a:1 t-s:0.5 s>b:9'), 's', 't')).toMatchObject({
    value: 1.5,
    upgradable: ['t-s'],
    critical: ['s>a', 't-a', 't-s'],
  });
});

test('an undirected edge that minimum cuts cross both ways is critical once', () => {
  const graph = graphOf('s>a:1 a>t:1 s>b:1 b>t:1 a-b:0');
  expect(bottlenecks(graph, 's', 't').critical).toEqual(graph.edges());
});

test('all minimum cuts are listed by keys, and bad input is refused at once', () => {
  const graph = graphOf('s>a:1 t-a:1');
  expect([...allMinCuts(graph, 's', 't')]).toEqual([
    { sourceSide: ['s'], cutEdges: ['s>a'] },
    { sourceSide: ['s', 'a'], cutEdges: ['t-a'] },
  ]);
  expect(failure(() => allMinCuts(graph, 'a', 'a')).nodes).toEqual(['a']);
});

test('the global cut follows the directions of a mixed graph unless told not to', () => {
  const graph = graphOf('a-b:9 b>c:2 c>a:1');
  expect(globalMinCut(graph)).toEqual({
    value: 1,
    exact: true,
    sourceSide: ['c'],
    cutEdges: ['c>a'],
  });
  expect(globalMinCut(graph, { undirected: true })).toMatchObject({
    value: 3,
    cutEdges: ['b>c', 'c>a'],
  });
});

test('an undirected edge counts once in a global cut', () => {
  const graph = graphOf('a-b:9 b-c:2 c-a:1');
  for (const undirected of [false, true]) expect(globalMinCut(graph, { undirected }).value).toBe(3);
  expect(failure(() => globalMinCut(graphOf('a-b:Infinity'))).path).toEqual(['a', 'b']);
});

test('a Gomory–Hu tree reads every edge as undirected, and answers by keys', () => {
  const { parents, weights, minCut } = gomoryHuTree(graphOf('a-b:3 c>b:2 c-d:Infinity'));
  expect([parents.a, parents.b, weights.b]).toEqual([null, 'a', 3]);
  expect(minCut('d', 'a')).toEqual({ value: 2, exact: true, sourceSide: ['c', 'd'] });
  expect(failure(() => minCut('d', 'c')).path).toEqual(['d', 'c']);
  expect(failure(() => minCut('d', 'd')).nodes).toEqual(['d']);
  expect(failure(() => minCut('d', 'z')).message).toContain('"z"');
});
