import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readNetwork, type ReadOptions } from '../src/index.js';
import { edgesOf, readEdges, refusal } from './helpers.js';

describe('the table', () => {
  test.each<[string, string, ReadOptions?]>([
    ['semicolons and decimal commas', 'from;to;capacity\na;b;5\nb;c;2,5'],
    ['tabs', 'source\ttarget\tcapacity\na\tb\t5\nb\tc\t2.5'],
    ['columns lined up with spaces', '# a list\na   b  5\nb   c  2.5'],
    ['no header', 'a,b,5\nb,c,2.5'],
    ['no header and decimal commas', 'a;b;5,0\nb;c;2,5'],
    ['a title and no header', 'Roads of the north\n\na,b,5\nb,c,2.5'],
    ['a title', 'Roads from north to south,,\nExported,2024\n\nfrom,to,capacity\na,b,5\nb,c,2.5'],
    ['empty rows', 'from,to,capacity\n\na,b,5\n,,\n  \nb,c,2.5\n,,\n'],
    ['other order and case', 'Capacity (t/h),note, TO_NODE ,From Node\n5,x,b,a\n2.5,,c,b'],
    ['a weight beside the capacity', 'weight,from,to,capacity\n9,a,b,5\n9,b,c,2.5'],
    ['spaces before quotes', '"from", "to", "capacity"\n"a", "b", "5"\nb, "c" , 2.5'],
    ['a line for Excel', 'sep=:\nfrom:to:capacity\na:b:5\nb:c:2.5'],
    [
      'named columns',
      'Von;Nach;2024\na;b;5\nb;c;2,5',
      { from: 'von', to: 'Nach', capacity: '2024' },
    ],
    ['numbered columns', 'x,b,a,5\nx,c,b,2.5', { from: '3', to: '2', capacity: '4' }],
    [
      'numbered columns and a header',
      'Von,Nach,Last\na,b,5\nb,c,2.5',
      { from: '1', to: '2', capacity: '3' },
    ],
    ['a default capacity', 'from,to,capacity\na,b,\nb,c,2.5', { defaultCapacity: 5 }],
  ])('is read with %s', async (_, text, options) => {
    const file = await readNetwork(text, options);
    expect(edgesOf(file)).toEqual(['a>b=5', 'b>c=2.5']);
    expect(file.warnings).toEqual([]);
  });

  test('a first edge is not taken for a header', async () => {
    expect(await readEdges('source,sink,5\nu,v,1')).toEqual(['source>sink=5', 'u>v=1']);
    expect(await readEdges('1,2,3\n2,3,4', { from: '1', to: '2', capacity: '3' })).toHaveLength(2);
  });

  test("a row of Gephi's edge table may say that it is undirected", async () => {
    const text = 'Source,Target,Type,Id,Weight\na,b,Undirected,0,3\nb,c,Directed,1,4';
    expect(await readEdges(text)).toEqual(['a~b=3', 'b>c=4']);
  });

  test('an edge above the header is reported', async () => {
    const { warnings } = await readNetwork('x,y,1\nfrom,to,capacity\na,b,5');
    expect(warnings).toEqual([expect.stringMatching(/^Line 1 looks like an edge/)]);
  });

  test.each([
    ['from,to,capacity\na,b,1\n\nb,c,', 4, /capacity of "b" → "c" is blank/],
    ['a,b,\nb,c,1', 1, /blank/],
    ['from,to,capacity\n"a\nb",c,1\nc,d,-2', 4, /"-2" is negative/],
    ['from,to,capacity\na,b,n/a', 2, /"n\/a" is not a number/],
    ['from,to,capacity\na,b,10³', 2, /not a number/],
    ['from,to,capacity\na,b,1,234', 2, /4 cells/],
    ['from,to,capacity\na,b,1\nc,,1', 3, /"to" node is blank/],
    ['from,to,capacity\na,b,1\n"b,c,2\nc,d,3', 3, /quote/],
    ['from,to,cost\na,b,1', 1, /no column "capacity" among "from", "to", "cost".*capacity option/],
    ['to,capacity\nb,1', 1, /no column "from"/],
    ['from,to,capacity,Capacity (peak)\na,b,1,2', 1, /could each be/],
    ['Von,Nach,Last\na,b,1', 1, /from option/],
    ['a,b,1,5', 1, /4 columns and no header/],
    ['from,to,capacity\n', 1, /no edges/],
    ['a;b;2,5\nb;c;3.5', 2, /"2,5" on line 1/],
  ])('%j is refused at line %i', async (text, line, cause) => {
    expect(await refusal(text)).toMatchObject({
      code: 'PARSE',
      line,
      message: expect.stringMatching(cause),
    });
  });

  test('a row or a number past its limit is too large', async () => {
    const start = 'from,to,capacity\na,b,1\n';
    for (const row of [`${'x'.repeat(2 ** 20)},b,1\nb,c,1`, `a,b,${'9'.repeat(1001)}`]) {
      expect(await refusal(start + row)).toMatchObject({ code: 'TOO_LARGE', line: 3 });
    }
  });

  test('lines are counted across megabytes of quoted line breaks', async () => {
    const text = `from,to,capacity\n${'"a\nb", "c,d",1\n'.repeat(150_000)}a,b,x`;
    expect((await refusal(text)).line).toBe(300_002);
  });
});

