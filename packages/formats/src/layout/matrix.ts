import { doubtOnce } from '../doubts.js';
import { needsCosts } from '../options.js';
import { roughNumber } from '../table/numbers.js';
import { filledCount, type Row, type Sample } from '../table/rows.js';
import { quote } from '../text.js';
import { firstBlock } from './blocks.js';
import { areDistinct, areSums, columnIn, filledWidth, isCounting, isName } from './cells.js';
import { guessHeader, guessLabels, isHollow } from './labels.js';
import type { MatrixLayout } from './layout.js';
import { letterOf, type View, viewOf } from './view.js';
import { means } from './vocabulary.js';

/** A table, if it is taken for a matrix. The view has the doubts about that. */
export interface Shape {
  readonly layout: MatrixLayout;
  readonly view: View;
  /** The first rows of numbers. */
  readonly body: readonly Row[];
  /** How many columns of labels or other text stand before the numbers. */
  readonly lead: number;
}

type Sorted = { columns: number[]; remarks: number[]; margin?: number };

/** Whether cells are text, with none that could be a mistyped number. */
function isText(cells: readonly string[]): boolean {
  const isNumeric = (cell: string): boolean =>
    /^\P{L}*\d/u.test(cell) && !/\p{L}{3}|\d[-:/]\d/u.test(cell);
  return !cells.some(isNumeric) && cells.some(isName);
}

/** Sorts the columns from `start` on into numbers, remarks, a margin, and those that are left out. */
function sortColumns(
  names: readonly string[],
  body: readonly Row[],
  start: number,
  view: View,
): Sorted {
  const { isNetwork, isWhole, range, doubts } = view;
  const [labels, isHeaded] = [start > 0 ? columnIn(body, 0) : [], names.length > 0];
  // A network may have nodes called Supply and Demand, but not one as a row and the other as a column.
  const isTurned = names.some((name) => means(name, 'demand') && !labels.includes(name));
  const isNode = (label: string): boolean =>
    names.includes(label) || (means(label, 'supply') && !isTurned);
  const hasFoot = labels.some((label) => means(label, 'margin') && !(isNetwork && isNode(label)));
  const hasMargins = needsCosts(view.options) && (hasFoot || !isWhole);
  const width =
    isHeaded || isWhole ? filledWidth([...body, { cells: names }]) : body[0].cells.length;
  const sorted: Sorted = { columns: [], remarks: [] };
  for (let column = start, isApart = false; column < width; column++) {
    const [name, cells] = [names[column] ?? '', columnIn(body, column)];
    const [count, where] = [sorted.columns.length, `column ${letterOf(column, view)}`];
    const isBlank = name === '' && !cells.some(Boolean);
    const isFree = !(isNetwork && name !== '' && labels.includes(name));
    const mayLimit = hasMargins && (count > 0 || hasFoot) && !sorted.margin;
    if (isBlank && !isHeaded && !isNetwork && !range && count > 1)
      doubtOnce(doubts, ['gap', where]);
    if (isBlank && isHeaded) isApart = count > 0 && !range;
    else if (isFree && mayLimit && means(name, 'margin') && !isText(cells)) sorted.margin = column;
    else if (means(name, 'total')) doubts.push(['total', `The column ${quote(name)}`]);
    else if (isFree && (isText(cells) || means(name, 'remark'))) sorted.remarks.push(column);
    else if (!isHeaded || (name !== '' && !isApart)) sorted.columns.push(column);
    else doubtOnce(doubts, ['secondBlock', where]);
  }
  return sorted;
}

/** Takes the last column away if it is the sum of the others. Two may add up to a third by chance. */
function dropTotal(
  columns: number[],
  names: readonly string[],
  body: readonly Row[],
  view: View,
): void {
  if (view.range || columns.length < 2) return;
  const last = columns[columns.length - 1];
  const at = ({ cells }: Row, column: number): number => roughNumber(cells[column] ?? '') || 0;
  const sumOf = (row: Row): number =>
    columns.slice(0, -1).reduce((sum, column) => sum + at(row, column), 0);
  const isSum = columns.length > 2 && areSums(body, (row) => [at(row, last), sumOf(row)]);
  const isSure = isSum && !view.isNetwork && columns.length > 3;
  const isLimit = !view.isNetwork && /^(supply|demand|capacity)$/i.test(names[last] ?? '');
  if (isSum || isLimit)
    view.doubts.push([isSure ? 'total' : 'perhapsTotal', `Column ${letterOf(last, view)}`]);
  if (isSure) columns.pop();
}

