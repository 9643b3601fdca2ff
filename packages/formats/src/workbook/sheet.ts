import { checkHeap } from '../input/heap.js';
import { createPacer } from '../input/pacer.js';
import type { ReadOptions } from '../options.js';
import { columnOf, parseRange } from '../table/range.js';
import { type Block, filledCount, MAX_COLUMNS, type Row, UNCALCULATED } from '../table/rows.js';
import { scan } from './scan.js';
import { damageError } from './zip.js';
import { tooLarge } from '../text.js';

/** The most cells in the rectangle that a sheet's values span. */
const MAX_CELLS = 50_000_000;

/** Bytes of heap for a cell of a row that is held, filled or not. */
const HEAP_PER_CELL = 30;

/** The number that Excel gives to 1 January 1970, and how much less that is if it counts from 1904. */
const [DAYS_TO_1970, DAYS_TO_1904] = [25569, 1462];

const MILLISECONDS_PER_DAY = 86_400_000;

/** What a style shows a number as. */
export type Style = 'number' | 'date' | 'time';

/** What the cells of a sheet need of their workbook. */
export interface Book {
  readonly options: ReadOptions;
  readonly strings: string[];
  readonly styles: Style[];
  isFrom1904?: boolean;
  /** Whether a program that cannot calculate may have written it, with 0 for each formula. */
  isUncalculated?: boolean;
}

/** Merged cells, and the value of the first. */
type Merge = Block & { text?: string; isNumber?: boolean };

const MARK = new TextEncoder().encode('sheetData');

/** The merged blocks, the lowest first. They are listed after the cells, but needed before them. */
function mergesOf(bytes: Uint8Array, options: ReadOptions): Merge[] {
  const isMark = (at: number): boolean => MARK.every((byte, place) => bytes[at + place] === byte);
  const at = bytes.findLastIndex((byte, place) => byte === MARK[0] && isMark(place));
  checkHeap(8 * (bytes.length - at), options);
  const tail = new TextDecoder().decode(bytes.subarray(at));
  const refs = Array.from(tail.matchAll(/[<:]mergeCell\s+ref=["']([^"']*)/g), ([, ref]) => ref);
  return refs.flatMap((ref) => parseRange(ref) ?? []).sort((a, b) => b.top - a.top);
}

/** A number as text. Excel writes 0.1 as 0.10000000000000001, and a long integer keeps its digits. */
function numberText(stored: string, style: Style, { isFrom1904 }: Book): string {
  if (style === 'number' || Number.isNaN(Number(stored)))
    return /^-?\d+$/.test(stored) ? stored : String(Number(stored));
  // A time is a number of days that is good to the millisecond, however many digits were written.
  const time = Math.round(Number(stored) * MILLISECONDS_PER_DAY);
  if (style === 'time') return String(time / MILLISECONDS_PER_DAY);
  const start = (DAYS_TO_1970 - (isFrom1904 ? DAYS_TO_1904 : 0)) * MILLISECONDS_PER_DAY;
  return String(new Date(time - start).toJSON()).replace('T00:00:00.000Z', '');
}

function textOf(type: string, stored: string, { strings }: Book): string {
  if (type === 'b') return String(stored === '1' || stored === 'true');
  const text = type === 's' ? strings[Number(stored)] : stored;
  if (text === undefined) throw damageError('a cell refers to a string that is not there');
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return (text.includes('_x') ? text.replace(/_x([\da-f]{4})_/gi, unescape) : text).trim();
}

/** Yields the rows of a sheet that have something in them. A cell gives its value, however it is shown. */
export async function* sheetRows(bytes: Uint8Array, book: Book): AsyncGenerator<Row[]> {
  const { options } = book;
  const waiting = mergesOf(bytes, options);
  let [merges, cells, isNumber]: [Merge[], string[], boolean[]] = [[], [], []];
  let [line, lastLine, column, width, type, style, hasFormula] = [0, 0, 0, 0, 'n', 0, false];
  let stored: string | undefined;
  const rows: Row[] = [];

  const put = (place: number, text: string, isStoredNumber: boolean): void => {
    if (line * (width = Math.max(width, place + 1)) > MAX_CELLS) {
      const fault = `The sheet spans ${line} rows and ${width} columns, which is more than the limit of ${MAX_CELLS} cells.`;
      throw tooLarge(fault);
    }
    while (cells.length < place) isNumber[cells.push('') - 1] = false;
    cells[place] = text;
    isNumber[place] = isStoredNumber;
  };
  const endCell = (): void => {
    const isPlaceholder =
      stored === '' ? type !== 'str' || book.isUncalculated : stored === '0' && book.isUncalculated;
    if (hasFormula && (stored === undefined || isPlaceholder))
      return put(column, UNCALCULATED, false);
    if (!stored) return;
    const shown = book.styles[style] ?? 'number';
    const text = type === 'n' ? numberText(stored.trim(), shown, book) : textOf(type, stored, book);
    if (text !== '') put(column, text, type === 'n' && shown !== 'date');
  };
  /** A merged cell counts in each of its rows. Only a number counts in each column: text may be a title. */
  const fillMerged = (): void => {
    while ((waiting.at(-1)?.top ?? Infinity) <= line) merges.push(...waiting.splice(-1));
    for (const merge of (merges = merges.filter(({ bottom }) => bottom >= line))) {
      if (merge.top === line)
        [merge.text, merge.isNumber] = [cells[merge.left], isNumber[merge.left]];
      const { left, right, text, isNumber: isWide = false } = merge;
      for (let at = left; text && at <= (isWide ? right : left); at++) put(at, text, isWide);
    }
  };
  const endRow = (): void => {
    if (waiting.length + merges.length > 0) fillMerged();
    const isComment = cells[0].startsWith('#') && filledCount({ line, cells }) === 1;
    rows.push({ line, cells, isNumber, isComment, isAfterBlank: line > lastLine + 1 });
    checkHeap(rows.length * width * HEAP_PER_CELL, options);
    [lastLine, cells, isNumber] = [line, [], []];
  };
  const steps = scan(bytes, {
    open(name, { r: address, t, s }) {
      if (name === 'c') {
        column = address === undefined ? column + 1 : columnOf(address);
        type = t ?? 'n';
        style = Number(s ?? 0);
        stored = undefined;
        hasFormula = false;
        if (column < 0 || column >= MAX_COLUMNS) throw damageError('a cell has no valid address');
      } else if (name === 'row') {
        [line, column] = [Number(address ?? line + 1), -1];
        if (!Number.isSafeInteger(line) || line < 1)
          throw damageError('a row has no valid address');
      }
    },
    close(name, text) {
      if (name === 'v' || name === 'is') stored = text;
      else if (name === 'f') hasFormula = true;
      else if (name === 'c') endCell();
      else if (name === 'row' && cells.length > 0) endRow();
    },
  });
  const pace = createPacer(options);
  for (const done of steps) {
    await pace({ phase: 'parse', done, total: bytes.length });
    yield rows.splice(0);
  }
}
