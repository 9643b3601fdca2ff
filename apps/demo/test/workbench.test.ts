import { fromArcs } from '@preflow/core';
import { formatDimacs } from '@preflow/dimacs';
import { generate } from '@preflow/generators';
import { expect, test } from 'vitest';
import { Workbench } from '../src/solve/workbench/workbench.js';
import { bruteMinCut } from './support/oracle.js';
import { randomSketch } from './support/recordings.js';

const ROADS = 'from,to,capacity\nMill,Dock,5\nDock,Town,3\nMill,Ford,2\nFord,Town,2\n';
const ENDS = { source: ['Mill'], sink: ['Town'] };

async function open(text: string, terminals = {}, settings = {}) {
  const workbench = new Workbench();
  const apply = (change: any, onActivity = () => {}): Promise<any> =>
    workbench.apply(change, onActivity);
  const upload = { file: new File([text], 'network'), terminals, settings };
  const report = await apply({ type: 'open', upload, rule: 'auto' });
  const set = (edge: number, text: string) => apply({ type: 'capacity', edge, text });
  const rows = (list: any, filter = '') => workbench.page({ list, filter, page: 0 }).rows;
  return { workbench, report, apply, set, rows };
}

test('a file with no terminals waits for both, and then solves', async () => {
  const { workbench, report, apply } = await open(ROADS);
  expect(report.answer).toBeUndefined();
  expect(workbench.search('tow')[0]).toBe('Town');
  expect((await apply({ type: 'terminal', role: 'source', name: 'Mill' })).answer).toBeUndefined();
  expect((await apply({ type: 'terminal', role: 'sink', name: 'Town' })).answer?.value).toBe(5);
  expect((await apply({ type: 'swap' })).answer?.value).toBe(0);
});

test('an arc of the cut is worth widening only if that alone raises the flow', async () => {
  const { rows } = await open(ROADS, ENDS);
  expect(rows('cut').map(({ from, to, status }) => [from, to, status])).toEqual([
    ['Dock', 'Town', 'widen'],
    ['Mill', 'Ford', 'cut'],
  ]);
  expect(rows('all', 'FOR').map(({ edge }) => edge)).toEqual([2, 3]);
});

test.each([false, true])(
  'changes give a fresh solve’s value (undirected: %s)',
  async (undirected) => {
    for (let seed = 0; seed < 8; seed++) {
      const { arcs } = randomSketch(seed);
      const text = ['from,to,capacity', ...arcs].join('\n').replaceAll('Infinity', '50');
      const { set } = await open(text, { source: ['s'], sink: ['t'] }, { undirected });
      const edges = arcs.map(([from, to, capacity]) => [
        'sabcdt'.indexOf(from),
        'sabcdt'.indexOf(to),
        Math.min(Number(capacity), 50),
      ]);
      for (const [edge, capacity] of [0, 9.5, 0.125, 40].entries()) {
        edges[edge][2] = capacity;
        const back = undirected ? edges.map(([from, to, width]) => [to, from, width]) : [];
        const expected = bruteMinCut(fromArcs(6, [...edges, ...back] as any), 0, 5);
        expect((await set(edge, String(capacity))).answer?.value).toBeCloseTo(expected, 9);
      }
    }
  },
);

test.each([
  ['exact', (capacity: string) => capacity],
  ['rounded', (capacity: string, arc: number) => String(Number(capacity) * Math.log(arc + 2.5))],
])(
  'on %s flows, the arcs worth widening are those that trying each one finds',
  async (_, scale) => {
    for (let seed = 0; seed < 20; seed++) {
      const arcs = randomSketch(seed).arcs.map(([from, to, size], arc) => [
        from,
        to,
        scale(size, arc),
      ]);
      const text = ['from,to,capacity', ...arcs].join('\n');
      const { rows } = await open(text, { source: ['s'], sink: ['t'] }, { decimal: 'point' });
      const valueWidening = (widened: number) => {
        const triples: any = arcs.map(([from, to, capacity], arc) => [
          'sabcdt'.indexOf(from),
          'sabcdt'.indexOf(to),
          Number(capacity) + Number(arc === widened),
        ]);
        return bruteMinCut(fromArcs(6, triples), 0, 5);
      };
      const expected = [...arcs.keys()].filter(
        (arc) => valueWidening(arc) > valueWidening(-1) + 1e-9,
      );
      expect(new Set(rows('widen').map(({ edge }) => edge))).toEqual(new Set(expected));
    }
  },
);

