import type { Doubt } from '../doubts.js';
import { needsCosts, type ReadOptions } from '../options.js';
import { columnName } from '../table/range.js';
import { looksLikeNumber, roughNumber } from '../table/numbers.js';
import { filledCount, type Row } from '../table/rows.js';
import type { Sample } from '../table/table.js';
import { quote } from '../text.js';
import {
  areDistinct,
  areSums,
  columnIn,
  filledWidth,
  isCounting,
  isEmpty,
  isName,
  isNote,
  preambleOf,
} from './cells.js';
import { isHeading } from './header.js';
import { guessHeader, guessLabels } from './labels.js';
import type { MatrixLayout } from './layout.js';
import { means } from './vocabulary.js';

/** A table, if it is taken for a matrix: its layout, its first rows of numbers, and what is in doubt. */
export interface Shape {
  readonly layout: MatrixLayout;
  readonly body: readonly Row[];
  /** How many columns of labels or other text stand before the numbers. */
  readonly lead: number;
  readonly doubts: Doubt[];
}

/** A column as a spreadsheet letters it. */
export function letterOf(column: number, { range, indent = 0 }: Sample): string {
  return columnName((range?.left ?? 0) + indent + column);
}

function hasNumber({ cells }: Row): boolean {
  return cells.some(looksLikeNumber);
}

/** The rows of the first block that could be a matrix, without its titles, its notes and any line of counts. */
function firstBlock(all: readonly Row[], options: ReadOptions): Row[] {
  const blocks: Row[][] = [[]];
  let isApart = false;
  for (const [place, row] of all.entries()) {
    const [block, next] = [blocks[blocks.length - 1], all.at(place + 1) ?? row];
    isApart ||= row.isAfterBlank === true;
    const isTitle = isNote(row)
      ? row.cells[0] !== '' || filledCount(next) > 2
      : row.cells.length === 1 && next.cells.length > 1;
    const isOverHeader =
      !hasNumber(row) &&
      !hasNumber(next) &&
      next !== row &&
      next.cells.filter(isName).length >= Math.max(filledCount(row) - 1, 2);
    if (
      block.length === 0
        ? isTitle || isOverHeader
        : isApart && isNote(row) && !blocks[0][0].cells.includes(row.cells[0])
    )
      continue;
    if (isApart && block.some(hasNumber) && isHeading(row, true)) blocks.push([row]);
    else block.push(row);
    isApart = false;
  }
  const rows = blocks.find((block) => block.length > 1 && filledWidth(block) > 2) ?? blocks[0];
  const [counts] = rows.length === 0 || options.header !== undefined ? [] : preambleOf(rows);
  return counts && counts.cells.length < rows[rows.length - 1].cells.length - 1
    ? rows.slice(1)
    : rows;
}

/** Whether the last of some columns is the sum of the others. */
function endsInTotal(body: readonly Row[], columns: readonly number[]): boolean {
  const numbers = body.map(({ cells }) =>
    columns.map((column) => roughNumber(cells[column] ?? '') || 0),
  );
  const totals = numbers.map((row) => row.pop() ?? 0);
  return (
    columns.length > 2 &&
    areSums(
      totals,
      numbers.map((row) => row.reduce((sum, cell) => sum + cell)),
    )
  );
}

/** Sorts the columns into labels, numbers, remarks, totals and a margin. */
function sortColumns(
  names: readonly string[] | undefined,
  body: readonly Row[],
  start: number,
  sample: Sample,
  isNetwork: boolean,
  options: ReadOptions,
  doubts: Doubt[],
): Pick<MatrixLayout, 'columns' | 'remarks' | 'margin'> {
  const [columns, remarks]: number[][] = [[], []];
  const labels = start > 0 ? columnIn(body, 0) : [];
  // A network may have nodes called Supply and Demand, but none that has only the row of a demand.
  const isMarginRow = (label: string): boolean =>
    means(label, 'margin') && !(isNetwork && (names?.includes(label) || means(label, 'supply')));
  const hasMargins = needsCosts(options) && (labels.some(isMarginRow) || !sample.isWhole);
  const width =
    names || sample.isWhole
      ? Math.max(filledWidth(body), filledWidth([{ line: 0, cells: names ?? [] }]))
      : body[0].cells.length;
  let [margin, isApart]: [number | undefined, boolean] = [undefined, false];
  for (let column = start; column < width; column++) {
    const [name, where] = [names?.[column] ?? '', `column ${letterOf(column, sample)}`];
    const cells = columnIn(body, column).filter((cell) => !isEmpty(cell));
    const isNode = isNetwork && name !== '' && labels.includes(name);
    const isText =
      cells.some(isName) &&
      !cells.some((cell) => /^\P{L}*\d/u.test(cell) && !/\p{L}{3}|\d[-:/]\d/u.test(cell));
    if (name === '' && cells.length === 0 && (names || (!isNetwork && columns.length === 0)))
      isApart = columns.length > 0 && !sample.range;
    else if (means(name, 'total')) doubts.push(['total', `The column ${quote(name)}`]);
    else if (!isNode && (isText || means(name, 'remark'))) remarks.push(column);
    else if (
      !isNode &&
      hasMargins &&
      columns.length > 0 &&
      margin === undefined &&
      means(name, 'margin')
    )
      margin = column;
    else if (names === undefined || (name !== '' && !isApart)) columns.push(column);
    else if (!doubts.some(([kind]) => kind === 'secondBlock')) doubts.push(['secondBlock', where]);
    if (!names && !isNetwork && !sample.range && cells.length === 0 && columns.length > 2)
      doubts.push(['gap', where]);
  }
  const last = columns[columns.length - 1];
  const isSum = !sample.range && endsInTotal(body, columns);
  // Two columns may add up to a third by chance.
  if (isSum && !isNetwork && columns.length > 3)
    doubts.push(['total', `Column ${letterOf(columns.splice(-1)[0], sample)}`]);
  else if (
    isSum ||
    (!isNetwork && !sample.range && /^(supply|demand|capacity)$/i.test(names?.[last] ?? ''))
  )
    doubts.push(['perhapsTotal', `Column ${letterOf(last, sample)}`]);
  return { columns, remarks, margin };
}

