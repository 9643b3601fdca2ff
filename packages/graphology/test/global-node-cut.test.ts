import { expect, test } from 'vitest';
import { globalNodeCut } from '../src/index.js';
import { failure, graphOf, randomGraph, reachedWithout, subsets } from './graphs.js';

test.each([false, true])('no smaller set breaks the graph (undirected: %s)', (undirected) => {
  for (let seed = 0; seed < 40; seed++) {
    const graph = randomGraph(seed, { size: 10 + seed });
    const breaking = subsets(graph.nodes()).filter((lost) =>
      graph.someNode(
        (node) =>
          !lost.includes(node) &&
          reachedWithout(graph, lost, node, undirected).size + lost.length < graph.order,
      ),
    );
    const { value, cutNodes, separated } = globalNodeCut(graph, { undirected });
    expect(value).toBe(Math.min(graph.order - 1, ...breaking.map((lost) => lost.length)));
    if (breaking.length === 0) continue;
    expect(breaking.filter((lost) => lost.length === value)).toContainEqual(cutNodes);
    expect(reachedWithout(graph, cutNodes, separated[0], undirected)).not.toContain(separated[1]);
  }
});

test('no set of nodes breaks a complete graph, and no capacities are needed', () => {
  const triangle = graphOf('a-b b-c c-a');
  expect(globalNodeCut(triangle)).toEqual({ value: 2, cutNodes: null, separated: null });
  expect(failure(() => globalNodeCut(triangle, { undirected: 1 })).code).toBe('INVALID_OPTION');
});
