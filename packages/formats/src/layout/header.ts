import type { ReadOptions } from '../options.js';
import { looksLikeNumber } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import { columnIn, isCounting, isName } from './cells.js';
import { findPairs, loneEnd } from './ends.js';
import { AMOUNT_ROLES } from './layout.js';
import { means, placesOf, usualPlaces, wordsOf } from './vocabulary.js';

/** The column that a setting such as `3` stands for. */
export function numberedColumn(setting: string | undefined): number | undefined {
  return setting !== undefined && /^[1-9]\d*$/.test(setting) ? Number(setting) - 1 : undefined;
}

/** Whether one of the names is that of an amount: a usual one, or one that the user gave. */
export function namesAmount(names: readonly string[], options: ReadOptions = {}): boolean {
  // A name such as `2024` is a name only if it cannot be the number of a column.
  const isGiven = (given = ''): boolean =>
    given !== '' &&
    placesOf(names, given).length > 0 &&
    (numberedColumn(given) ?? Infinity) >= names.length;
  return (
    AMOUNT_ROLES.some((role) => isGiven(options[role]) || usualPlaces(names, role).length > 0) ||
    names.some((name) => wordsOf(name) === 'weight')
  );
}

/** Whether two of the names are words for the ends of an edge. */
export function namesEnds(names: readonly string[]): boolean {
  return findPairs(names).some((pair) => pair.isWorded);
}

/** Whether a row that is set apart from those above it heads another block. */
export function isHeading({ cells }: Row, isOfMatrix: boolean): boolean {
  const labels = cells.slice(1).filter(Boolean);
  if (isOfMatrix && !looksLikeNumber(cells[0]) && labels.length > 2 && isCounting(labels))
    return Number(labels[0]) <= 1;
  if (cells.some(looksLikeNumber)) return false;
  const namesSupply = labels.some((name) => means(name, 'supply') || means(name, 'demand'));
  return namesSupply || namesAmount(labels) || (isOfMatrix && labels.filter(isName).length > 1);
}

/** Whether a row has no number in it, and a column below it has nothing else. */
export function standsOverNumbers({ cells }: Row, below: readonly Row[]): boolean {
  const isNumeric = (cell: string, column: number): boolean =>
    cell !== '' && columnIn(below, column).every(looksLikeNumber);
  return below.length > 0 && !cells.some(looksLikeNumber) && cells.some(isNumeric);
}

/** Whether one of a row's cells in those columns comes again in them, as a node's name does. */
export function recurs(row: Row, columns: readonly number[], rows: readonly Row[]): boolean {
  const names = columns.map((column) => row.cells[column]);
  // A table that was pasted below this one may repeat its header.
  const isCopy = ({ cells }: Row): boolean =>
    cells.length > 2 && cells.join() === row.cells.join() && !cells.some(looksLikeNumber);
  return rows.some(
    (other) =>
      other !== row &&
      columns.some((column) => names.includes(other.cells[column])) &&
      !isCopy(other),
  );
}

function namesGivenEnds({ cells }: Row, { from, to }: ReadOptions): boolean {
  const isName = (name?: string): boolean =>
    name !== undefined && numberedColumn(name) === undefined;
  const isThere = (name: string | undefined, end: number): boolean =>
    name === undefined
      ? loneEnd(cells, end) !== undefined
      : !isName(name) || placesOf(cells, name).length > 0;
  return [from, to].some(isName) && [from, to].every(isThere);
}

/** Nodes too may be called `source`, `u` or `node1`, so more than the names must speak for a header. */
function isHeader(row: Row, rows: readonly Row[], options: ReadOptions): boolean {
  const { cells } = row;
  const hasNumber = cells.some(looksLikeNumber);
  if (
    hasNumber &&
    !/^from$/i.test(cells[0]) &&
    !namesAmount(cells.filter(isName).length > 1 ? cells : [], options)
  )
    return false;
  if (namesGivenEnds(row, options)) return true;
  const pair = findPairs(cells).at(0);
  if (pair === undefined) return false;
  const isNode = recurs(row, [pair.from, pair.to], rows);
  if (hasNumber) return pair.isWorded && !isNode;
  const isFirst = !rows.some(
    (other) => other.line < row.line && other.cells.length === cells.length,
  );
  if (pair.isWorded && (isFirst || !isNode)) return true;
  if (namesAmount(cells, options)) return !isNode || cells.length > 2;
  const saysNode = pair.isPlain && cells[pair.from].length > 2;
  return (
    isFirst && !isNode && (saysNode || standsOverNumbers(row, rows.slice(rows.indexOf(row) + 1)))
  );
}

/** The first row that names both ends of an edge. */
export function findHeader(sample: readonly Row[], options: ReadOptions): Row | undefined {
  const rows = options.header === false ? [] : sample.filter(isTableRow);
  return rows.find((row) => isHeader(row, rows, options));
}

/** A comment above the table that names its columns, as NumPy and SNAP write, or `#,from,to`. */
export function findCommentedHeader(sample: readonly Row[], options: ReadOptions): Row | undefined {
  const first = sample.find(isTableRow);
  if (first === undefined || options.header === false) return undefined;
  const isNaming = (row: Row): boolean =>
    namesGivenEnds(row, options) ||
    findPairs(row.cells).some((pair) => pair.isWorded || namesAmount(row.cells, options));
  const above = sample.filter(({ isComment, line }) => isComment && line < first.line);
  return above.findLast(
    (row) =>
      row.cells.length === first.cells.length && !row.cells.some(looksLikeNumber) && isNaming(row),
  );
}
