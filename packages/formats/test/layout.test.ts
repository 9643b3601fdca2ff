import { describe, expect, test } from 'vitest';
import {
  NodeNames,
  readAssignment,
  readNetwork,
  type ReadOptions,
  readSupplies,
  sumSupplies,
  writeSolution,
} from '../src/index.js';
import { edgesOf, graphml, readEdges, refusal } from './helpers.js';

const said = (warning?: RegExp) =>
  warning ? expect.arrayContaining([expect.stringMatching(warning)]) : [];

describe('a matrix of costs', () => {
  const ROWS = ['21,22,31,38', '6,10,33,38', '13,15,35,19', '14,33,13,19'];
  const COSTS = ROWS.join().split(',').map(Number);
  const JOBS = 'Paint,Weld,Wire,Pack';
  const NAMES = ['Ann', 'Bo', 'Cy', 'Dee'];
  const SUMS = [112, 87, 82, 79];
  /** The rows with a column on either side. */
  const body = (left: unknown[] = [], right: unknown[] = []) =>
    ROWS.map((row, at) => [left[at] ?? [], row, right[at] ?? []].flat().join()).join('\n');

  test.each<[string, string, RegExp?, ReadOptions?]>([
    ["pandas' index and header", `,0,1,2,3\n${body([0, 1, 2, 3])}`],
    ["pandas' index alone", body([0, 1, 2, 3]), /first column.*rowLabels/],
    [
      'an index beside the names',
      `,who,${JOBS}\n${body(NAMES.map((name, at) => `${at},${name}`))}`,
    ],
    ['ids below a usual word', `Worker ID,${JOBS}\n${body([17, 4, 29, 8])}`],
    ['ids below another word', `Crew,${JOBS}\n${body([1017, 1004, 1029, 1008])}`, /first column/],
    [
      'ids that the user declares',
      `Crew,${JOBS}\n${body([17, 4, 29, 8])}`,
      undefined,
      { rowLabels: true },
    ],
    ['years along the top', `Van,2020,2021,2022,2023\n${body(NAMES)}`, /header option/],
    ['rooms along the top', `Class,101,205,307,410\n${body(NAMES)}`, /header option/],
    ['remarks', `,${JOBS},Notes\n${body(NAMES, ['', 'on leave', '', '2019'])}`],
    ['remarks with no header', body([], ['new', 'on leave', '', '2 days only'])],
    [
      'titles and an indent',
      `Costs 2024\n\n,,Jobs,,,\n,,${JOBS}\n${body(NAMES.map((name) => `,${name}`))}`,
    ],
    ['totals by name', `,${JOBS},Total\n${body(NAMES, SUMS)}\nTotal,54,80,112,114,360`, /total/],
    [
      'totals by their sums',
      `,${JOBS},Σ\n${body(NAMES, SUMS)}\nΣ,54,80,112,114,360`,
      /total.*range/,
    ],
    ['a bare row of totals', `${body()}\n54,80,112,114`, /Line 5.*total/],
    [
      'a block beside it',
      `,${JOBS},,Plan\n${body(NAMES, [',1', ',1', ',1', ',1'])}`,
      /column G.*range/,
    ],
    ['a block below it', `,${JOBS}\n${body(NAMES)}\n\nPlan,${JOBS}\nAnn,1,0,0,0`, /line 7.*range/],
    ['a footnote', `,${JOBS}\n${body(NAMES)}\n\nSource: HR`, /Line 7/],
    [
      'a range',
      `"two\nlines",1\n${body([9, 9, 9, 9], SUMS)}\n1,2,3`,
      undefined,
      { range: '$b$2:E5' },
    ],
  ])('is found with %s', async (_, text, warning, options) => {
    const { costs, warnings } = await readAssignment(text, options);
    expect([Array.from(costs), warnings]).toEqual([COSTS, said(warning)]);
  });

  test('keeps a first column that could be data, and says so', async () => {
    const file = await readAssignment(`Crew,${JOBS}\n${body([17, 4, 29, 8])}`);
    expect([file.edgeCount, file.warnings]).toEqual([20, said(/could be the labels.*rowLabels/)]);
  });

  test('may start with its size', async () => {
    const { costs } = await readAssignment('3 3\n9 2 7\n6 4 3\n5 8 1');
    expect(Array.from(costs)).toEqual([9, 2, 7, 6, 4, 3, 5, 8, 1]);
  });

  test('loses its row of totals, however far below the sample that is', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => `w${at},2,${at % 2},7`);
    const file = await readAssignment([',a,b,c', ...rows, 'Zusammen,600,150,2100'].join('\n'));
    expect([file.edgeCount, file.warnings]).toEqual([900, said(/Line 302.*total/)]);
  });

  test('is described by its size and its labels', async () => {
    const text = `Costs\n,,${JOBS},Notes\n${body(
      NAMES.map((name) => `,${name}`),
      ['a', 'b', 'c', 'd'],
    )}`;
    expect((await readAssignment(text)).description).toBe(
      'Read as a 4 × 4 matrix of costs, labels in row 2 and column B, remarks in column G.',
    );
  });

  test.each([
    [',a,b\nx1,"$1,200",($22)\nx2,-$6, $ -  ', [1200, -22, -6, 0]],
    [';a;b\nx1;1.200,50 €;22 €\nx2;-6,00 €;EUR 1', undefined],
    [';a;b\nx1;1.200,50 €;22 €\nx2;-6,00 €;1', [1200.5, 22, -6, 1]],
  ])('of money, %j, has one currency', async (text, costs) => {
    if (costs) expect(Array.from((await readAssignment(text)).costs)).toEqual(costs);
    else await expect(readAssignment(text)).rejects.toThrow(/"EUR 1" is not in €/);
  });
});

