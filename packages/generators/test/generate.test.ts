import { checkNetwork, fromArcs } from '@preflow/core';
import { describe, expect, it } from 'vitest';
import { createRandom, FAMILIES, FAMILY_NAMES, generate, shuffleArcs } from '../src/index.js';
import { augment } from './augment.js';

const arcsOf = ({ tails, heads, capacities }) =>
  Array.from(tails, (tail, arc) => [tail, heads[arc], capacities[arc]]);

describe.each(FAMILY_NAMES)('%s', (family) => {
  const least = Object.fromEntries(
    Object.entries(FAMILIES[family].options).map(([name, { min }]) => [name, min]),
  );

  it.each([{}, least, { arcs: 1 }, { arcs: 77 }])('is a valid network with %j', (options) => {
    const { network, source, sink } = generate(family, options);
    expect(checkNetwork(network)).toBe('number');
    expect(source).not.toBe(sink);
    expect(Math.max(source, sink)).toBeLessThan(network.nodeCount);
    expect(network.capacities.every((amount) => Number.isInteger(amount) && amount > 0)).toBe(true);
    const pairs = arcsOf(network).map(([tail, head]) => `${tail} ${head}`);
    expect(new Set(pairs).size).toBe(pairs.length);
  });

  it.each([2000, 30_000, 200_000])('has about %i arcs when asked to', (arcs) => {
    const { length } = generate(family, { arcs }).network.tails;
    expect(Math.abs(length / arcs - 1)).toBeLessThan(0.2);
  });

  it('carries some flow', () => {
    expect(augment(generate(family, { arcs: 1000 })).value).toBeGreaterThan(0);
  });

  it('depends on its seed alone', () => {
    const make = (seed) => JSON.stringify(generate(family, { arcs: 500, seed }));
    expect(make(7)).toBe(make(7));
    expect(make(7) === make(8)).toBe(family === 'ak' || family === 'comb');
  });

  it('refuses a size past the limits', () => {
    const [name] = Object.keys(least);
    for (const options of [{ arcs: 2e9 }, { [name]: 1e9 }, { [name]: 1e300 }]) {
      expect(() => generate(family, options)).toThrow(
        expect.objectContaining({ code: 'TOO_LARGE' }),
      );
    }
  });
});

describe('the shapes', () => {
  it.each([1, 2, 30])('give AK(%i) its published size and value', (k) => {
    const problem = generate('ak', { k });
    expect([problem.network.nodeCount, problem.network.tails.length]).toEqual([
      4 * k + 6,
      6 * k + 7,
    ]);
    expect(augment(problem).value).toBe(2 * k + 3);
  });

  it('join the frames of rmf by a permutation', () => {
    const arcs = arcsOf(generate('rmf-long', { side: 3, frames: 4 }).network);
    const between = arcs.filter(([, , capacity]) => capacity !== 90_000);
    expect(new Set(between.map(([, head]) => head)).size).toBe(27);
    expect(between.map(([tail]) => Math.floor(tail / 9) + 1)).toEqual(
      between.map(([, head]) => Math.floor(head / 9)),
    );
  });

  it('lead every arc of rlg to the next column', () => {
    const arcs = arcsOf(generate('rlg-wide', { rows: 5, columns: 4 }).network);
    expect(arcs).toHaveLength(5 + 45 + 5);
    for (const [tail, head] of arcs) expect(Math.ceil(head / 5)).toBe(Math.ceil(tail / 5) + 1);
  });

  it.each(['rmf-wide', 'rlg-long', 'line-moderate'])('list the arcs of %s by tail', (family) => {
    const { tails } = generate(family).network;
    expect(tails).toEqual(tails.toSorted());
  });

  it('start the comb at the node next to the sink', () => {
    expect(arcsOf(generate('comb', { teeth: 2 }).network)).toEqual([
      [0, 1, 1],
      [0, 2, 1],
      [1, 3, 4],
      [2, 1, 4],
    ]);
  });

  it.each([
    ['grid-2d', 48],
    ['grid-3d', 14],
  ])('make the cut of %s overrule many noisy pixels, yet keep the blobs', (family, side) => {
    const problem = generate(family, { side });
    const { reached } = augment(problem);
    const pixels = problem.network.nodeCount - 2;
    const overruled = arcsOf(problem.network).filter(
      ([tail, head]) =>
        (tail === problem.source && !reached.has(head)) ||
        (head === problem.sink && reached.has(tail)),
    );
    expect(overruled.length / pixels).toBeGreaterThan(0.1);
    expect(reached.size / pixels).toBeGreaterThan(0.1);
    expect(reached.size / pixels).toBeLessThan(0.6);
  });

  it('put the terminals of scale-free at its two largest hubs', () => {
    const { network, source, sink } = generate('scale-free');
    const degrees = new Int32Array(network.nodeCount);
    for (const tail of network.tails) degrees[tail]++;
    expect([degrees[sink], degrees[source]]).toEqual([...degrees.toSorted().slice(-2)]);
  });
});

describe('generate', () => {
  it.each([
    ['grid', {}, /no family "grid": choose one of rmf-long/],
    ['__proto__', {}, /no family/],
    ['ak', { side: 3 }, /ak has no option "side": size it by k/],
    ['ak', { k: 0 }, /k is 0: it must be an integer from 1 up/],
    ['ak', { k: '3' }, /k is "3"/],
    ['ak', { arcs: 2.5 }, /arcs is 2.5/],
    ['ak', { arcs: 100, k: 3 }, /arcs and k both set the size/],
    ['ak', { seed: NaN }, /seed is NaN/],
    ['ak', 100, /options are 100/],
  ])('refuses %s with %j', (family, options, message) => {
    expect(() => generate(family, options)).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) }),
    );
  });
});

describe('shuffleArcs', () => {
  it('reorders the arcs of a copy', () => {
    const { network } = generate('rlg-long', { arcs: 300 });
    const before = arcsOf(network);
    const after = arcsOf(shuffleArcs(network, 3));
    expect(arcsOf(network)).toEqual(before);
    expect(after).not.toEqual(before);
    expect(after.toSorted()).toEqual(before.toSorted());
  });

  it('keeps bigints', () => {
    const network = fromArcs(2, [[0, 1, 2n ** 70n]]);
    expect(shuffleArcs(network, 1).capacities).toEqual([2n ** 70n]);
  });
});

describe('createRandom', () => {
  it('fills the unit interval evenly', () => {
    const random = createRandom(0);
    const bins = new Int32Array(10);
    for (let draw = 0; draw < 100_000; draw++) bins[Math.floor(random() * 10)]++;
    for (const count of bins) expect(Math.abs(count - 10_000)).toBeLessThan(400);
  });

  it('tells apart seeds that differ only in sign or in their high bits', () => {
    const firsts = [1, -1, 2 ** 32 + 1, 2 ** 32 - 1].map((seed) => createRandom(seed)());
    expect(new Set(firsts).size).toBe(4);
  });
});
