import { roughNumber } from '../table/numbers.js';
import type { Row } from '../table/rows.js';
import { areDistinct, columnIn, isCounting, isEmpty, isName, isWord, isZero } from './cells.js';
import { means } from './vocabulary.js';

/** Whether the first row or column of a matrix has labels, and whether that is certain. */
export type Guess = readonly [isLabels: boolean, isSure: boolean];

const [YES, NO]: Guess[] = [
  [true, true],
  [false, true],
];

/** Whether a name marks a row or a column as no part of the matrix proper. */
export function isAside(name: string): boolean {
  return isName(name) && (means(name, 'total') || means(name, 'remark') || means(name, 'margin'));
}

/** Whether no node has an edge to itself, if the rows are those of these columns in turn. */
export function isHollow(rows: readonly Row[], columns: readonly number[], top?: number): boolean {
  const diagonal = rows.map(
    ({ cells, line }, place) => cells[columns[top === undefined ? place : line - top]],
  );
  return diagonal.every((cell) => isEmpty(cell) || isZero(cell));
}

function isCorner(cell: string): boolean {
  return /[\\/]/.test(cell) ? isName(cell) : !isEmpty(cell) && means(cell, 'corner');
}

/**
 * Whether whole numbers that do not count up are labels all the same. They may be if they rise or
 * stand above all the others, or if the matrix is square without them. It takes both to think so.
 */
function guessIds(cells: readonly string[], others: readonly Row[], leavesSquare: boolean): Guess {
  if (cells.length < 2 || !areDistinct(cells) || !cells.every((cell) => /^\d+$/.test(cell)))
    return NO;
  const ids = cells.map(Number);
  const least = Math.min(...ids);
  const rises =
    ids.length > 3
      ? ids.every((id, at) => at === 0 || id > ids[at - 1])
      : ids[0] + ids[2] === 2 * ids[1];
  const standOut =
    rises ||
    !others.some((row) => row.cells.some((cell, at) => at > 0 && 2 * roughNumber(cell) >= least));
  return [standOut && leavesSquare, !standOut && !leavesSquare];
}

/** Whether the first row is a header. The matrix of a network is square, which settles much. */
export function guessHeader(rows: readonly Row[], isNetwork: boolean, isWhole: boolean): Guess {
  const [{ cells }, ...below] = rows;
  if (below.length === 0) return NO;
  const [corner, ...rest] = cells;
  const labels = rest.filter((cell) => cell !== '' && !isAside(cell));
  const starts = columnIn(below, 0).filter((cell) => !isAside(cell));
  const isWorded = 2 * labels.filter(isWord).length > labels.length && labels.some(isName);
  if (isWorded || rest.some((cell, at) => isAside(cell) && !isName(below[0].cells[at + 1])))
    return YES;
  // R leaves the corner out.
  if (below.every((row) => row.cells.length === cells.length + 1)) return YES;
  if (isName(corner) || (isWord(corner) && starts.some(isName))) {
    if (!starts.some(isName))
      return [true, isCorner(corner) || isCounting(labels) || labels.join() === starts.join()];
    if (isCorner(corner)) return YES;
    if (isNetwork) return [isCounting(labels) && isWhole && below.length === labels.length, true];
    if (isCounting(labels)) return [labels.length > 2, false];
    return guessIds(labels, below, below.length === labels.length);
  }
  if (corner === '') {
    if (starts.some(isName) || (labels.join() === starts.join() && areDistinct(labels))) return YES;
    // A blank corner may be just a pair that is not allowed, or the start of a blank diagonal.
    if (starts.includes('') || rest.slice(0, labels.length).includes('')) return NO;
    if (isCounting(labels) && (isCounting(starts) || labels.length > 2))
      return [true, isCounting(starts)];
    if (below.every((row, place) => isEmpty(row.cells[place + 1]))) return NO;
    return [
      [labels, starts].every(
        (side) => areDistinct(side) && side.every((cell) => /^\d+$/.test(cell)),
      ),
      false,
    ];
  }
  // Pandas heads the columns with their numbers.
  const [all, places] = [[corner, ...labels], cells.map((_, place) => place)];
  if (!isCounting(all) || (all.length === 2 && corner !== '0')) return NO;
  if (isNetwork)
    return isWhole ? [below.length === all.length, true] : [isHollow(below, places), true];
  const isSquare = isWhole && rows.length === all.length;
  return [!isSquare || (corner === '0' && !isHollow(rows, places)), false];
}

/** Whether the first column of these rows has their labels. */
export function guessLabels(
  header: Row | undefined,
  body: readonly Row[],
  width: number,
  isNetwork: boolean,
): Guess {
  const starts = columnIn(body, 0).filter((cell) => cell !== '' && !isAside(cell));
  const [corner, ...labels] = header?.cells ?? [];
  const names = starts.filter(isName).length;
  if (corner === '' || (isName(corner) && !labels.some((cell) => isName(cell) && !isAside(cell))))
    return YES;
  if (names > 0 || starts.length < body.filter(({ cells }) => cells[0]).length)
    return [true, 2 * names >= starts.length || isCounting(starts)];
  const isSquare = body.length === width;
  if (isNetwork) return [body.length === width - 1 && isCounting(starts), true];
  if (corner !== undefined && isCorner(corner)) return YES;
  // Without a header, a square of numbers is more likely whole than short of a column.
  const isWhole = header === undefined && isSquare;
  if (isCounting(starts) && width > 1)
    return [!isWhole || (starts[0] === '0' && !isHollow(body, starts.map(Number))), false];
  const isOneOfKind =
    corner !== undefined && corner.replace(/\d+/, '') === labels[0]?.replace(/\d+/, '');
  return isWhole || isOneOfKind || width < 3
    ? NO
    : guessIds(starts, body, header !== undefined && body.length === width - 1);
}
