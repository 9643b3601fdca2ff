import { checkForest, describeForest } from '@preflow/testkit';
import * as vitest from 'vitest';
import { naiveForest, splayForest } from '../src/index.js';

const { describe, expect, it } = vitest;

describeForest(vitest, 'splayForest', splayForest, { strict: true, runs: 300 });
describeForest(vitest, 'naiveForest', naiveForest, { strict: true, runs: 100 });

/** A path from node 0 up to the last, with these costs. */
function path(factory, costs) {
  const forest = factory(costs.length + 1);
  costs.forEach((cost, node) => forest.link(node, node + 1, cost));
  return forest;
}

describe.each([splayForest, naiveForest].map((f) => [f.name, f]))('%s', (_, factory) => {
  it.each([
    [(f) => f.link(2, 0, 1), 'INVALID_NODE', 'Linking 2 below 0 would close a cycle'],
    [(f) => f.link(0, 2, 1), 'INVALID_NODE', 'Node 0 already has the parent 1'],
    [(f) => f.cut(2), 'INVALID_NODE', 'Node 2 is a root'],
    [(f) => f.size(3), 'INVALID_NODE', 'The node is 3, but nodes are the integers from 0 to 2'],
    [(f) => f.link(2, 0, 1n), 'INVALID_CAPACITY', 'has cost 1n'],
    [(f) => f.addOnPath(0, '1'), 'INVALID_CAPACITY', 'The amount to add is "1"'],
    [() => factory(-1), 'INVALID_NETWORK', 'nodeCount is -1'],
    [() => factory(1e9), 'TOO_LARGE', '1000000000 nodes are too many'],
  ])('says what is wrong with a bad call (%#)', (call, code, words) => {
    const error = expect.objectContaining({ code, message: expect.stringContaining(words) });
    expect(() => call(path(factory, [1, 1]))).toThrow(error);
  });

  it('gives back bit for bit a cost that nothing was added to', () => {
    const costs = [0.1, 1e300, 5e-324, -0.7, 1 / 3];
    const forest = path(factory, costs);
    expect(forest.minOnPath(0)).toBe(3);
    expect(costs.map((_, node) => forest.cut(node))).toEqual(costs);
  });

  it('stays exact while far more than 2^53 is added and taken away', () => {
    const costs = Array.from({ length: 50 }, (_, node) => -(2 ** 52) + node);
    const forest = path(factory, costs);
    for (let round = 0; round < 5000; round++) {
      forest.addOnPath(round % 50, 2 ** 53 - 51);
      forest.root((round * 7) % 50);
      forest.addOnPath(round % 50, 51 - 2 ** 53);
    }
    expect(costs.map((_, node) => forest.cost(node))).toEqual(costs);
  });

  it('finds the cheapest edge up to rounding when fractions are added', () => {
    const costs = Array.from({ length: 60 }, (_, node) => (node % 7) / 10);
    const forest = path(factory, costs);
    for (let round = 0; round < 3000; round++) {
      const [from, asked, delta] = [(round * 13) % 60, (round * 31) % 60, ((round % 5) - 2) / 10];
      forest.addOnPath(from, delta);
      for (let node = from; node < 60; node++) costs[node] += delta;
      expect(forest.cost(forest.minOnPath(asked))).toBeCloseTo(Math.min(...costs.slice(asked)), 9);
    }
  });
});

it('splayForest answers from every node of a path that would take the naive forest 10^11 steps', () => {
  const length = 300_000;
  const forest = path(splayForest, Array(length).fill(0));
  let total = 0;
  for (let node = 0; node < length; node++) {
    forest.addOnPath(node, -1);
    total += forest.size(node) - forest.root(node) + forest.minOnPath(node);
  }
  expect(total).toBe(length * length);
  expect(forest.cost(length - 1)).toBe(-length);
});

describe('the forest suite', () => {
  /** The naive forest, with some methods replaced. */
  const flawed = (flaw) => (nodeCount) => {
    const forest = naiveForest(nodeCount);
    const changes = flaw(forest);
    return new Proxy(forest, { get: (_, name) => changes[name] ?? forest[name].bind(forest) });
  };
  const lowestOnTie = (forest) => ({
    minOnPath(node) {
      const highest = forest.minOnPath(node);
      return highest >= 0 && forest.cost(node) === forest.cost(highest) ? node : highest;
    },
  });
  const narrowCosts = (forest) => ({
    link: (child, parent, cost) => forest.link(child, parent, cost | 0),
  });
  const recursive = (forest) => {
    const root = (node) => (forest.parent(node) < 0 ? node : root(forest.parent(node)));
    return { root };
  };
  const lenient = (forest) => ({ cut: (node) => (forest.parent(node) < 0 ? 0 : forest.cut(node)) });

  it.each([
    ['breaks ties the wrong way', lowestOnTie, /often tie\nminOnPath/],
    ['keeps costs in 32 bits', narrowCosts, /2\^52 exact/],
    ['recurses', recursive, /deeper than the call stack/],
    ['cuts a root without a word', lenient, /cut\(\d+\) breaks the contract/],
  ])('fails a forest that %s', (_, flaw, message) => {
    expect(() => checkForest(flawed(flaw), { strict: true })).toThrow(message);
  });

  it('demands no refusals unless it is strict', () => {
    expect(() => checkForest(flawed(lenient))).not.toThrow();
  });
});
