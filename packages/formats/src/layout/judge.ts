import { areDistinct, areIntegers, columnIn, isCounting, isName, isWord } from './cells.js';
import { namesAmount, namesEnds } from './header.js';
import { type Guess, isHollow, NO, YES } from './labels.js';
import type { Shape } from './matrix.js';
import { means } from './vocabulary.js';

/** Up to this size, a square of numbers with something on its diagonal may well be a few edges. */
const SMALL_SQUARE = 10;

/** Whether a table is the matrix of a network, and not a list of its edges. */
export function judgeNetwork({ layout, body, lead, view }: Shape): Guess {
  const { header, columnLabels = [], columns, label, isByLine } = layout;
  const size = columns.length;
  const cells = body.flatMap((row) => columns.map((column) => row.cells[column]));
  if (size < 2 || 4 * cells.filter(isWord).length > cells.length) return NO;
  const hasAmountName = namesAmount(columnLabels, view.options);
  const hasNoLoops = isHollow(body, columns, isByLine ? layout.firstLine : undefined);
  if (header !== undefined && label !== undefined) {
    const labels = columnIn(body, label);
    const shared = labels.filter((name) => columnLabels.includes(name)).length;
    const isSure = size > 3 || hasNoLoops || !isCounting(labels);
    if (shared === labels.length && (shared > 1 || !hasAmountName)) return [true, isSure];
    if (hasAmountName || !labels.some(isWord)) return NO;
    if (2 * shared > labels.length) return YES;
    const corner = header.cells.length < layout.width ? '' : header.cells[label];
    const isCornered = /^$|[\\/]/.test(corner) || namesAmount([corner]) || !!layout.margin;
    return [isCornered && lead < 2 && !namesEnds(header.cells), true];
  }
  const least = view.isWhole ? (isByLine ? size / 2 : size) : 0;
  if (hasAmountName || lead > 1 || body.length > size || body.length < least) return NO;
  if (size + lead <= 3 && !columnLabels.some(isWord)) return [false, !hasNoLoops];
  if (hasNoLoops) return [size > 2, true];
  return namesEnds(columnLabels) ? NO : [size > SMALL_SQUARE, size > SMALL_SQUARE];
}

/** Whether whole numbers leave no gap, as the numbers of workers or jobs do. */
function isGapless(cells: readonly string[]): boolean {
  const numbers = [...new Set(cells.map(Number))];
  return Math.max(...numbers) - Math.min(...numbers) === numbers.length - 1;
}

/** Whether a table is a matrix of costs, and not a list of pairs such as `Ann,Painting,4`. */
export function judgeAssignment({ layout, body, lead }: Shape): Guess {
  const { header, columnLabels = [], columns, label, remarks } = layout;
  const names = header?.cells ?? [];
  const [lefts, rights] = [columnIn(body, 0), columnIn(body, 1)];
  // Each column of a matrix may have "cost" in its name, and so may the corner above its labels.
  const costs = columnLabels.filter((name) => namesAmount([name]) && !means(name, 'capacity'));
  if (namesEnds(names) || (costs.length > 0 && costs.length < Math.max(columns.length, 2)))
    return NO;
  if (names.length === 3 && means(names[0], 'cost') && !lefts.some(isName)) return NO;
  if (lead > 1 || remarks.includes(1)) {
    const hasIndex = lead === 2 && isCounting(lefts) && means(names[0], 'corner');
    const isWide = header !== undefined && columns.length > (hasIndex ? 1 : 2);
    return isWide && areDistinct(columnIn(body, label ?? 0)) ? [true, hasIndex] : NO;
  }
  const isTriples = columns.length + lead === 3 && areIntegers(rights);
  if (!isTriples || names[0] === '' || names.length === 2) return YES;
  if (lefts.some(isName)) return [areDistinct(lefts), areDistinct(lefts) && !isGapless(rights)];
  if (!areIntegers(lefts) || !areDistinct(lefts.map((left, at) => `${left} ${rights[at]}`)))
    return YES;
  const isNumbered = isGapless(lefts) && isGapless(rights);
  if (body.length <= 3) return [true, !isNumbered];
  return [areDistinct(lefts) || !(isNumbered || body.length > 10), false];
}
