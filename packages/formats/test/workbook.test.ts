import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readNetwork } from '../src/index.js';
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
