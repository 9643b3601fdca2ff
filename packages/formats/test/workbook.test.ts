import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readAssignment, readNetwork, readSupplies } from '../src/index.js';
import { edgesOf, readEdges, refusal, SHEET, workbookParts } from './helpers.js';

const TWO_SHEETS = zipSync(workbookParts({ About: [['Made by', 'us']], Pipes: SHEET }));

test.for(['Pipes', 'pipes', '2'])('the sheet %j gives the values of its cells', async (sheet) => {
  const file = await readNetwork(TWO_SHEETS, { sheet });
  expect(edgesOf(file)).toEqual(['a>b=5', 'b>c=2.5']);
  expect(file).toMatchObject({ format: 'xlsx', description: expect.stringContaining('"Pipes"') });
});

test('the first sheet is read by default, and an error in it points to the others', async () => {
  expect((await refusal(TWO_SHEETS)).message).toMatch(/first sheet, "About".* sheet option/);
  expect((await refusal(TWO_SHEETS, { sheet: 'Roads' })).message).toContain('"About", "Pipes"');
});

test('a sheet may hold a matrix', async () => {
  const rows = [
    ['', 'a', 'b'],
    ['b', 2, 0],
    ['a', 0, 1.234],
  ];
  expect(await readEdges(zipSync(workbookParts({ Sheet1: rows })))).toEqual(['b>a=2', 'a>b=1.234']);
});

test.for([' t="e"><v>#DIV/0!</v>', '><f>1+1</f>'])('the cell %j takes no default', async (xml) => {
  const workbook = zipSync(workbookParts({ Pipes: [...SHEET, ['c', 'd', { xml }]] }));
  expect(await refusal(workbook, { defaultCapacity: 1 })).toMatchObject({ line: 4 });
});

test.for([
  ['more than the limit', 501e6],
  ['less than it unpacks to', 10],
] as const)('a part that declares %s is too large', async ([, size]) => {
  const workbook = Buffer.from(zipSync(workbookParts({ Pipes: SHEET })));
  const SIZE_OFFSET = 24;
  workbook.writeUInt32LE(size, workbook.lastIndexOf('PK\x01\x02') + SIZE_OFFSET);
  expect((await refusal(workbook)).code).toBe('TOO_LARGE');
});

test('a sheet with one cell in its far corner is too large', async () => {
  const sheet =
    '<worksheet><sheetData><row r="999999"><c r="XFD999999"><v>1</v></c></row></sheetData></worksheet>';
  const parts = { ...workbookParts({ Pipes: [] }), 'xl/worksheets/sheet1.xml': Buffer.from(sheet) };
  expect((await refusal(zipSync(parts))).code).toBe('TOO_LARGE');
});

/** LibreOffice saved these. */
const saved = (name: string) =>
  readFileSync(new URL(`workbooks/libreoffice-${name}`, import.meta.url));

test.for(['costs.xlsx', 'costs.csv'])(
  '%s has a title, money, formulas, totals and remarks',
  async (name) => {
    const file = await readAssignment(saved(name));
    expect(Array.from(file.costs)).toEqual([1200, 2200, 3100, 600, 1000, 3300, 1300, 3500]);
    expect(file.description).toContain('labels in row 3 and column A, remarks in column F');
  },
);

test('a hidden sheet is passed over, a merged cell counts in each row, and a time is in days', async () => {
  const file = await readNetwork(saved('lanes.xlsx'), { costs: 'required', otherColumns: true });
  expect(edgesOf(file)).toEqual(['Mill>Dock=7', 'Mill>Town=2', 'Dock>Town=9']);
  expect(Array.from(file.costs!)).toEqual([0.25, 1.5, 0.5]);
  expect(file.otherColumns).toEqual([{ name: 'Opened', values: ['2020-01-02', '', ''] }]);
  const { supplies } = await readSupplies(saved('lanes.xlsx'), file.names, {
    sheet: 'Stock',
    range: 'D:E',
  });
  expect(Array.from(supplies)).toEqual([0, 0, -8]);
});

describe('with little heap', () => {
  const heapLimit = 2_000_000;
  const withPart = (path: string, xml: string) => {
    const parts = workbookParts({ Pipes: SHEET });
    const links = 'xl/_rels/workbook.xml.rels';
    const strings = '<Relationship Id="s" Type="/sharedStrings" Target="strings.xml"/></Rel';
    parts[links] = Buffer.from(String(parts[links]).replace('</Rel', strings));
    return zipSync({ ...parts, [path]: Buffer.from(xml) }, { level: 1 });
  };
  const sheetOf = (rows: string) =>
    withPart('xl/worksheets/sheet1.xml', `<worksheet><sheetData>${rows}</sheetData></worksheet>`);

  test('a long sheet is read, since its rows are not held', async () => {
    const rows = '<row><c><v>7</v></c><c><v>8</v></c><c><v>9</v></c></row>'.repeat(40_000);
    expect((await readNetwork(sheetOf(rows), { heapLimit })).edgeCount).toBe(40_000);
  });

  test.for([
    [
      'many strings',
      () => withPart('xl/strings.xml', `<sst>${'<si><t>a</t></si>'.repeat(40_000)}</sst>`),
    ],
    ['wide rows', () => sheetOf('<row><c r="XFD1"><v>1</v></c></row>'.repeat(50))],
    ['an endless cell', () => sheetOf(`<row><c><v>${'1'.repeat(3e6)}</v></c></row>`)],
  ] as const)('a workbook with %s is too large', async ([, make]) => {
    expect((await refusal(make(), { heapLimit })).code).toBe('TOO_LARGE');
  });
});
