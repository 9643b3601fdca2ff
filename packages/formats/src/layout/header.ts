import { numberedColumn, type ReadOptions } from '../options.js';
import { looksLikeNumber } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import { columnIn, hasNumber, isName } from './cells.js';
import { findPairs, loneEnd } from './ends.js';
import { AMOUNT_ROLES } from './layout.js';
import { placesOf, usualPlaces, wordsOf } from './vocabulary.js';

type Rows = readonly Row[];

/** Whether one of the names is that of an amount: a usual one, or one that the user gave. */
export function namesAmount(names: readonly string[], options: ReadOptions = {}): boolean {
  // A name such as `2024` is a name only if it cannot be the number of a column.
  const isGiven = (given?: string): boolean =>
    !!given && placesOf(names, given).length > 0 && !(numberedColumn(given)! < names.length);
  if (names.some((name) => wordsOf(name) === 'weight')) return true;
  return AMOUNT_ROLES.some((role) => isGiven(options[role]) || usualPlaces(names, role).length > 0);
}

/** Whether two of the names are words for the ends of an edge. */
export function namesEnds(names: readonly string[]): boolean {
  return findPairs(names).some((pair) => pair.isWorded);
}

/** Whether a row has no number in it, and a column below it has nothing else. */
export function standsOverNumbers(row: Row, below: Rows): boolean {
  const isNumeric = (cell: string, column: number): boolean =>
    cell !== '' && columnIn(below, column).every(looksLikeNumber);
  return below.length > 0 && !hasNumber(row) && row.cells.some(isNumeric);
}

/** Whether one of a row's cells in those columns comes again in them, as a node's name does. */
export function recurs(row: Row, columns: readonly number[], rows: Rows): boolean {
  const names = columns.map((column) => row.cells[column]);
  // A table that was pasted below this one may repeat its header.
  const isHeadText = row.cells.length > 2 && !hasNumber(row);
  const others = rows.filter(
    (other) => other !== row && !(isHeadText && other.cells.join() === row.cells.join()),
  );
  return others.some(({ cells }) => columns.some((column) => names.includes(cells[column])));
}

function namesGivenEnds({ cells }: Row, { from, to }: ReadOptions): boolean {
  const isText = (name?: string): boolean => !!name && numberedColumn(name) === undefined;
  const isThere = (name: string | undefined, end: number): boolean =>
    name ? !isText(name) || placesOf(cells, name).length > 0 : loneEnd(cells, end) !== undefined;
  return [from, to].some(isText) && [from, to].every(isThere);
}

/** Nodes too may be called `source`, `u` or `node1`, so more than the names must speak for a header. */
function isHeader(row: Row, rows: Rows, options: ReadOptions): boolean {
  const { cells } = row;
  const hasAmount = cells.filter(isName).length > 1 && namesAmount(cells, options);
  if (hasNumber(row) && !/^from$/i.test(cells[0]) && !hasAmount) return false;
  if (namesGivenEnds(row, options)) return true;
  const pair = findPairs(cells).at(0);
  if (pair === undefined) return false;
  const isNode = recurs(row, [pair.from, pair.to], rows);
  if (hasNumber(row)) return pair.isWorded && !isNode;
  const isFirst = rows.find((other) => other.cells.length === cells.length) === row;
  if (pair.isWorded && (isFirst || !isNode)) return true;
  if (hasAmount) return !isNode || cells.length > 2;
  if (!isFirst || isNode) return false;
  const saysNode = pair.isPlain && cells[pair.from].length > 2;
  return saysNode || standsOverNumbers(row, rows.slice(rows.indexOf(row) + 1));
}

/** The first row that names both ends of an edge. */
export function findHeader(sample: Rows, options: ReadOptions): Row | undefined {
  const rows = options.header === false ? [] : sample.filter(isTableRow);
  return rows.find((row) => isHeader(row, rows, options));
}

/** A comment above the first row that names the columns, as NumPy and SNAP write, or `#,from,to`. */
export function commentedHeader(sample: Rows, first: Row, options: ReadOptions): Row | undefined {
  const namesEdge = ({ cells }: Row): boolean =>
    findPairs(cells).some((pair) => pair.isWorded || namesAmount(cells, options));
  return sample
    .filter(({ isComment, line }) => isComment && line < first.line)
    .filter((row) => row.cells.length === first.cells.length && !hasNumber(row))
    .findLast((row) => namesGivenEnds(row, options) || namesEdge(row));
}