describe('names', () => {
  test('stay text', async () => {
    expect(await readEdges('__proto__,007,1\n7,constructor,2')).toEqual([
      '__proto__>007=1',
      '7>constructor=2',
    ]);
  });

  test('are one node however an accent is stored', async () => {
    expect((await readNetwork('a,Z\u00fc,1\nZu\u0308,b,1')).names.count).toBe(3);
  });

  test('that differ by a slip are two nodes, with a warning', async () => {
    const { names, warnings } = await readNetwork('a,Old Town,1\nold town,b,1');
    expect(names.count).toBe(4);
    expect(warnings).toEqual([expect.stringContaining('"Old Town" and "old town"')]);
  });

  test('survive any delimiter and quoting', async () => {
    const name = fc
      .string({ unit: fc.constantFrom(...'ab1,;\t|"\n é') })
      .map((text) => `x${text}y`);
    const rows = fc.array(fc.tuple(name, name, fc.nat()), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(
        rows,
        fc.constantFrom(',', ';', '\t'),
        fc.boolean(),
        async (data, delimiter, quotes) => {
          const text = Papa.unparse([['from', 'to', 'capacity'], ...data], { delimiter, quotes });
          expect(await readEdges(text)).toEqual(
            data.map(([from, to, amount]) => `${from}>${to}=${amount}`),
          );
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('numbers', () => {
  const column = (cells: string[], delimiter: string) =>
    cells.map((cell) => ['a', 'b', `"${cell}"`].join(delimiter)).join('\n');

  test.each<[string[], string, number[], ReadOptions?]>([
    [['1,234', '2.5'], ',', [1234, 2.5]],
    [['1,234', '2,5'], ',', [1.234, 2.5]],
    [['1.234', '1.234,5'], ';', [1234, 1234.5]],
    [['1,234', '1,234,567'], ';', [1234, 1234567]],
    [['0,125', '1\u00a0234,5', "2'000"], ';', [0.125, 1234.5, 2000]],
    [['1.234', '1.2e1', '791/2', 'inf', '１２'], ',', [1.234, 12, 395.5, Infinity, 12]],
    [['1,234'], ',', [1234], { decimal: 'point' }],
    [['1,234'], ',', [1.234], { decimal: 'comma' }],
  ])('%j between %j are %j', async (cells, delimiter, expected, options) => {
    const file = await readNetwork(column(cells, delimiter), options);
    expect(Array.from(file.network.capacities)).toEqual(expected);
    expect(file).toMatchObject({ exact: true, warnings: [] });
  });

  test.each([
    ['1,234', ','],
    ['1,234', '\t'],
    ['1.234', ';'],
  ])('%s alone between %j is refused as ambiguous', async (cell, delimiter) => {
    const error = await refusal(column(['7', cell], delimiter));
    expect(error).toMatchObject({
      line: 2,
      message: expect.stringMatching(/ambiguous.*decimal option/),
    });
  });

  test('1,234 alone between semicolons is a decimal, with a warning', async () => {
    const { network, warnings } = await readNetwork('a;b;1,234');
    expect(network.capacities[0]).toBe(1.234);
    expect(warnings).toEqual([expect.stringMatching(/ambiguous.*decimal option/)]);
  });

  test('a long integer makes a bigint network', async () => {
    const { network } = await readNetwork(column(['9007199254740993', '2', 'inf'], ','));
    expect(network.capacities).toEqual([9007199254740993n, 2n, Infinity]);
  });

  test.each([[['9007199254740993', '2.5']], [['1/3']], [['0.1234567890123456789']]])(
    '%j is rounded, and says so',
    async (cells) => {
      const file = await readNetwork(column(cells, ','));
      expect(file).toMatchObject({ exact: false, warnings: [expect.stringContaining(cells[0])] });
    },
  );
});