test('sources and sinks are added and dropped one at a time', async () => {
  const { apply } = await open(ROADS, ENDS);
  const change = (type: string, role: string, name: string) => apply({ type, role, name });
  await change('terminal', 'source', 'Dock');
  const both = await change('add terminal', 'source', 'Ford');
  expect(both.terminals.source).toEqual({ names: ['Dock', 'Ford'], count: 2 });
  expect(both.answer?.value).toBe(5);
  await expect(change('add terminal', 'sink', 'Ford')).rejects.toThrow(/"Ford".*both/);
  expect((await change('drop terminal', 'source', 'Dock')).answer?.value).toBe(2);
  expect((await change('drop terminal', 'source', 'Ford')).answer).toBeUndefined();
});

test('a terminal may be named by its label, and the nodes then go by their labels', async () => {
  const gml = `graph [ directed 1 node [ id 0 label "Mill" ] node [ id 1 label "Town" ]
    edge [ source 0 target 1 capacity 4 ] ]`;
  const { rows } = await open(gml, ENDS);
  expect(rows('cut')).toMatchObject([{ from: 'Mill', to: 'Town', flow: 4 }]);
});

test('nothing passes through a zone, whichever terminals are chosen', async () => {
  const links = ['1 2 5', '2 4 5', '1 3 2', '3 4 2'].map((link) => `${link} ;\n`).join('');
  const tntp = `<FIRST THRU NODE> 3\n<END OF METADATA>\n${links}`;
  const { report, apply } = await open(tntp, { source: ['1'], sink: ['4'] });
  expect(report.answer?.value).toBe(2);
  expect((await apply({ type: 'terminal', role: 'source', name: '2' })).answer?.value).toBe(5);
});

test('changes follow their arcs when other terminals open and close a file’s zones', async () => {
  const links = ['1 2 5', '2 4 5', '1 3 2', '3 4 2'].map((link) => `${link} ;\n`).join('');
  const tntp = `<FIRST THRU NODE> 3\n<END OF METADATA>\n${links}`;
  const { apply, set, rows } = await open(tntp, { source: ['1'], sink: ['4'] });
  const from = (name: string) => apply({ type: 'terminal', role: 'source', name });
  for (const { edge } of rows('all')) await set(edge, '7');
  expect((await from('3')).warnings).toEqual([expect.stringMatching(/close 1 arc that you/)]);
  expect(rows('changed')).toMatchObject([{ from: '3', to: '4', capacity: 7, original: 2 }]);
  expect((await from('2')).answer?.value).toBe(5);
  expect(await from('1')).toMatchObject({ answer: { value: 7 }, changedCount: 2, warnings: [] });
});

test('the filter finds an arc by another column, in any list, but a number means a node', async () => {
  const text = 'from,to,capacity,road,lanes\n1,2,5,Zürich Ring,3\n2,3,1,Route 66,1\n';
  const { rows } = await open(text, { source: ['1'], sink: ['3'] });
  const found = (filter: string) => rows('cut', filter).map(({ edge }) => edge);
  expect(['zurich r', '66', '1', 'Lane'].map(found)).toEqual([[0], [1], [0], []]);
});

test('Restore is never refused, even where the file’s own capacity leaves no solution', async () => {
  const short = await open('p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 2\n');
  await short.set(0, '5');
  expect(await short.apply({ type: 'restore', edge: 0 })).toEqual(short.report);

  const wide = await open('from,to,capacity\nMill,Dock,inf\nDock,Town,1/3\n', ENDS);
  await wide.set(0, '5');
  await wide.set(1, 'inf');
  expect((await wide.apply({ type: 'restore', edge: 0 })).warnings.at(-1)).toMatch(/infinite/);
  expect((await wide.apply({ type: 'restore', edge: 1 })).answer?.value).toBeCloseTo(1 / 3);
});

test('a row that is changed out of the cut stays in its list until it is restored', async () => {
  const { set, rows } = await open(ROADS, ENDS);
  const cut = () => rows('cut').map(({ edge, status }) => [edge, status]);
  await set(1, '10');
  expect(cut()).toEqual([
    [0, 'widen'],
    [1, 'flowing'],
    [2, 'cut'],
  ]);
  await set(1, '3');
  expect(cut()).toEqual([
    [1, 'widen'],
    [2, 'cut'],
  ]);
});

test('the table turns to the page of the row that it follows', async () => {
  const { workbench } = await open(`p max 2 25\nn 1 s\nn 2 t\n${'a 1 2 1\n'.repeat(25)}`);
  expect(workbench.page({ list: 'cut', filter: '', page: 0, follow: 21 }).page).toBe(2);
});

test('a changed arc remembers the file’s capacity until it has it again', async () => {
  const { set, rows } = await open(ROADS, ENDS);
  await set(1, '10');
  expect((await set(1, '4')).answer).toMatchObject({ value: 6, baseline: { value: 5 } });
  expect(rows('changed')).toMatchObject([{ edge: 1, capacity: 4, original: 3 }]);
  expect((await set(1, '3')).changedCount).toBe(0);
});

