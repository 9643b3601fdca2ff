import { expect, test } from 'vitest';
import { toNetwork } from '../src/index.js';
import { failure, graphOf } from './graphs.js';

const capacitiesOf = (graph, options) => [...toNetwork(graph, options).network.capacities];

test('a directed edge becomes one arc, and an undirected edge two opposite ones', () => {
  const { network, nodes, nodeIndices, edges, firstArc, edgeOfArc } = toNetwork(
    graphOf('a-b:1 b>c:2 c-a:3'),
  );
  const arcs = Array.from(edgeOfArc, (edge, arc) => {
    const ends = `${nodes[network.tails[arc]]}${nodes[network.heads[arc]]}`;
    return `${edges[edge]} ${ends} ${network.capacities[arc]}`;
  });
  expect(arcs).toEqual(['a-b ab 1', 'a-b ba 1', 'b>c bc 2', 'c-a ca 3', 'c-a ac 3']);
  expect([...firstArc]).toEqual([0, 2, 3, 5]);
  expect(nodes.map((key) => nodeIndices[key])).toEqual([0, 1, 2]);
});

test('capacities come from a named attribute, a getter, a default, or are all 1', () => {
  const graph = graphOf('a>b:0 b>c', { a: { size: 7 }, b: { size: 8 }, c: { size: 9 } });
  graph.setEdgeAttribute('b>c', 'lanes', 2);
  expect(capacitiesOf(graph, { defaultCapacity: Infinity })).toEqual([0, Infinity]);
  expect(capacitiesOf(graph, { getEdgeCapacity: 'lanes', defaultCapacity: 0 })).toEqual([0, 2]);
  expect(capacitiesOf(graph, { getEdgeCapacity: null })).toEqual([1, 1]);

  const calls = [];
  toNetwork(graph, { getEdgeCapacity: (...edge) => calls.push(edge) });
  expect(calls).toEqual(graph.mapEdges((...edge) => edge));
});

test('bigints keep every digit, beside Infinity but no other number', () => {
  expect(capacitiesOf(graphOf('a>b:Infinity b-c:9007199254740993n'))).toEqual([
    Infinity,
    9007199254740993n,
    9007199254740993n,
  ]);
  expect(() => toNetwork(graphOf('a>b:1 b>c:1n'))).toThrow(/Edge "a>b" .* the number 1/);
});

test('a missing capacity is refused with the edge and the attributes it has', () => {
  const graph = graphOf('a-b');
  graph.mergeEdgeAttributes('a-b', { weight: 1, label: 'x' });
  expect(failure(() => toNetwork(graph))).toMatchObject({
    code: 'INVALID_CAPACITY',
    message: expect.stringMatching(/"a-b" \("a" — "b"\) has no "capacity".*"weight", "label"/),
  });
});

test.each([NaN, '5', -1, -1n, true, {}])('the capacity %s is refused, default or not', (value) => {
  const graph = graphOf('a>b');
  graph.setEdgeAttribute('a>b', 'capacity', value);
  expect(failure(() => toNetwork(graph, { defaultCapacity: 1 }))).toMatchObject({
    code: 'INVALID_CAPACITY',
    message: expect.stringContaining('Edge "a>b"'),
  });
});

test('what is not a graph, or not options, is refused', () => {
  const graph = graphOf('a>b:1');
  expect(failure(() => toNetwork(graph.export())).code).toBe('INVALID_NETWORK');
  expect(failure(() => toNetwork(graph, 'weight')).code).toBe('INVALID_OPTION');
  expect(failure(() => toNetwork(graph, { getEdgeCapacity: 1 })).code).toBe('INVALID_OPTION');
  expect(failure(() => toNetwork(graph, { defaultCapacity: -1 })).code).toBe('INVALID_CAPACITY');
});