/** The top and the size of a network's matrix that has no row labels and no zeros: a row may be empty. */
function placeBlanks({ layout, body, view }: Shape): MatrixLayout {
  const { range, rows, isWhole } = view;
  const [{ line: first, cells }, { line: last }] = [body[0], body[body.length - 1]];
  const count = Number.isFinite(range?.right) ? cells.length : layout.columns.length;
  const isFromTop = isWhole && rows[0].line === first && last <= count;
  const top = layout.header ? layout.header.line + 1 : (range?.top ?? (isFromTop ? 1 : first));
  const span = last - top + 1;
  // The last column may be empty too, and a sheet does not show that.
  const mayGrow = !layout.header && (span === body.length || view.options.inputFormat === 'matrix');
  const size = Math.max(count, mayGrow ? Math.min(span, cells.length + (view.sheet ? 1 : 0)) : 0);
  if (span > size || rows.some(({ isComment, line }) => isComment && line > top)) return layout;
  const isOdd = body.length < (isWhole ? size : span) || (view.indent > 0 && !layout.header);
  if (isOdd && !range) view.doubts.push(['blanks', size, `${letterOf(0, view)}${top}`]);
  const columns = Array.from({ length: size }, (_, at) => layout.columns[at] ?? at);
  return { ...layout, firstLine: top, columns, isByLine: true };
}

function shapeOf(view: View): Shape | undefined {
  const { options, doubts, indent } = view;
  const rows = firstBlock(view);
  if (rows.length < (options.header ? 2 : 1)) return undefined;
  const [isHeaded, isHeaderSure] = guessHeader(rows, view);
  const [taken, other] = isHeaded ? ['a header', 'data'] : ['data', 'a header'];
  if (!isHeaderSure) doubts.push(['firstRow', rows[0].line, taken, other]);
  const [header, below] = isHeaded ? [rows[0], rows.slice(1)] : [undefined, rows];
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const lacksCorner = width - 1 === header?.cells.length && filledWidth(below) === width;
  const names = [...(lacksCorner ? [''] : []), ...(header?.cells ?? [])];
  const [isGuessed, isSure] = guessLabels(names, below, filledWidth(rows), view);
  const hasLabels = options.rowLabels ?? isGuessed;
  if (!isSure && options.rowLabels === undefined) doubts.push(['firstColumn', hasLabels]);

  const body = below.filter(
    ({ cells }, at) => at === 0 || !means(cells[0], 'total') || means(cells[0], 'margin'),
  );
  const { columns, margin, remarks: texts } = sortColumns(names, body, Number(hasLabels), view);
  if (margin === undefined) dropTotal(columns, names, body, view);
  // Beside an index or a group, the labels are the first column of text that tells the rows apart.
  const leading = [...(hasLabels ? [0] : []), ...texts.filter((column) => column < columns[0])];
  const labelled = body.filter((row) => filledCount(row) > 1);
  const isTelling = (cells: string[]): boolean => areDistinct(cells) && !isCounting(cells);
  const label = leading.find((column) => isTelling(columnIn(labelled, column))) ?? leading.at(-1);
  const remarks = texts.filter((column) => column !== label);
  const columnLabels = header && columns.map((column) => names[column]);
  const frame = { kind: 'matrix', header, firstLine: below[0].line, width, indent } as const;
  const layout = { ...frame, label, columns, columnLabels, remarks, margin };
  const shape = { layout, view, body, lead: leading.length };
  const hasBlanks = body.some(({ cells }) => columns.some((column) => cells[column] === ''));
  return view.isNetwork && hasBlanks && label === undefined
    ? { ...shape, layout: placeBlanks(shape) }
    : shape;
}

/** Takes a table for a matrix, and finds its labels and its numbers. Undefined if it has no rows. */
export function findMatrix(sample: Sample, facts: Parameters<typeof viewOf>[1]): Shape | undefined {
  const fits = ({ layout: { columns, firstLine, isByLine }, body }: Shape): boolean =>
    isHollow(body, columns, isByLine ? firstLine : undefined) && body.length <= columns.length;
  const shape = shapeOf(viewOf(sample, facts));
  if (
    !shape ||
    shape.layout.header ||
    shape.lead > 0 ||
    !facts.isNetwork ||
    !facts.indent ||
    fits(shape)
  )
    return shape;
  // What looked like an indent may be the empty column of a node that no edge enters.
  const options = { ...facts.options, header: false, rowLabels: false };
  const wider = shapeOf(viewOf(sample, { ...facts, options, indent: facts.indent - 1 }));
  return wider?.layout.isByLine && wider.body.length > 2 && fits(wider) ? wider : shape;
}