test('a change that is refused or cancelled leaves no trace in later solves', async () => {
  const { workbench, apply, set, rows } = await open(ROADS, ENDS);
  await set(0, 'inf');
  await expect(set(1, 'lots')).rejects.toThrow(/Dock → Town: the capacity "lots"/);
  await expect(set(1, 'inf')).rejects.toThrow(/Mill → Dock → Town is infinite/);
  await expect(apply({ type: 'terminal', role: 'sink', name: 'Mill' })).rejects.toThrow(/both/);
  await expect(apply({ type: 'terminal', role: 'sink', name: 'Twn' })).rejects.toThrow(/"Town"/);
  for (const moment of ['Preparing the network', 'Finding the arcs worth widening']) {
    const cancel: any = ({ title }: any) => title === moment && workbench.cancel();
    const change = apply({ type: 'capacity', edge: 1, text: '100' }, cancel);
    await expect(change).rejects.toMatchObject({ name: 'AbortError' });
  }
  expect(rows('all')[1]).toMatchObject({ capacity: 3, flow: 3 });
  expect((await set(2, '1')).answer?.value).toBe(4);
});

test('a typed capacity is kept exactly or refused, never rounded', async () => {
  const big = await open('p max 2 2\nn 1 s\nn 2 t\na 1 2 9007199254740993\na 1 2 1\n');
  expect((await big.set(1, '4')).answer?.value).toBe(9007199254740997n);
  await expect(big.set(1, '0.5')).rejects.toThrow(/whole number/);
  const small = await open(ROADS, ENDS);
  expect((await small.set(1, '1e18')).answer?.value).toBe(7);
  await expect(small.set(1, '9007199254740993')).rejects.toThrow(/round it/);
  await expect(small.set(1, '1/3')).rejects.toThrow(/round it/);
});

test.each([
  ['in the file', 'Mill,Town,1/3', {}],
  ['among the settings', 'from,to\nMill,Town', { defaultCapacity: '1/3' }],
  ['and then prints short', 'Mill,Town,0.50000000000000000001', {}],
])('no result is exact after a capacity was rounded %s', async (_, text, settings) => {
  const { workbench, report } = await open(text, ENDS, settings);
  expect(report.answer?.exact).toBe(false);
  expect(report.warnings).toEqual([expect.stringContaining('rounded')]);
  expect(JSON.parse(await workbench.download('json').text()).exact).toBe(false);
});

test('integers whose flow passes 2^53 get the exact integer, before and after changes', async () => {
  const most = Number.MAX_SAFE_INTEGER;
  const text = `p max 2 3\nn 1 s\nn 2 t\n${`a 1 2 ${most}\n`.repeat(3)}`;
  const { workbench, report, set } = await open(text);
  expect(report.answer).toMatchObject({ value: 3n * BigInt(most), exact: true, widenCount: 3 });
  expect(await workbench.download('dimacs').text()).toContain(`s ${3n * BigInt(most)}\n`);
  expect((await set(0, '0.5')).answer?.exact).toBe(false);
  expect((await set(0, '1')).answer).toMatchObject({ value: 2n * BigInt(most) + 1n, exact: true });
});

test('an undirected edge is listed the way that its flow runs', async () => {
  const { rows } = await open(ROADS, { source: ['Town'], sink: ['Mill'] }, { undirected: true });
  expect(rows('widen')).toMatchObject([{ from: 'Town', to: 'Dock', flow: 3, undirected: true }]);
});

const TOLLS = 'from,to,capacity,cost\nMill,Dock,4,1\nDock,Town,9,5\nDock,Town,3,2\n';
const SHIPPING = 'p min 3 3\nn 1 4\nn 3 -4\na 1 2 0 3 1\na 2 3 0 3 1\na 1 3 2 9 5\n';

test('with costs, the flow that is shown and saved is the cheapest maximum one', async () => {
  const { workbench, report, set, rows } = await open(TOLLS, ENDS);
  expect(report.answer).toMatchObject({ value: 4, cost: 4 + 5 + 3 * 2, cutCount: 1 });
  expect(rows('used').map(({ flow }) => flow)).toEqual([4, 1, 3]);
  expect((await set(2, '4')).answer).toMatchObject({ cost: 12, baseline: { cost: 15 } });
  expect(JSON.parse(await workbench.download('json').text())).toMatchObject({ value: 4, cost: 12 });
});

test('with costs, the downloads have the cut that is shown', async () => {
  const { workbench } = await open(TOLLS, ENDS);
  const text = (format: any) => workbench.download(format).text();
  expect(await text('csv')).toMatch(
    /^from,to,capacity,cost,flow,cut\nMill,Dock,4,1,4,true\n.*false/,
  );
  expect(JSON.parse(await text('json'))).toMatchObject({
    sourceSide: ['Mill'],
    cut: [{ from: 'Mill', to: 'Dock', flow: 4 }],
  });
  expect((await text('dot')).match(/.*style=dashed/g)).toEqual([
    expect.stringContaining('"Mill" -> "Dock"'),
  ]);
});

