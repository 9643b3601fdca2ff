import { DirectedGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import {
  edgeConnectivity,
  kEdgeComponents,
  minCut,
  minPathCover,
  nodeConnectivity,
} from '../src/index.js';
import { edgesOutOf, failure, graphOf, randomGraph, reachedWithout, subsets } from './graphs.js';

const fewest = (lists) => Math.min(...lists.map(({ length }) => length));

function edgesBetween(graph, u, v) {
  const sides = subsets(graph.nodes()).filter((side) => side.includes(u) && !side.includes(v));
  return fewest(sides.map((side) => edgesOutOf(graph, side)));
}

function nodesBetween(graph, u, v) {
  const rest = graph.copy();
  for (const edge of graph.outboundEdges(u, v)) rest.dropEdge(edge);
  const others = graph.filterNodes((node) => node !== u && node !== v);
  const separators = subsets(others).filter((lost) => !reachedWithout(rest, lost, u).has(v));
  return fewest(separators) + Number(rest.size < graph.size);
}

describe.each(['directed', 'undirected', 'mixed'])('on %s graphs', (type) => {
  const graphs = Array.from({ length: 16 }, (_, seed) =>
    randomGraph(seed, { type, order: 5, size: 6 + seed }),
  );

  test.each([
    ['edge', edgeConnectivity, edgesBetween],
    ['node', nodeConnectivity, nodesBetween],
  ])(
    '%s connectivity is the smallest cut of a pair, or of all',
    (_, connectivity, byBruteForce) => {
      for (const graph of graphs) {
        const pairs = graph
          .nodes()
          .flatMap((u) => graph.filterNodes((v) => v !== u).map((v) => [u, v]));
        const counts = pairs.map((pair) => byBruteForce(graph, ...pair));
        expect(pairs.map((pair) => connectivity(graph, ...pair))).toEqual(counts);
        expect(connectivity(graph)).toBe(Math.min(...counts));
      }
    },
  );

  test.each([1, 2, 3])('a component holds the nodes that have %i paths each way', (k) => {
    for (const graph of graphs) {
      const has = (u, v) => u === v || edgesBetween(graph, u, v) >= k;
      const around = graph.mapNodes((u) => graph.filterNodes((v) => has(u, v) && has(v, u)));
      const components = around.filter(([first], index) => first === graph.nodes()[index]);
      expect(kEdgeComponents(graph, k)).toEqual(components);
    }
  });

  test('minCut.assign marks a cheapest cut, over the marks of the one before', () => {
    for (const graph of graphs.map((original) => original.copy())) {
      minCut.assign(graph, 4, 0);
      const { value, sourceSide } = minCut.assign(graph, 0, 4);
      const price = (edges) =>
        edges.reduce((sum, edge) => sum + graph.getEdgeAttribute(edge, 'capacity'), 0);
      const sides = subsets(['1', '2', '3']).map((side) => ['0', ...side]);
      expect(value).toBe(Math.min(...sides.map((side) => price(edgesOutOf(graph, side)))));
      const crossing = edgesOutOf(graph, sourceSide);
      expect(price(crossing)).toBe(value);
      graph.forEachNode((node, { side }) =>
        expect(side).toBe(sourceSide.includes(node) ? 'source' : 'sink'),
      );
      graph.forEachEdge((edge, { cut }) => expect(cut).toBe(crossing.includes(edge)));
    }
  });
});

test('with `undirected`, each edge of a mixed graph counts once, either way', () => {
  const graph = graphOf('a>b b-c a>c');
  expect([edgeConnectivity(graph), edgeConnectivity(graph, { undirected: true })]).toEqual([0, 2]);
  expect(nodeConnectivity(graph, 'c', 'a', { undirected: true })).toBe(2);
  expect(kEdgeComponents(graph, 2, { undirected: true })).toEqual([['a', 'b', 'c']]);
  expect(kEdgeComponents(graph, 3, { undirected: true })).toEqual([['a'], ['b'], ['c']]);
});

test('bad terminals are named by their keys', () => {
  const graph = graphOf('a-b');
  expect(failure(() => edgeConnectivity(graph, 'a')).message).toMatch(/sink is missing/);
  expect(failure(() => edgeConnectivity(graph, 'a', 'z')).message).toMatch(/sink is "z"/);
  expect(failure(() => nodeConnectivity(graph, 'a', 'a'))).toMatchObject({
    code: 'SOURCE_IS_SINK',
    nodes: ['a'],
  });
  expect(failure(() => kEdgeComponents(graph, 2, { undirected: 'yes' })).code).toBe(
    'INVALID_OPTION',
  );
});

test('minCut.assign takes other names, and writes nothing if it fails', () => {
  const graph = graphOf('s>t:2');
  const before = structuredClone(graph.export());
  expect(failure(() => minCut.assign(graph, 's', 't', { edgeCutAttribute: 1 })).code).toBe(
    'INVALID_OPTION',
  );
  expect(failure(() => minCut.assign(graph, 's', 'z')).code).toBe('INVALID_NODE');
  expect(graph.export()).toEqual(before);
  minCut.assign(graph, 's', 't', { nodeSideAttribute: 'bank', edgeCutAttribute: 'bridge' });
  expect(graph.getNodeAttributes('t')).toEqual({ bank: 'sink' });
  expect(graph.getEdgeAttributes('s>t')).toEqual({ capacity: 2, bridge: true });
});

test('a path cover has as few paths as any choice of edges gives', () => {
  for (let seed = 0; seed < 30; seed++) {
    const graph = randomGraph(seed, { type: 'directed' });
    for (const edge of graph.filterEdges((_edge, _, u, v) => u >= v)) graph.dropEdge(edge);
    const isApart = (edges, end) =>
      new Set(edges.map((edge) => graph[end](edge))).size === edges.length;
    const choices = subsets(graph.edges()).filter(
      (edges) => isApart(edges, 'source') && isApart(edges, 'target'),
    );
    const { paths, pathEdges } = minPathCover(graph);
    expect(paths).toHaveLength(Math.min(...choices.map(({ length }) => graph.order - length)));
    expect(paths.flat().sort()).toEqual(graph.nodes().sort());
    expect(pathEdges.map((edges) => edges.map((edge) => graph.extremities(edge)))).toEqual(
      paths.map((path) => path.slice(1).map((node, at) => [path[at], node])),
    );
  }
  expect(minPathCover(new DirectedGraph()).paths).toEqual([]);
});

test.each([
  ['s>a a>b b>c c>a', ['a', 'b', 'c', 'a']],
  ['s>a a>a', ['a', 'a']],
  ['s>a a-b', ['a', 'b', 'a']],
])('the cycle of %s is named by its keys', (text, path) => {
  expect(failure(() => minPathCover(graphOf(text)))).toMatchObject({
    code: 'INVALID_NETWORK',
    message: expect.stringContaining(path.map((node) => `"${node}"`).join(' → ')),
    path,
  });
});
