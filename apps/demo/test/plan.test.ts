import { readFileSync } from 'node:fs';
import { createRandom } from '@preflow/generators';
import { expect, test } from 'vitest';
import { Workbench } from '../src/solve/workbench/workbench.js';

async function open(text: BlobPart, settings = {}) {
  const workbench = new Workbench();
  const apply = (change: any): Promise<any> => workbench.apply(change, () => {});
  const upload = { file: new File([text], 'table'), terminals: {}, settings };
  return { workbench, apply, report: await apply({ type: 'open', upload, rule: 'auto' }) };
}

const FIRST = { rows: 0, columns: 0 };
const JOBS = ',Paint,Weld,Wire\nAnn,4,7,5\nBo,,3,6\nCy,5,4,9\nDee,8,6,7\n';

test.each([
  ['transport', ',York,Bath,Supply\nLeeds,2,7,30\nDerby,4,5,50\nDemand,15,35,\n'],
  ['transport', 'Plant,York,Leeds,Supply\nLeeds,2,0,30\nYork,0,5,50\nDemand,15,35,50\n'],
  ['assignment', JOBS],
  ['assignment', '9,2,7,8\n6,4,3,7\n5,8,1,8\n7,6,9,4\n'],
  ['assignment', 'Worker,Paint,Weld,Wire\nAnn,4,7,5\nBo,1,3,6\n'],
  ['network', ',A,B,C\nA,0,4,1\nB,0,0,2\nC,0,0,0\n'],
  ['network', 'A,B,C,D\n0,4,1,0\n0,0,2,1\n0,0,0,3\n0,0,0,0\n'],
  ['network', '1,2,5\n2,3,4\n1,3,9\n3,4,1\n'],
  ['network', 'from,to,capacity,cost\nSupply,Demand,5,1\n'],
])('a file is opened as the problem that it looks like: %s', async (problem, text) => {
  expect((await open(text)).report.problem).toBe(problem);
});

test('a cost matrix is recognised in a workbook too', async () => {
  const { report } = await open(readFileSync(new URL('fixtures/jobs.xlsx', import.meta.url)));
  expect(report).toMatchObject({ problem: 'assignment', cost: 13 });
});

test('a small square of numbers is offered as a cost matrix, and is one if the user says so', async () => {
  const square = '9,2,7\n6,4,3\n5,8,1\n';
  expect((await open(square)).report).toMatchObject({ problem: 'network', couldBeCosts: true });
  expect((await open(square, { problem: 'assignment' })).report.cost).toBe(9);
  await expect(open(square, { problem: 'transport' })).rejects.toThrow(/called Supply/);
});

test.each([
  'u,v,w\n1,2,5\n2,3,4\n1,3,9\n',
  '0,4,1,0\n0,0,2,1\n0,0,0,-3\n0,0,0,0\n',
  'from,to,capacity\na,b,x\n',
])('a broken network is not passed off as a cost matrix: %j', (text) =>
  expect(open(text)).rejects.toThrow(/^Line/),
);

test('the ticked cells are the best pairs that trying every choice finds, for either aim', async () => {
  const random = createRandom(3);
  const best = (rows: number[][], pick: typeof Math.min): number =>
    rows.length === 0
      ? 0
      : pick(
          ...rows[0].map(
            (cost, at) =>
              cost +
              best(
                rows.slice(1).map((row) => row.toSpliced(at, 1)),
                pick,
              ),
          ),
        );
  for (let turn = 0; turn < 5; turn++) {
    const costs = [0, 1, 2].map(() => [0, 1, 2, 3].map(() => Math.floor(random() * 90) - 20));
    const { workbench, apply } = await open(
      [',P,Q,R,S', ...costs.map((row, at) => `${'abc'[at]},${row}`)].join('\n'),
    );
    for (const [maximize, pick] of [
      [true, Math.max],
      [false, Math.min],
    ] as const) {
      const { cost, leftOver } = await apply({ type: 'aim', maximize });
      const cells = workbench.sheet(FIRST).rows.map((row) => row.cells as any[]);
      expect(cells.map((row) => row.map((cell) => cell.cost))).toEqual(costs);
      const ticked = cells.flat().reduce((sum, cell) => sum + cell.cost * cell.amount, 0);
      expect([cost, ticked, leftOver.columns]).toEqual([best(costs, pick), best(costs, pick), 1]);
    }
  }
});

test('a large table comes a page at a time, and each row names its partner on any page', async () => {
  const upTo = Array.from({ length: 30 }, (_, at) => at);
  const rows = upTo.map((row) => [
    `w${row}`,
    ...upTo.map((job) => (row + job === 29 ? 1 : 50 + ((row * job) % 7))),
  ]);
  const { workbench } = await open([['', ...upTo.map((job) => `j${job}`)], ...rows].join('\n'));
  const sheet = workbench.sheet({ rows: 1, columns: 2 });
  expect([sheet.rows.length, sheet.columns.length, sheet.columns[0].name]).toEqual([5, 6, 'j24']);
  expect(sheet.rows[0]).toMatchObject({ name: 'w25', partners: [{ name: 'j4', cost: 1 }] });
});

test('a total past 2^53 is the exact integer', async () => {
  const most = Number.MAX_SAFE_INTEGER;
  const { report } = await open(`,A,B,Supply\nP,${most},${most},3\nQ,,,0\nDemand,1,2,\n`);
  expect(report).toMatchObject({ cost: 3n * BigInt(most), exact: true });
});