/** The size and the top of a network's matrix that has no labels and no zeros, where a row may be empty. */
function placeBlanks(
  { layout, body, doubts }: Shape,
  sample: Sample,
  options: ReadOptions,
): MatrixLayout {
  const { range, rows, isWhole } = sample;
  const [first, last] = [body[0].line, body[body.length - 1].line];
  const count = Math.max(
    layout.columns.length,
    Number.isFinite(range?.right) ? body[0].cells.length : 0,
  );
  const top = range?.top ?? (isWhole && rows[0].line === first && last <= count ? 1 : first);
  const span = last - top + 1;
  const size =
    span === body.length || options.inputFormat === 'matrix'
      ? Math.max(count, Math.min(span, body[0].cells.length + Number(!!sample.sheet)))
      : count;
  if (span > size || rows.some(({ isComment, line }) => isComment && line > top)) return layout;
  const isOdd = (isWhole && body.length < size) || span > body.length || sample.indent;
  if (isOdd && !range) doubts.push(['blanks', size, `${letterOf(0, sample)}${top}`]);
  return {
    ...layout,
    firstLine: top,
    width: Math.max(size, layout.width),
    columns: Array.from({ length: size }, (_, column) => column),
    isByLine: true,
  };
}

/** Takes a table for a matrix, and finds its labels and its numbers. Undefined if it has no rows. */
export function findMatrix(
  sample: Sample,
  isNetwork: boolean,
  options: ReadOptions,
): Shape | undefined {
  const all = sample.rows.filter((row) => !row.isComment);
  const rows = firstBlock(all, options);
  if (rows.length === 0) return undefined;
  const doubts: Doubt[] = [];
  const skipped = all.find((row) => hasNumber(row) && row.cells.some(isName));
  if (skipped && skipped.line < rows[0].line)
    doubts.push(['above', skipped.line, 'data', rows[0].line]);

  const [isHeaded, isHeaderSure] =
    options.header === undefined
      ? guessHeader(rows, isNetwork, sample.isWhole)
      : [options.header, true];
  if (!isHeaderSure)
    doubts.push(
      isHeaded
        ? ['firstRow', rows[0].line, 'a header', 'data']
        : ['firstRow', rows[0].line, 'data', 'a header'],
    );
  const [header, body] = isHeaded ? [rows[0], rows.slice(1)] : [undefined, rows];
  if (body.length === 0) return undefined;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const lacksCorner =
    header !== undefined && width === header.cells.length + 1 && filledWidth(body) === width;
  const names = lacksCorner ? ['', ...header.cells] : header?.cells;
  const [hasLabels, isSure] =
    lacksCorner || options.rowLabels !== undefined
      ? [options.rowLabels ?? true, true]
      : guessLabels(header, body, filledWidth(rows), isNetwork);
  if (!isSure) doubts.push(['firstColumn', hasLabels]);

  const data = body.filter(({ cells }) => !hasLabels || !means(cells[0], 'total'));
  const sorted = sortColumns(
    names,
    data.length > 0 ? data : body,
    Number(hasLabels),
    sample,
    isNetwork,
    options,
    doubts,
  );
  // Beside an index or a group, the labels are the first column of text that tells the rows apart.
  const leading = [
    ...(hasLabels ? [0] : []),
    ...sorted.remarks.filter((column) => column < sorted.columns[0]),
  ];
  const isTelling = (column: number): boolean =>
    areDistinct(columnIn(data, column)) && !isCounting(columnIn(data, column));
  const label =
    options.rowLabels === false ? undefined : (leading.find(isTelling) ?? leading.at(-1));
  const layout: MatrixLayout = {
    ...{ kind: 'matrix', header, firstLine: body[0].line, width, label, ...sorted },
    remarks: sorted.remarks.filter((column) => column !== label),
    columnLabels: names && sorted.columns.map((column) => names[column]),
  };
  const shape = { layout, body: data, lead: leading.length, doubts };
  const hasBlanks = body.some(({ cells }) => layout.columns.some((column) => cells[column] === ''));
  return isNetwork && hasBlanks && !header && label === undefined
    ? { ...shape, layout: placeBlanks(shape, sample, options) }
    : shape;
}
