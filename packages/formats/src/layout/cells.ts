import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, isFault, type Row } from '../table/rows.js';

/** Whether a cell is left empty, or has a dash to say so. */
export function isEmpty(cell: string | undefined): boolean {
  return cell === undefined || cell === '' || cell === '-' || cell === '–' || cell === '—';
}

/** Whether a cell is zero, however it is written. */
export function isZero(cell: string): boolean {
  return cell === '0' || /^\p{Sc}?[+-]?(0+[.,]?|[.,]0)0*(e[+-]?\d+)?(\s?\p{Sc})?$/iu.test(cell);
}

/** Whether a cell of costs has what people write for a pair that is not allowed. */
export function isBarred(cell: string): boolean {
  return /^(x|×|n\/?a|\+?inf(inity)?|∞)$/i.test(cell);
}

/** Whether a cell has something in it that is not meant as a number. */
export function isWord(cell = ''): boolean {
  return !isEmpty(cell) && !looksLikeNumber(cell) && !isFault(cell);
}

/** Whether a cell has a word that could not stand in place of a cost. */
export function isName(cell = ''): boolean {
  return isWord(cell) && !isBarred(cell);
}

/** Whether a row has one word and nothing else, as a title or a footnote has. */
export function isNote(row: Row): boolean {
  return filledCount(row) === 1 && row.cells.some(isName);
}

/** Whether a row has whole numbers and nothing else. */
export function isIntegers(row: Row): boolean {
  return row.cells.every((cell) => /^\d*$/.test(cell));
}

/** The cells of one column. */
export function columnIn(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

/** How far the cells of these rows reach, without the empty ones that a spreadsheet saves. */
export function filledWidth(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether whole numbers go up by one. Of only two, the first must be 0 or 1. */
export function isCounting(cells: readonly string[]): boolean {
  const start = Number(cells[0]);
  const isStep = (cell: string, place: number): boolean =>
    /^\d+(\.0)?$/.test(cell) && Number(cell) === start + place;
  return cells.length > (start <= 1 ? 1 : 2) && cells.every(isStep);
}

/** Whether each of the totals is the sum beside it, and that is no mere row of zeros. */
export function areSums(totals: ArrayLike<number>, sums: readonly number[]): boolean {
  const isMet = (sum: number, place: number): boolean =>
    Math.abs(totals[place] - sum) <= 1e-6 * Math.abs(sum);
  return (
    sums.filter(Boolean).length > 1 &&
    sums.every((sum, place) => Number.isFinite(sum) && isMet(sum, place))
  );
}

/** The first one or two rows, if they are whole numbers and of another width than all below them. */
export function preambleOf(rows: readonly Row[]): readonly Row[] {
  const width = filledCount(rows[rows.length - 1]);
  const preamble = rows.slice(0, rows.findLastIndex((row) => filledCount(row) !== width) + 1);
  return preamble.length <= 2 &&
    preamble.every((row) => isIntegers(row) && filledCount(row) !== width)
    ? preamble
    : [];
}
