import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromArcs, verifyFlow } from '../src/index.js';

/** Verifies rows of `tail head capacity flow`, by default from the first node to the last. */
function verify(rows, source = 0, sink = undefined) {
  const nodeCount = 1 + rows.reduce((most, [tail, head]) => Math.max(most, tail, head), 0);
  const flows = rows.map((row) => row[3]);
  return verifyFlow(fromArcs(nodeCount, rows), source, sink ?? nodeCount - 1, flows);
}
const series = (capacities, flows) => capacities.map((c, i) => [i, i + 1, c, flows[i]]);
const parallel = (capacities, flows) => capacities.map((c, i) => [0, 1, c, flows[i]]);

describe('verifyFlow', () => {
  it('agrees with brute force on small networks in integers, tenths and bigints', () => {
    const node = fc.nat(3);
    const rows = fc.array(fc.tuple(node, node, fc.nat(2), fc.nat(2)), { maxLength: 5 });
    const unit = fc.constantFrom(
      Number,
      (x) => x / 10,
      (x) => BigInt(x) << 80n,
    );
    const outcomes = new Set();
    const property = fc.property(rows, unit, (arcs, scaled) => {
      const sum = (column, test) => arcs.reduce((s, a) => s + (test(a) ? a[column] : 0), 0);
      const net = (v) => sum(3, (a) => a[0] === v) - sum(3, (a) => a[1] === v);
      const cut = (side) => sum(2, (a) => side.includes(a[0]) && !side.includes(a[1]));
      const feasible = arcs.every((a) => a[3] <= a[2]) && net(1) === 0 && net(2) === 0;
      const maximum = feasible && [[0], [0, 1], [0, 2], [0, 1, 2]].map(cut).includes(net(0));
      const all = [...arcs, [3, 3, 0, 0]].map(([u, v, c, f]) => [u, v, scaled(c), scaled(f)]);
      expect(verify(all)).toMatchObject({ feasible, maximum, value: scaled(net(0)) });
      outcomes.add(`${feasible} ${maximum}`);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
    expect(outcomes.size).toBe(3);
  });

  it('names the arc or node at fault, with its amounts', () => {
    expect(verify(series([3, 3], [4, -1])).violations).toMatchObject([
      { kind: 'capacity', arc: 0, flow: 4, capacity: 3 },
      { kind: 'negative', arc: 1, flow: -1 },
      { kind: 'conservation', node: 1, excess: 5 },
    ]);
  });

  it('finds an augmenting path that takes flow back', () => {
    const first = [
      [0, 1, 0.3, 0.3],
      [1, 2, 0.3, 0.3],
      [2, 3, 0.3, 0.3],
    ];
    const { violations } = verify([...first, [0, 2, 0.2, 0], [1, 3, 1, 0]]);
    expect(violations).toMatchObject([{ nodes: [0, 2, 1, 3], arcs: [3, 1, 4], amount: 0.2 }]);
  });

  it.each([NaN, Infinity, undefined, '1', null])('reports a flow of %s as invalid', (flow) => {
    expect(verify(series([Infinity, 1], [flow, 1]))).toMatchObject({
      feasible: false,
      violations: [{ kind: 'invalid', arc: 0, flow }],
    });
  });

  it('reports too few or too many flows, and refuses what is no list', () => {
    const network = fromArcs(2, [[0, 1, 1]]);
    for (const flows of [[], [1, 0]]) {
      const expected = [{ kind: 'count', expected: 1, actual: flows.length }];
      expect(verifyFlow(network, 0, 1, flows).violations).toMatchObject(expected);
    }
    expect(() => verifyFlow(network, 0, 1, null)).toThrow(/flows are null/);
    expect(() => verifyFlow(network, 1, 1, [1])).toThrow(/both a source and a sink/);
  });

  it('treats a set of terminals as one node', () => {
    const rows = [
      [0, 1, 9, 4],
      [0, 2, 2, 2],
      [1, 3, 3, 3],
    ];
    expect(verify(rows, [0, 1], [2, 3])).toMatchObject({ maximum: true, value: 5 });
    expect(verify([...rows, [1, 2, 1, 0]], [0, 1], [2, 3]).maximum).toBe(false);
  });

  it('adds decimals as printed, beside stand-ins too', () => {
    const rows = (flow) => [...parallel([0.1, 0.2], [0.1, 0.2]), [1, 2, Number.MAX_VALUE, flow]];
    expect(verify(rows(0.3))).toMatchObject({ maximum: true, value: 0.3, tolerance: 0 });
    expect(verify(rows(0.1 + 0.2)).violations).toMatchObject([{ node: 1, excess: -4e-17 }]);
  });

  it.each([
    [2 ** 53 - 1, 2 ** 53 - 2, 1],
    [900000.000000006, 900000.000000005, 1e-9],
    [10n ** 400n, 10n ** 400n - 1n, 1n],
  ])('notices the last unit of %s', (full, short, amount) => {
    const capacities = [Infinity, full];
    expect(verify(series(capacities, [full, full]))).toMatchObject({ maximum: true, value: full });
    expect(verify(series(capacities, [short, short])).violations).toMatchObject([{ amount }]);
    expect(verify(series(capacities, [full, short])).violations).toMatchObject([
      { excess: amount },
    ]);
  });

  it('takes integers, but no fraction, as flows of a bigint network', () => {
    expect(verify([[0, 1, 10n ** 23n, 1e23]]).maximum).toBe(true);
    expect(verify([[0, 1, 1n, 0.5]]).violations).toMatchObject([{ kind: 'invalid' }]);
  });

  it('takes bigints as flows of a number network, but never rounds one', () => {
    expect(verify([[0, 1, 1e23, 10n ** 23n]]).maximum).toBe(true);
    expect(verify([[0, 1, 1e23, 10n ** 23n + 1n]]).violations).toMatchObject([{ kind: 'invalid' }]);
  });

  it('finds no maximum where a path is infinite', () => {
    expect(verify([[0, 1, Infinity, 1e308]]).violations).toMatchObject([{ amount: Infinity }]);
  });

  it('walks a path of a million nodes', () => {
    const tails = new Int32Array(1e6).map((_, arc) => arc);
    const capacities = new Float64Array(1e6).fill(2);
    const network = { nodeCount: 1e6 + 1, tails, heads: tails.map((v) => v + 1), capacities };
    expect(verifyFlow(network, 0, 1e6, capacities).maximum).toBe(true);
    const [violation] = verifyFlow(network, 0, 1e6, new Float64Array(1e6)).violations;
    expect(violation.message).toMatch(/2 more can be sent along 0 → 1 → .* → 9 → … → 1000000\.$/);
  });
});

describe('verifyFlow beyond the exact range', () => {
  const third = 1 / 3;
  const thirds = (count, share = 1) => Array(count).fill(third * share);

  it('forgives 1e-9 of the value, but never on a capacity', () => {
    const verdict = (a, b) => verify(series([1, third], [third * a, third * b]));
    expect(verdict(1 + 5e-10, 1).maximum).toBe(true);
    expect(verdict(1 + 2e-9, 1).feasible).toBe(false);
    expect(verdict(1 - 5e-10, 1 - 5e-10).maximum).toBe(true);
    expect(verdict(1 - 2e-9, 1 - 2e-9)).toMatchObject({ feasible: true, maximum: false });
    expect(verdict(1 + 1e-15, 1 + 1e-15).feasible).toBe(false);
  });

  it('adds up slack that is spread over many arcs', () => {
    expect(verify(parallel(thirds(5000), thirds(5000, 1 - 2e-9))).maximum).toBe(false);
    expect(verify(parallel(thirds(5000), thirds(5000, 1 - 9e-10))).maximum).toBe(true);
  });

  it('looks past a nearly tight cut to a tighter one', () => {
    const loose = parallel(thirds(100), thirds(100, 1 - 1e-8));
    const tight = thirds(100, 1 - 1e-8).map((flow) => [1, 2, flow * (1 + 1e-10), flow]);
    expect(verify([...loose, ...tight]).maximum).toBe(true);
  });

  it('adds up leaks that are spread over many nodes', () => {
    const flows = thirds(100).map((flow, i) => flow * (1 - i * 5e-10));
    expect(verify(series(thirds(100), flows)).feasible).toBe(false);
  });

  it('sees a leak beside a huge circulation', () => {
    const cycle = [
      [1, 2, 1e300, 1e300],
      [2, 1, 1e300, 1e300],
    ];
    expect(verify([[0, 1, third, third], ...cycle, [1, 3, 1, 0]]).feasible).toBe(false);
    expect(verify([[0, 1, third, third], ...cycle, [1, 3, 1, third]]).maximum).toBe(true);
  });

  it('goes by the true value when a flow falls just short of 2^53', () => {
    expect(verify(parallel([2 ** 53 - 2, 2], [2 ** 53 - 2, 0])).maximum).toBe(true);
    expect(verify(parallel([2 ** 53 - 2, 1], [2 ** 53 - 2, 0])).maximum).toBe(false);
  });
});
