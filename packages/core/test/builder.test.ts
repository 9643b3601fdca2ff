import { describe, expect, it } from 'vitest';
import { fromArcs, NetworkBuilder } from '../src/index.js';

const arcsOf = ({ tails, heads, capacities }) =>
  Array.from(tails, (tail, arc) => [tail, heads[arc], capacities[arc]]);

describe('fromArcs', () => {
  it.each([0.5, 2n ** 70n])('keeps the arcs in order, with a capacity of %s', (capacity) => {
    const arcs = [
      [1, 0, capacity],
      [1, 1, Infinity],
    ];
    expect(arcsOf(fromArcs(2, arcs))).toEqual(arcs);
  });

  it.each([
    [undefined, 'INVALID_NETWORK', /arcs are undefined/],
    [[5], 'INVALID_NETWORK', /Arc 0 is 5/],
    [[[0, 2, 1]], 'INVALID_NODE', /head of arc 0 is 2.*from 0 to 1/],
    [[['0', 1, 1]], 'INVALID_NODE', /tail of arc 0 is "0"/],
    [[[0, 1]], 'INVALID_CAPACITY', /capacity undefined/],
    [[[0, 1, -1]], 'INVALID_CAPACITY', /capacity -1/],
  ])('refuses %j and says why', (arcs, code, message) => {
    expect(() => fromArcs(2, arcs)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe('NetworkBuilder', () => {
  it('numbers any keys in order of appearance, and gives an edge two arcs', () => {
    const builder = new NetworkBuilder();
    expect(builder.addArc('__proto__', 7, 3)).toBe(0);
    expect(builder.addEdge(7, '7', 2)).toBe(1);
    expect(builder.keys).toEqual(['__proto__', 7, '7']);
    expect(builder.indexOf('7')).toBe(2);
    expect(arcsOf(builder.build())).toEqual([
      [0, 1, 3],
      [1, 2, 2],
      [2, 1, 2],
    ]);
  });

  it('leaves a built network as it was', () => {
    const builder = new NetworkBuilder();
    builder.addArc('a', 'b', 1n);
    const network = builder.build();
    builder.addArc('b', 'c', 2n);
    expect([network.nodeCount, arcsOf(network)]).toEqual([2, [[0, 1, 1n]]]);
  });

  it('names the keys in its errors, and adds nothing of a refused arc', () => {
    const builder = new NetworkBuilder();
    expect(() => builder.addArc('a', 'b', NaN)).toThrow(/"a" → "b" has capacity NaN/);
    expect(() => builder.indexOf('a')).toThrow(/no node "a"/);
  });
});
