import { roughNumber } from '../table/numbers.js';
import type { Row } from '../table/rows.js';
import { areDistinct, areIntegers, columnIn, isCounting, isName, isVoid, isWord } from './cells.js';
import type { View } from './view.js';
import { means } from './vocabulary.js';

/** An answer, and whether it is certain. */
export type Guess = readonly [isSo: boolean, isSure: boolean];
export const YES: Guess = [true, true];
export const NO: Guess = [false, true];

/** Whether a name marks a row or a column as no part of the matrix proper. */
function isAside(name: string): boolean {
  return isName(name) && (means(name, 'total') || means(name, 'remark') || means(name, 'margin'));
}

function isCorner(cell = ''): boolean {
  return isName(cell) && (/[\\/]/.test(cell) || means(cell, 'corner'));
}

/** Whether no node has an edge to itself, if the rows, or the lines from `top`, go with these columns. */
export function isHollow(rows: readonly Row[], columns: readonly number[], top?: number): boolean {
  return rows.every(({ cells, line }, at) => isVoid(cells[columns[top ? line - top : at]]));
}

/**
 * Whether whole numbers that do not count up are labels all the same. They may be if they rise or
 * stand above all the others, or if the matrix is square without them. It takes both to think so.
 */
function guessIds(cells: readonly string[], others: readonly Row[], leavesSquare: boolean): Guess {
  if (cells.length < 2 || !areDistinct(cells) || !areIntegers(cells)) return NO;
  const ids = cells.map(Number);
  const rises = ids.length > 3 && ids.every((id, at) => at === 0 || id > ids[at - 1]);
  const [least, numbers] = [Math.min(...ids), others.flatMap((row) => row.cells.slice(1))];
  const standOut = rises || !numbers.some((cell) => 2 * roughNumber(cell) >= least);
  return [standOut && leavesSquare, !standOut && !leavesSquare];
}

/** Whether the first row is a header. The matrix of a network is square, which settles much. */
export function guessHeader(rows: readonly Row[], { isNetwork, isWhole, options }: View): Guess {
  const [{ cells, line }, ...below] = rows;
  if (options.header !== undefined || below.length === 0) return [options.header ?? false, true];
  const [corner, ...rest] = cells;
  const labels = rest.filter((cell) => cell !== '' && !isAside(cell));
  const starts = columnIn(below, 0).filter((cell) => !isAside(cell));
  const isMirrored = labels.join() === starts.join() && areDistinct(labels);
  if (2 * labels.filter(isWord).length > labels.length && labels.some(isName)) return YES;
  if (rest.some((cell, at) => isAside(cell) && !isName(below[0].cells[at + 1]))) return YES;
  if (isCorner(corner)) return YES;
  // R leaves the corner out.
  const lacksCorner = below.every((row) => row.cells.length === cells.length + 1);
  if (lacksCorner) return [true, starts.some(isName) || isCounting(starts)];
  if (isWord(corner) && starts.some(isName)) {
    const leavesSquare = isWhole && below.length === labels.length;
    if (isNetwork) return [isCounting(labels) && leavesSquare, true];
    return isCounting(labels) ? [labels.length > 2, false] : guessIds(labels, below, leavesSquare);
  }
  if (isName(corner)) return [true, isCounting(labels) || isMirrored];
  if (corner === '') {
    if (starts.some(isName) || isMirrored) return YES;
    // A blank corner may be just a pair that is not allowed, or the start of a blank diagonal.
    if (starts.includes('') || rest.slice(0, labels.length).includes('')) return NO;
    if (isCounting(labels) && isCounting(starts)) return YES;
    if (below.every((row, at) => /^-?$/.test(row.cells[at + 1] ?? ''))) return NO;
    return [[labels, starts].every((side) => areDistinct(side) && areIntegers(side)), false];
  }
  // Pandas heads the columns with their numbers.
  const [all, places] = [[corner, ...labels], [...cells.keys()]];
  if (!isCounting(all) || (all.length === 2 && corner !== '0')) return NO;
  const isSquare = isWhole && rows.length === all.length;
  if (!isNetwork) return [!isSquare || (corner === '0' && !isHollow(rows, places)), false];
  const isLoopless = isHollow(below, places) || isHollow(below, places, line + 1);
  const fitsBelow = isWhole && below.length === all.length;
  return [fitsBelow || (isLoopless && !isHollow(rows, places)), true];
}

/** Whether the first of `width` columns has the labels of these rows. */
export function guessLabels(names: string[], body: Row[], width: number, view: View): Guess {
  const filled = columnIn(body, 0).filter(Boolean);
  const starts = filled.filter((cell) => !isAside(cell));
  const [corner, ...labels] = names;
  const isOverNumbers = isName(corner) && !labels.some((cell) => isName(cell) && !isAside(cell));
  if (corner === '' || isOverNumbers) return YES;
  if (filled.some(isName))
    return [true, 2 * starts.filter(isName).length >= starts.length || isCounting(starts)];
  if (view.isNetwork)
    return [isCounting(starts) && (body.length === width - 1 || !view.isWhole), true];
  if (isCorner(corner)) return YES;
  // Without a header, a square of numbers is more likely whole than short of a column.
  const isSquare = corner === undefined && body.length === width;
  const isIndex = starts[0] === '0' && !isHollow(body, starts.map(Number));
  if (isCounting(starts) && width > 1) return [!isSquare || isIndex, false];
  const isOneOfKind = corner && corner.replace(/\d+/, '') === labels[0]?.replace(/\d+/, '');
  if (isSquare || isOneOfKind || width < 3) return NO;
  return guessIds(starts, body, corner !== undefined && body.length === width - 1);
}
