import { verifyFlow } from '@preflow/core';
import { maxFlow } from '@preflow/push-relabel';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import {
  formatAmount,
  readNetwork,
  type ReadOptions,
  readSolution,
  SOLUTION_FORMATS,
  type SolutionFormat,
  writeSolution,
} from '../src/index.js';

/** Solves from the file's first node to its second. */
async function solved(format: SolutionFormat, text: string, options?: ReadOptions) {
  const file = await readNetwork(text, options);
  const result = maxFlow(file.network, 0, 1);
  const output = await new Blob([...writeSolution(format, file, result)]).text();
  return { file, result, output };
}

const BACKWARDS = 's,t,1\nt,s,2';

describe('JSON', () => {
  test('has the stored form of version 1', async () => {
    const { output } = await solved('json', 'p max 3 2\na 1 3 inf\na 3 2 2.5');
    expect(JSON.parse(output)).toEqual({
      formatVersion: 1,
      value: 2.5,
      exact: true,
      sourceSide: [1, 3],
      cut: [{ from: 3, to: 2, capacity: 2.5, flow: 2.5 }],
      flows: [
        { from: 1, to: 3, capacity: 'Infinity', flow: 2.5 },
        { from: 3, to: 2, capacity: 2.5, flow: 2.5 },
      ],
    });
  });

  test('writes an integer as a string only where a double would lose digits', async () => {
    const { value, flows } = JSON.parse(
      (await solved('json', 's,t,9007199254740993\ns,t,2')).output,
    );
    expect([value, flows[0].flow, flows[1].flow]).toEqual([
      '9007199254740995',
      '9007199254740993',
      2,
    ]);
  });

  test('is not exact if reading rounded a capacity', async () => {
    expect(JSON.parse((await solved('json', 's,t,1.00000000000000000001')).output).exact).toBe(
      false,
    );
  });

  test('gives an undirected edge one signed flow, and its cut row from the source side', async () => {
    const { flows, cut } = JSON.parse(
      (await solved('json', BACKWARDS, { undirected: true })).output,
    );
    expect(flows.slice(1)).toEqual([{ from: 't', to: 's', capacity: 2, flow: -2 }]);
    expect(cut.slice(1)).toEqual([{ from: 's', to: 't', capacity: 2, flow: 2 }]);
  });
});

describe('CSV', () => {
  test('has a row for each row of the file', async () => {
    const { output } = await solved('csv', `${BACKWARDS}\n"a,""b""",t,1e-7`, { undirected: true });
    expect(Papa.parse(output.trim()).data).toEqual([
      ['from', 'to', 'capacity', 'flow', 'cut'],
      ['s', 't', '1', '1', 'true'],
      ['t', 's', '2', '-2', 'true'],
      ['a,"b"', 't', '0.0000001', '0', 'false'],
    ]);
  });

  test('keeps a name that looks like a formula as text', async () => {
    const { output } = await solved('csv', '=1+1,@x,1\n+a,-b,1\n-1,x=y,1');
    const names = Papa.parse<string[]>(output.trim())
      .data.slice(1)
      .flatMap((row) => row.slice(0, 2));
    expect(names).toEqual(["'=1+1", "'@x", "'+a", "'-b", '-1', 'x=y']);
  });
});

test('DOT labels the flows, marks the cut alone, and escapes names', async () => {
  const { output } = await solved('dot', 's,t,0\ns,"a""\\N&lt;",3\n"a""\\N&lt;",t,inf');
  expect(output).toMatch(/"s" -> "a\\"\\\\N&amp;lt;" \[label="3\/3".*dashed/);
  expect(output).toContain('-> "t" [label="3/∞"];');
});

test.each(SOLUTION_FORMATS)('%s holds no raw control character of a name', async (format) => {
  const { output } = await solved(
    format,
    'from,to,capacity\nThe start\x1b[2J,The end\x9b\u202e,1\n',
  );
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

describe('DIMACS', () => {
  test('is read back as the same maximum flow, for any names, amounts and directions', async () => {
    const name = fc.constantFrom('s', 't', 'Old Town', 'a"b', 'c', '2', 'x\ny', '\\');
    const amount = fc.constantFrom(
      '0',
      '3',
      '0.1',
      '1e-9',
      '0.30000000000000004',
      '9007199254740993',
      '1e300',
    );
    const rows = fc.array(fc.tuple(name, name, amount));
    await fc.assert(
      fc.asyncProperty(rows, fc.boolean(), async (data, undirected) => {
        const text = Papa.unparse([['from', 'to', 'capacity'], ['s', 't', '0'], ...data]);
        const { file, result, output } = await solved('dimacs', text, { undirected });
        const claim = await readSolution(output, file);
        expect(claim.mismatches).toEqual([]);
        expect(formatAmount(claim.value)).toBe(formatAmount(result.value));
        expect(Array.from(claim.flows, formatAmount)).toEqual(
          Array.from<number | bigint, string>(result.flows, formatAmount),
        );
        expect(verifyFlow(file.network, 0, 1, claim.flows).violations).toEqual([]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test('may give an undirected edge turned round or with a negative flow', async () => {
    const file = await readNetwork('p max 2 1\na 2 1 4', { undirected: true });
    for (const line of ['f 1 2 4', 'f 2 1 -4']) {
      expect(Array.from((await readSolution(`s 4\n${line}`, file)).flows)).toEqual([0, 4]);
    }
  });

  test.each([
    ['s 1\nf s t 1', /1 "f" lines, but the network needs 2/],
    ['s 1\nf s t 1\nf s t 0', /Flow 2 is for "s" → "t", but arc 2 of the network is "t" → "s"/],
    ['s 1\nf s t 1\nf t nowhere 0', /"nowhere"/],
  ])('%j does not match the network', async (text, mismatch) => {
    const claim = await readSolution(text, await readNetwork(BACKWARDS));
    expect(claim.mismatches).toEqual([expect.stringMatching(mismatch)]);
  });
});

test('an amount in plain digits has no exponent, and is the same double', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (amount) => {
      expect(formatAmount(amount)).toMatch(/^-?\d+(\.\d+)?$/);
      expect(Number(formatAmount(amount)) === amount).toBe(true);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
