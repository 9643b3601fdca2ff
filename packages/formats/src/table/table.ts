import { longRowError, MAX_ROW_LENGTH, textOf } from '../lines.js';
import type { ReadOptions } from '../options.js';
import type { Account, Source } from '../reader.js';
import { isZip } from '../signs.js';
import { quote } from '../text.js';
import { findHeader } from '../layout/header.js';
import { looksLikeNumber } from './numbers.js';
import { parseRange, within } from './range.js';
import { isTableRow, type Row, RowSplitter, type Sample } from './rows.js';

/** On a tie the earliest wins: a comma or a space is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];

/** How many of the first rows are looked at to tell how a table is laid out, and how many cells. */
const [SAMPLE_ROWS, SAMPLE_CELLS] = [100, 30_000];

/** How much text is split at a time. Its rows are then few enough to die young, and to fit the cache. */
const BATCH_LENGTH = 1 << 14;

/** A table of cells, from text or from a sheet of a workbook. */
export interface Table extends Sample {
  /** Every row, from the first, in batches. */
  readonly batches: AsyncIterable<readonly Row[]>;
}

type Text = ReturnType<typeof textOf>;
type Opened = { delimiter: string; batches: AsyncGenerator<Row[]> };
type Split = Pick<Sample, 'delimiter' | 'rows'>;

/** How much the rows look like edges. */
function score({ rows }: Split): number {
  const edges = rows.filter(isTableRow);
  return edges.length + edges.filter((row) => row.cells.slice(2).some(looksLikeNumber)).length;
}

/** Whether spaces are part of the names, as in `Gate 1,Gate 2`, because another delimiter fits every row. */
function areSpacesInNames(spaced: Split, others: readonly Split[]): boolean {
  const cells = spaced.rows.filter(isTableRow).flatMap((row) => row.cells);
  const words = cells.filter((cell) => !looksLikeNumber(cell));
  return others.some(({ delimiter, rows }) => {
    const body = rows.slice(rows.findIndex(isTableRow)).filter((row) => !row.isComment);
    const fits = body.every(isTableRow) && 2 * body.length > spaced.rows.filter(isTableRow).length;
    return fits && words.some((word) => delimiter === '\t' || word.includes(delimiter));
  });
}

function chooseDelimiter(start: string, isAll: boolean, options: ReadOptions): string {
  // Excel reads a first line such as `sep=;` as the delimiter.
  const stated = options.delimiter ?? /^"?sep=([^"\n])"?\n/i.exec(start)?.[1];
  if (stated !== undefined) return stated;
  const samples = DELIMITERS.map((delimiter) => ({
    delimiter,
    rows: new RowSplitter(delimiter).push(start, isAll, SAMPLE_ROWS),
  }));
  if (areSpacesInNames(samples[samples.length - 1], samples.slice(0, -1))) samples.pop();
  // The sort is stable, so a tie keeps the order of DELIMITERS.
  const ranked = samples.toSorted((a, b) => score(b) - score(a));
  // Split at spaces, a title such as "Roads from north to south" would pass for a header.
  const isHeaded = ({ delimiter, rows }: Split, rank: number): boolean =>
    (delimiter !== ' ' || rank === 0) && findHeader(rows, options) !== undefined;
  return (ranked.find(isHeaded) ?? ranked[0]).delimiter;
}

async function* splitAll(start: string, rest: Text, delimiter: string): AsyncGenerator<Row[]> {
  const splitter = new RowSplitter(delimiter);
  for (let text: string | void = start; text !== undefined; text = (await rest.next()).value) {
    for (let at = 0; at < text.length; at += BATCH_LENGTH)
      yield splitter.push(text.slice(at, at + BATCH_LENGTH), false);
  }
  yield splitter.push('', true);
}

async function openText(source: Source): Promise<Opened> {
  const pieces = textOf(source);
  let start = '';
  for (let next; start.length <= MAX_ROW_LENGTH && !(next = await pieces.next()).done;)
    start += next.value;
  const [head, isAll] = [start.slice(0, MAX_ROW_LENGTH + 1), start.length <= MAX_ROW_LENGTH];
  if (!isAll && !head.includes('\n')) throw longRowError(1);
  const delimiter = chooseDelimiter(head, isAll, source.options);
  return { delimiter, batches: splitAll(start, pieces, delimiter) };
}

/** Opens a table, in text or in a workbook. Its rows come as they are parsed, and only the first are held. */
export async function openTable(source: Source): Promise<Table> {
  const { head, options } = source;
  const opened =
    isZip(head) || options.inputFormat === 'xlsx'
      ? { delimiter: '\t', ...(await (await import('../workbook/workbook.js')).openSheet(source)) }
      : await openText(source);
  const range = parseRange(options.range ?? '');
  const rest = range === undefined ? opened.batches : within(range, opened.batches);
  const [held, rows]: Row[][] = [[], []];
  let [count, cells, isWhole] = [0, 0, false];
  const isFull = (): boolean => count > SAMPLE_ROWS || (cells > SAMPLE_CELLS && count > 3);
  while (!isFull() && !isWhole) {
    const next = await rest.next();
    if (next.done) isWhole = true;
    for (const row of next.done ? [] : next.value) {
      // Of a long run of comments, the first say all that there is to say.
      if (row.isComment && held.length > SAMPLE_CELLS) continue;
      held.push(row);
      if (isFull()) continue;
      rows.push(row);
      if (!row.isComment) [count, cells] = [count + 1, cells + row.cells.length];
    }
  }
  async function* batches(): AsyncGenerator<Row[]> {
    yield held;
    yield* rest;
  }
  return { ...opened, range, rows, isWhole, batches: batches() };
}

/** What was read from a table, with the sheet and the range that it came from. */
export function inTable<T extends Account>(account: T, { sheet, range }: Table): T {
  const [title, ...rest] = account.reading;
  const where = `${range ? ' in the range' : ''}${sheet ? ` ${range ? 'of' : 'in'} the sheet ${quote(sheet)}` : ''}`;
  const own = ['decimal', 'header', 'range', sheet ? 'sheet' : 'delimiter'];
  const heeded = [...(account.heeded ?? []), ...own];
  const reading = [title + where, ...rest];
  return { ...account, ...(sheet && { format: 'xlsx' }), reading, heeded };
}
