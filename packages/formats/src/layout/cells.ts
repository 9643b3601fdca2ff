import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, isFault, type Row } from '../table/rows.js';

type Cells = readonly string[];

/** Whether a cell is left empty, or has a dash to say so. */
export function isEmpty(cell = ''): boolean {
  return cell === '' || cell === '-' || cell === '–' || cell === '—';
}

/** Whether a cell is zero, however it is written. */
export function isZero(cell: string): boolean {
  return cell === '0' || /^\p{Sc}?[+-]?(0+[.,]?|[.,]0)0*(e[+-]?\d+)?(\s?\p{Sc})?$/iu.test(cell);
}

/** Whether a cell states no amount but 0. */
export function isVoid(cell = ''): boolean {
  return isEmpty(cell) || isZero(cell);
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

export const hasNumber = ({ cells }: Row): boolean => cells.some(looksLikeNumber);
export const areIntegers = (cells: Cells): boolean => cells.every((cell) => /^\d+$/.test(cell));
export const areDistinct = (cells: Cells): boolean => new Set(cells).size === cells.length;

/** The cells of one column. */
export function columnIn(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

/** How far the cells of these rows reach, without the empty ones that a spreadsheet saves. */
export function filledWidth(rows: readonly Pick<Row, 'cells'>[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
}

/** Whether whole numbers go up by one. Of only two, the first must be 0 or 1. */
export function isCounting(cells: Cells): boolean {
  const start = Number(cells[0]);
  const counts = cells.every((cell, at) => /^\d+(\.0)?$/.test(cell) && +cell === start + at);
  return counts && cells.length > (start <= 1 ? 1 : 2);
}

/** Whether each item's total is its sum, and those are no mere zeros. */
export function areSums<T>(items: readonly T[], pair: (item: T) => number[]): boolean {
  const isMet = ([total, sum]: number[]): boolean =>
    Math.abs(total - sum) <= 1e-6 * Math.abs(total);
  return (
    items.every((item) => isMet(pair(item))) && items.filter((item) => pair(item)[0]).length > 1
  );
}