test.each<[string, string, RegExp?, ReadOptions?]>([
  [',0,1,2\n0,a,b,5\n1,b,c,4', 'a>b=5 b>c=4'],
  [',,,\n,a,b,5\n,b,c,4', 'a>b=5 b>c=4'],
  ['0,1,2\n1,2,5\n2,3,4\n1,3,4\n3,4,1', '0>1=2 1>2=5 2>3=4 1>3=4 3>4=1', /numbers the columns/],
  ['from,to,capacity\na,b,5\nTotal,,5', 'a>b=5', /Line 3.*total/],
  ['from,to,capacity\nTotal,b,5\nb,Sum,4', 'Total>b=5 b>Sum=4'],
  ['from,to,capacity\na,b,5\n\nnode,supply\na,4', 'a>b=5', /second block.*line 4/],
  ['from,to,capacity,,node,supply\na,b,5,,a,3\n,,,,b,-3', 'a>b=5', /second block.*column E/],
  ['from,to,capacity,min_flow\na,b,5,1', 'a>b=5', /"min_flow" was not used.*lower bound/],
  ['from,to,capacity,flow_direction\na,b,5,both', 'a>b=5', /"flow_direction" was not used/],
  ['from,to,capacity,maxspeed,time_min\na,b,5,50,3', 'a>b=5'],
  ['"a b"\tc 5\nc d 4\nd "e f"\t3', 'a b>c=5 c>d=4 d>e f=3'],
  [',a,b,Total\na,0,1,1\nb,2,0,2\nTotal,2,1,3', 'a>b=1 b>a=2', /total/],
  [',Supply,Demand\nSupply,0,1\nDemand,0,0', 'Supply>Demand=1'],
  ['a,b,c,d\n,5,3,\n,,,\n,,,6\n,,,', 'a>b=5 a>c=3 c>d=6', /empty row/],
  [',5,3,\n,,,\n,,,6', '1>2=5 1>3=3 3>4=6', undefined, { range: 'A1:D4', inputFormat: 'matrix' }],
  ['p max 2 1\na 1 2 5', '1>2=5', /range option has no effect/, { range: 'A1:B2' }],
  [
    graphml(
      '<edge source="a" target="b"><data key="capacity">5</data><data key="oneway">no</data></edge>',
      { keys: ' ' },
    ),
    'a~b=5',
  ],
])('the network %j is %s', async (text, edges, warning, options) => {
  const file = await readNetwork(text, options);
  expect([edgesOf(file).join(' '), file.warnings]).toEqual([edges, said(warning)]);
});

test('a typo below a good header is not blamed on the format', async () => {
  expect((await refusal('from,to,capacity\na,b,x5')).message).not.toContain('another format');
  expect((await refusal('a,b,5\nb,c,x5')).message).toContain('another format');
});

test('any name comes back from the CSV that we write', async () => {
  const names = ['#1', '%x', '//y', '=A1', '-b', 'a|b', '@home'];
  const file = await readNetwork(
    ['from,to,capacity', ...names.map((name) => `"${name}",t,5`)].join('\n'),
  );
  const solution = {
    value: 0,
    exact: true,
    flows: names.map(() => 0),
    sourceSide: new Uint8Array(8),
    cutArcs: [],
  };
  const written = new Blob([...writeSolution('csv', file, solution)]);
  expect(await readEdges(written)).toEqual(names.map((name) => `${name}>t=5`));
});

describe('supplies', () => {
  const names = new NodeNames(['Mill', 'Hub', 'Town']);

  test.each<[string, RegExp?, ReadOptions?]>([
    [',0\nMill,6\nTown,-6'],
    ['0,1\nMill,6\nTown,-6'],
    [',Ort,Menge\n0,Mill,6\n1,Town,-6'],
    ['node,Net Demand (t)\nMill,-6\nTown,6'],
    ['town,supply,demand\nMill,6,\nTown,,6\nTotal,6,6', /total/],
    ['node,supply,capacity\nMill,6,9\nTown,-6,9', /"capacity" was not used/],
    ['near,at,supply\nHub,Mill,6\nMill,Town,-6', undefined, { from: 'at' }],
    ['from,to,cost\nMill,Town,3\n\nnode,supply\nMill,6\nTown,-6'],
  ])('are found in %j', async (text, warning, options) => {
    const { supplies, warnings } = await readSupplies(text, names, options);
    expect([Array.from(supplies), warnings]).toEqual([[6, 0, -6], said(warning)]);
  });

  test('all go by labels if one of them is no id', async () => {
    const numbered = new NodeNames(['0', '1', '2'], [['1', '2', '3']]);
    expect(Array.from((await readSupplies('1,6\n3,-6', numbered)).supplies)).toEqual([6, 0, -6]);
  });

  test('of several tables add up as decimals do', async () => {
    const tables = await Promise.all(
      ['Mill,0.1\nHub,1', 'Mill,0.2'].map((text) => readSupplies(text, names)),
    );
    expect(sumSupplies(tables).supplies).toEqual([0.3, 1, 0]);
  });
});
