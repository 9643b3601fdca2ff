import { expect, test } from 'vitest';
import { disjointPaths } from '../src/index.js';
import { expectWalk, failure } from './brute-force.js';
import { longPath, range, samples } from './samples.js';

function isConnected({ nodeCount, tails, heads }, sources, sinks, { cutArcs, cutNodes }) {
  const reached = new Set(sources);
  const open = range(tails.length).filter(
    (arc) => !cutArcs.includes(arc) && !cutNodes.includes(heads[arc]),
  );
  for (let round = 0; round < nodeCount; round++) {
    for (const arc of open) if (reached.has(tails[arc])) reached.add(heads[arc]);
  }
  return sinks.some((sink) => reached.has(sink));
}

// Disjoint paths and a separator of one size prove each other the best, by Menger's theorem.
test.each(['arc', 'node'])('paths that share no %s are as many as a separator has', (by) => {
  for (const { network, source, sink } of samples('integers', 600)) {
    const [sources, sinks] = [[source].flat(), [sink].flat()];
    const result = disjointPaths(network, source, sink, { by });
    const { paths, pathArcs, separator, cutArcs, cutNodes } = result;
    paths.forEach((nodes, index) => {
      expectWalk(network, nodes, pathArcs[index]);
      expect(sources.includes(nodes[0]) && sinks.includes(nodes.at(-1))).toBe(true);
    });
    const inner = by === 'node' ? paths.flatMap((nodes) => nodes.slice(1, -1)) : [];
    for (const used of [pathArcs.flat(), [...inner, ...sources, ...sinks]]) {
      expect(new Set(used).size).toBe(used.length);
    }
    expect(cutArcs.length + cutNodes.length).toBe(paths.length);
    expect(isConnected(network, sources, sinks, result)).toBe(false);

    const direct = range(network.tails.length).filter(
      (arc) => sources.includes(network.tails[arc]) && sinks.includes(network.heads[arc]),
    );
    if (by === 'arc') expect([separator, cutNodes]).toEqual([cutArcs, []]);
    else expect([separator, cutArcs]).toEqual([direct.length > 0 ? null : cutNodes, direct]);
  }
});

test('capacities are ignored, whatever they are', () => {
  const network = { nodeCount: 2, tails: [0, 0, 0], heads: [1, 1, 1], capacities: [0, NaN, 9] };
  expect(disjointPaths(network, 0, 1).paths).toHaveLength(3);
});

test('an unknown way to be disjoint is refused', () => {
  for (const options of ['node', { by: 'vertex' }, null]) {
    expect(failure(() => disjointPaths(longPath(3), 0, 2, options)).code).toBe('INVALID_OPTION');
  }
});
