import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, type Row } from '../table/rows.js';
import { filledWidth, hasNumber, isCounting, isName, isNote } from './cells.js';
import { namesAmount } from './header.js';
import type { View } from './view.js';
import { means } from './vocabulary.js';

/** Whether a row that is set apart from those above it heads another block. */
export function isHeading(row: Row, isOfMatrix: boolean): boolean {
  const labels = row.cells.slice(1).filter(Boolean);
  const isNumbering = labels.length > 2 && Number(labels[0]) <= 1 && isCounting(labels);
  if (hasNumber(row)) return isOfMatrix && isNumbering && !looksLikeNumber(row.cells[0]);
  const namesSupply = labels.some((name) => means(name, 'supply') || means(name, 'demand'));
  return namesSupply || namesAmount(labels) || (isOfMatrix && labels.filter(isName).length > 1);
}

/** The first one or two rows, if they are whole numbers and of another width than all below them. */
export function preambleOf(rows: readonly Row[]): readonly Row[] {
  const isOdd = (row: Row): boolean => filledCount(row) !== filledCount(rows[rows.length - 1]);
  const preamble = rows.slice(0, rows.findLastIndex(isOdd) + 1);
  const isCounts = (row: Row): boolean => isOdd(row) && /^\d*$/.test(row.cells.join(''));
  return preamble.length <= 2 && preamble.every(isCounts) ? preamble : [];
}

/** Whether a row above a matrix is its title, its size, or the groups of the labels in the next row. */
function isTitle(row: Row, next: Row | undefined): boolean {
  if (next === undefined) return false;
  if (isNote(row)) return row.cells[0] !== '' || filledCount(next) > 2;
  if (hasNumber(row) || hasNumber(next)) return row.cells.length === 1 && next.cells.length > 1;
  return next.cells.filter(isName).length >= Math.max(filledCount(row) - 1, 2);
}

/** The rows of the first block that could be a matrix, without its titles, notes and line of counts. */
export function firstBlock({ rows: sample, options, doubts }: View): Row[] {
  const all = sample.filter((row) => !row.isComment);
  const blocks: Row[][] = [[]];
  let isApart = false;
  for (const [place, row] of all.entries()) {
    const block = blocks[blocks.length - 1];
    isApart ||= row.isAfterBlank === true;
    if (block.length === 0 ? isTitle(row, all.at(place + 1)) : isApart && isNote(row)) continue;
    if (isApart && block.some(hasNumber) && isHeading(row, true)) blocks.push([row]);
    else block.push(row);
    isApart = false;
  }
  const rows = blocks.find((block) => block.length > 1 && filledWidth(block) > 2) ?? blocks[0];
  const [skipped] = blocks[0];
  if (rows !== blocks[0]) doubts.push(['above', skipped.line, 'data', rows[0].line]);
  const [counts] = options.header === undefined ? preambleOf(rows) : [];
  if (counts === undefined) return rows;
  const { length } = rows[rows.length - 1].cells;
  const isSize = counts.cells.join() === `${rows.length - 1},${length}`;
  return isSize || counts.cells.length < length - 1 ? rows.slice(1) : rows;
}
