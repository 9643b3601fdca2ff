import { expect, test } from 'vitest';
import { circulation, maxClosure, maxFlowWithNodeCapacities } from '../src/index.js';
import { failure, graphOf } from './graphs.js';

test('a node with a capacity limits the flow, and one without does not', () => {
  const graph = graphOf('s>a:5 t-a:5 s>b:1 b>t:5', { a: { capacity: 0.5 } });
  expect(maxFlowWithNodeCapacities(graph, 's', 't')).toMatchObject({
    value: 1.5,
    flows: { 's>a': 0.5, 't-a': -0.5, 's>b': 1, 'b>t': 1 },
    cutEdges: ['s>b'],
    cutNodes: ['a'],
  });
  expect(maxFlowWithNodeCapacities(graph, 's', 't', { getNodeCapacity: () => 2 }).value).toBe(2);
});

test('a closure takes what its members need, both ways along an undirected edge', () => {
  const weights = { app: 0.5, api: -0.3, toy: 1, lab: -2 };
  const graph = graphOf('app>api lab-toy');
  expect(maxClosure(graph, { getNodeWeight: (node) => weights[node] })).toEqual({
    value: 0.2,
    exact: true,
    chosen: ['app', 'api'],
  });
  graph.setNodeAttribute('app', 'weight', 5n);
  expect(maxClosure(graph, { defaultWeight: -1n }).value).toBe(4n);
});

test('a circulation meets the supplies and lower bounds that the attributes give', () => {
  const graph = graphOf('a>b:9n c-b:9n c>a:1n', { a: { supply: 2n }, c: { supply: -2n } });
  graph.setEdgeAttribute('c>a', 'lowerBound', 1n);
  expect(circulation(graph).flows).toEqual({ 'a>b': 3n, 'c-b': -3n, 'c>a': 1n });
});

test('an infeasible circulation names the nodes that prove it', () => {
  const graph = graphOf('x>y:9 y>z:1', { x: { supply: 3 }, z: { supply: -3 } });
  expect(failure(() => circulation(graph))).toMatchObject({
    code: 'INFEASIBLE',
    nodes: ['x', 'y'],
    message: expect.stringMatching(/node "z" needs 3, and at most 1 can reach it\.$/),
  });
});

const limited = (graph, options) => maxFlowWithNodeCapacities(graph, 's', 't', options);

test.each([
  [limited, {}, /"capacity" is nowhere to be found/],
  [limited, { getNodeCapacity: () => -1 }, /^The capacity of node "s" is -1/],
  [limited, { getNodeCapacity: () => 1n }, /^The capacity of edge "s>a".*capacity of node "s"/],
  [maxClosure, {}, /^The weight of node "s" is undefined/],
  [circulation, { getNodeSupply: 'stock' }, /"stock" is nowhere to be found/],
  [circulation, { getNodeSupply: () => '1' }, /^The supply of node "s" is "1"/],
  [circulation, { getEdgeLowerBound: () => 1 }, /^Edge "t-a".*only a directed edge/],
  [circulation, { getEdgeLowerBound: (e) => (e === 's>a' ? 2 : 0) }, /bound of edge "s>a".* is 2/],
])('a bad amount is refused in keys (%#)', (solve, options, message) => {
  expect(() => solve(graphOf('s>a:1 t-a:1'), options)).toThrow(message);
});
