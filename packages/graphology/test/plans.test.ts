import { MultiGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import {
  minCostFlow,
  minCostFlowAsync,
  minCostMatching,
  minCostMatchingAsync,
  minCostMaxFlow,
  transport,
  transportAsync,
  verifyMinCostFlow,
  verifyMinCostMatching,
  verifyMinCostMaxFlow,
  verifyTransport,
} from '../src/index.js';
import { dice, failure, graphOf, KINDS, subsets } from './graphs.js';

/** Two left nodes and three right ones, joined by directed, undirected and parallel edges. */
function bipartite(seed) {
  const below = dice(seed);
  const graph = new MultiGraph();
  for (const key of ['x', 'A', 'y', 'B', 'z'])
    graph.addNode(key, { least: below(4) ? 0 : 1, most: 1 + below(2) });
  for (let edge = 0; edge < 7; edge++) {
    const ends = ['AB'[below(2)], 'xyz'[below(3)]];
    if (below(2)) graph.addDirectedEdge(...ends, { cost: below(9) });
    else graph.addUndirectedEdge(...ends.reverse(), { cost: below(9) });
  }
  const costOf = (edges) =>
    edges.reduce((sum, edge) => sum + graph.getEdgeAttribute(edge, 'cost'), 0);
  const degree = (edges, node) => edges.filter((edge) => graph.hasExtremity(edge, node)).length;
  const choices = subsets(graph.edges())
    .filter((edges) => graph.everyNode((node, { most }) => degree(edges, node) <= most))
    .sort((a, b) => b.length - a.length || costOf(a) - costOf(b));
  return { graph, costOf, degree, choices };
}

describe.each(KINDS)('in %s', (_, amount) => {
  const getEdgeCost = (_edge, { cost }) => amount(cost);

  test('a roster is the best choice of edges within the bounds', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { graph, costOf, degree, choices } = bipartite(seed);
      const bounds = { rowMin: 'least', rowMax: 'most', columnMin: 'least', columnMax: 'most' };
      const options = { left: ['A', 'B'], getEdgeCost, ...bounds };
      const allowed = choices.filter(
        (edges) =>
          new Set(edges.map((edge) => graph.extremities(edge).sort().join())).size ===
            edges.length && graph.everyNode((node, { least }) => degree(edges, node) >= least),
      );
      if (allowed.length === 0) {
        expect(failure(() => minCostMatching(graph, options)).message).toMatch(/"\w" needs? \d/);
        continue;
      }
      const { cost, edges } = minCostMatching(graph, options);
      const [best, worst] = [allowed[0], allowed.at(-1)];
      expect([edges.length, cost, costOf(edges)]).toEqual([
        best.length,
        amount(costOf(best)),
        costOf(best),
      ]);
      expect(verifyMinCostMatching(graph, edges, options).violations).toEqual([]);
      expect(verifyMinCostMatching(graph, worst, options).optimal).toBe(
        worst.length === best.length && costOf(worst) === costOf(best),
      );
    }
  });

  test('transport and a partial flow ship the most, most cheaply', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { graph, costOf, choices } = bipartite(seed);
      const getNodeSupply = (node, { most }) => amount(node < 'a' ? most : -most);
      const options = { getEdgeCost, getNodeSupply, defaultCapacity: amount(1) };
      const plan = transport(graph, options);
      expect(plan.shipped).toBe(amount(choices[0].length));
      expect(Number(plan.cost) / Number(amount(1)) ** 2).toBeCloseTo(costOf(choices[0]));
      expect(verifyTransport(graph, plan.flows, options)).toMatchObject({
        optimal: true,
        cost: plan.cost,
      });
      expect(plan.shipments.every(([from, to]) => from < 'a' && to > 'a')).toBe(true);

      const partial = { ...options, partial: true };
      expect(
        verifyMinCostFlow(graph, minCostFlow(graph, partial).flows, partial).violations,
      ).toEqual([]);
    }
  });
});

test('what is left over is given by key, with or without pauses', async () => {
  const graph = graphOf('s>t:2', { s: { supply: 5 }, t: { supply: -3 } });
  const options = { defaultCost: 1, partial: true };
  expect((await minCostFlowAsync(graph, options)).unused).toEqual({ s: 3, t: -1 });
  expect(await transportAsync(graph, options)).toMatchObject({
    unused: { s: 3, t: 0 },
    unmet: { s: 0, t: 1 },
  });
  expect(failure(() => minCostFlow(graph, { defaultCost: 1 })).message).toContain('partial');
});

test('a node may both ship and take, but not along one undirected edge', () => {
  const places = { a: { supply: 1, demand: 2 }, b: { supply: 2, demand: 1 } };
  expect(transport(graphOf('a>b b>a', places), { defaultCost: 1 }).flows).toEqual({
    'a>b': 1,
    'b>a': 2,
  });
  expect(failure(() => transport(graphOf('a-b', places), { defaultCost: 1 })).edge).toBe('a-b');
});

test('a maximum flow reads lower bounds when it is told where they are', () => {
  const graph = graphOf('s>t:2 s>a:2 a>t:2');
  graph.setEdgeAttribute('s>a', 'lowerBound', 1);
  const plain = { defaultCost: 1, limit: 2 };
  const bounded = { ...plain, getEdgeLowerBound: 'lowerBound' };
  const { cost, flows } = minCostMaxFlow(graph, 's', 't', plain);
  expect([cost, minCostMaxFlow(graph, 's', 't', bounded).cost]).toEqual([2, 3]);
  expect(verifyMinCostMaxFlow(graph, 's', 't', flows, bounded).violations).toMatchObject([
    { kind: 'lower-bound', edges: ['s>a'], message: expect.stringMatching(/^Edge "s>a"/) },
  ]);
  expect(() => minCostMaxFlow(graph, 's', 't', { ...plain, lowerBounds: [0, 1, 0] })).toThrow(
    /use getEdgeLowerBound/,
  );
});

test('an async matching takes a limit, and names nodes by key', async () => {
  const graph = graphOf('a-x:1 b-y:7');
  const options = { getEdgeCost: 'capacity', left: ['a', 'b'] };
  expect((await minCostMatchingAsync(graph, { ...options, costLimit: 5 })).edges).toEqual(['a-x']);
  await expect(
    minCostMatchingAsync(graph, { ...options, columnMax: (key) => (key === 'y' ? -1 : 1) }),
  ).rejects.toMatchObject({ nodes: ['y'] });
});