test('the cost of an upgrade is no cost per unit, unless the user says so', async () => {
  const text = TOLLS.replace('cost', 'Upgrade cost (£)');
  const { report } = await open(text, ENDS);
  expect(report).toMatchObject({ answer: { cost: undefined }, otherColumns: ['Upgrade cost (£)'] });
  expect((await open(text, ENDS, { cost: '4' })).report.answer?.cost).toBe(15);
  expect((await open(TOLLS, ENDS, { noCosts: true })).report.otherColumns).toEqual(['cost']);
});

test('a file with supplies is solved at once, and a change that cannot meet them is refused', async () => {
  const { report, set, rows } = await open(SHIPPING);
  expect(report.answer).toMatchObject({ value: undefined, cost: 2 * 2 + 2 * 5, usedCount: 3 });
  expect((await set(0, '1')).answer?.cost).toBe(2 + 3 * 5);
  await expect(set(2, '2')).rejects.toMatchObject({ code: 'INFEASIBLE' });
  expect(rows('all')[2]).toMatchObject({ capacity: 9, lowerBound: 2, flow: 3 });
});

test('a file whose supplies cannot be met opens, says so, and can be mended', async () => {
  const { report, set } = await open('p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 2\n');
  expect(report).toMatchObject({
    answer: undefined,
    warnings: [expect.stringMatching(/^No flow/)],
  });
  expect(await set(0, '5')).toMatchObject({ answer: { cost: 10 }, warnings: [] });
});

test('a total cost past 2^53 is the exact integer', async () => {
  const most = Number.MAX_SAFE_INTEGER;
  const { report } = await open(`p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 3 ${most}\n`);
  expect(report.answer).toMatchObject({ cost: 3n * BigInt(most), exact: true });
});

test.each([
  ['a cost that is no number', TOLLS.replace('9,5', '9,dear')],
  ['a cycle that gains without end', `${TOLLS}Ford,Ford,inf,-1\n`],
  ['lower bounds', 'from,to,capacity,cost,lower bound\nMill,Town,4,1,2\n'],
])('%s leaves the maximum flow, with a warning', async (_, text) => {
  const { report } = await open(text, ENDS);
  expect(report.answer).toMatchObject({ value: 4, cost: undefined });
  expect(report.warnings).toEqual([expect.stringContaining('costs were left out')]);
});

test('the CSV download ends with the file’s other columns, as text', async () => {
  const { workbench } = await open(
    'from,to,capacity,road,flow\nMill,Town,4,"=A1, north",7\n',
    ENDS,
  );
  expect(await workbench.download('csv').text()).toBe(
    `from,to,capacity,flow,cut,road,flow (file)\nMill,Town,4,4,true,"'=A1, north",7\n`,
  );
});

test('only the CSV download starts with a byte-order mark', async () => {
  const { workbench } = await open(ROADS, ENDS);
  const start = async (format: any) =>
    Buffer.from(await workbench.download(format).arrayBuffer()).toString('hex', 0, 3);
  expect([await start('csv'), await start('json')]).toEqual(['efbbbf', '7b0a20']);
});

test('the download has the changed capacities', async () => {
  const { workbench, set } = await open(ROADS, ENDS);
  await set(1, '4');
  const solution = JSON.parse(await workbench.download('json').text());
  expect(solution.value).toBe(6);
  expect(solution.flows[1]).toMatchObject({ from: 'Dock', to: 'Town', capacity: 4, flow: 4 });
});

test('the DOT download marks the terminals', async () => {
  const { workbench } = await open(ROADS, ENDS);
  const dot = await workbench.download('dot').text();
  expect(dot.match(/\w+(?=" \[.*peripheries=2)/g)).toEqual(['Mill', 'Town']);
});

test.each(['grid-2d', 'acyclic-dense', 'matching'] as const)(
  'of a large %s network the page is sent only a little, around the cut',
  async (family) => {
    const { network, source, sink } = generate(family, { arcs: 50_000 });
    const { report, rows } = await open(formatDimacs(network, source, sink));
    expect(report.picture.whole).toBe(false);
    expect(report.picture.rows.length).toBeLessThanOrEqual(2000);
    expect(report.picture.rows).toEqual(expect.arrayContaining(rows('cut')));
    const names = new Set(report.picture.dots.map(({ name }) => name));
    expect(report.picture.rows.every(({ from, to }) => names.has(from) && names.has(to))).toBe(
      true,
    );
    expect(rows('all')).toHaveLength(10);
  },
);
