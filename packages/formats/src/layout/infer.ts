import type { Doubt } from '../doubts.js';
import type { NodeNames } from '../names.js';
import type { ReadOptions } from '../options.js';
import type { Context, Purpose } from '../reader.js';
import { looksLikeNumber } from '../table/numbers.js';
import { cropRow } from '../table/range.js';
import type { Row } from '../table/rows.js';
import type { Sample } from '../table/table.js';
import { lineError } from '../text.js';
import { areDistinct, columnIn, filledWidth, isCounting, isName, isNote, isWord } from './cells.js';
import { findEdges } from './edge-list.js';
import { namesAmount, namesEnds, numberedColumn, standsOverNumbers } from './header.js';
import { isHollow } from './labels.js';
import type { EdgeLayout, Layout, MatrixLayout, SupplyLayout } from './layout.js';
import { findMatrix, letterOf, type Shape } from './matrix.js';
import { findSupplies } from './supplies.js';
import { means, placesWhere } from './vocabulary.js';

/** Up to this size, a square of numbers with something on its diagonal may well be a few edges. */
const SMALL_SQUARE = 10;

/** Whether a table is a matrix, and whether that is certain. */
type Verdict = readonly [isMatrix: boolean, isSure: boolean];

/** A row without the empty columns left of its table. A title may stand in those. */
export function unindent(row: Row, indent: number): Row {
  return indent === 0 || row.cells.slice(0, indent).some(Boolean) ? row : cropRow(row, indent);
}

/** A sample without its indent, and with rows that end where the table does. */
function viewOf(sample: Sample, indent: number): Sample {
  const rows = sample.rows.map((row) => unindent(row, indent));
  if (sample.sheet === undefined) return { ...sample, rows, indent };
  const { left = 0, right = Infinity } = sample.range ?? {};
  const length = right - left < 1000 ? right - left + 1 - indent : filledWidth(rows);
  return {
    ...sample,
    rows: rows.map((row) => ({
      ...row,
      cells: Array.from({ length }, (_, at) => row.cells[at] ?? ''),
    })),
    indent,
  };
}

function indentOf(
  { rows, range, sheet }: Sample,
  { from, to, capacity, cost }: ReadOptions,
): number {
  // The user counts the columns of a text file, or of a range, from its first.
  if (
    range ||
    (!sheet && [from, to, capacity, cost].some((given) => numberedColumn(given) !== undefined))
  )
    return 0;
  const starts = rows.flatMap((row) =>
    row.isComment || isNote(row) ? [] : row.cells.findIndex(Boolean),
  );
  return starts.length === 0 ? 0 : Math.max(Math.min(...starts), 0);
}

function judgeNetwork(
  { layout, body, lead }: Shape,
  isWhole: boolean,
  options: ReadOptions,
): Verdict {
  const { header, columnLabels = [], columns, label } = layout;
  const [cells, size] = [
    body.flatMap((row) => columns.map((column) => row.cells[column])),
    columns.length,
  ];
  if (size < 2 || 4 * cells.filter(isWord).length > cells.length) return [false, true];
  const hasAmountName = namesAmount(columnLabels, options);
  if (header !== undefined && label !== undefined) {
    const labels = columnIn(body, label);
    const shared = labels.filter((name) => columnLabels.includes(name)).length;
    if (shared === labels.length && (shared > 1 || !hasAmountName))
      return [true, size > 3 || !isCounting(labels) || isHollow(body, columns)];
    if (hasAmountName || !labels.some(isWord)) return [false, true];
    const corner = header.cells.length < layout.width ? '' : header.cells[label];
    const isCornered =
      /^$|[\\/]/.test(corner) || namesAmount([corner]) || layout.margin !== undefined;
    return [
      2 * shared > labels.length || (isCornered && lead < 2 && !namesEnds(header.cells)),
      true,
    ];
  }
  const isSquare = isWhole && !layout.isByLine ? body.length === size : body.length <= size;
  if (hasAmountName || !isSquare || lead > 1 || 2 * body.length < (isWhole ? size : 0))
    return [false, true];
  const hasNoLoops = isHollow(body, columns, layout.isByLine ? layout.firstLine : undefined);
  if (size + lead <= 3 && !columnLabels.some(isWord)) return [false, !hasNoLoops];
  if (hasNoLoops) return [size > 2, true];
  return namesEnds(columnLabels) ? [false, true] : [size > SMALL_SQUARE, size > SMALL_SQUARE];
}

/** Whether whole numbers leave no gap, as the numbers of workers or jobs do. */
function isGapless(cells: readonly string[]): boolean {
  const numbers = [...new Set(cells.map(Number))];
  return Math.max(...numbers) - Math.min(...numbers) === numbers.length - 1;
}

/** Whether the rows are those of a matrix of costs, and not pairs such as `Ann,Painting,4`. */
function judgeAssignment({ layout, body, lead }: Shape): Verdict {
  const { header, columnLabels = [], columns, label, remarks } = layout;
  const names = header?.cells ?? [];
  const [lefts, rights] = [columnIn(body, 0), columnIn(body, 1)];
  const hasIndex = isCounting(lefts) && header !== undefined && means(names[0], 'corner');
  // Each column of a matrix may have "cost" in its name, and so may its corner.
  const costs = placesWhere(
    columnLabels,
    (name) => namesAmount([name]) && !means(name, 'capacity'),
  );
  if (namesEnds(names) || (costs.length > 0 && costs.length < Math.max(columns.length, 2)))
    return [false, true];
  if (names.length === 3 && means(names[0], 'cost') && !lefts.some(isName)) return [false, true];
  if (lead > 1 || remarks.includes(1)) {
    const isWide = header !== undefined && columns.length > (hasIndex && lead === 2 ? 1 : 2);
    const isMatrix = isWide && label !== undefined && areDistinct(columnIn(body, label));
    return [isMatrix, !isMatrix || (hasIndex && lead === 2)];
  }
  const isTriples = columns.length + lead === 3 && rights.every((cell) => /^\d+$/.test(cell));
  if (!isTriples || names[0] === '' || names.length === 2) return [true, true];
  if (lefts.some(isName)) return [areDistinct(lefts), !isGapless(rights) && areDistinct(lefts)];
  if (
    !areDistinct(body.map(({ cells }) => cells.slice(0, 2).join())) ||
    !lefts.every((cell) => /^\d+$/.test(cell))
  )
    return [true, true];
  const isNumbered = isGapless(lefts) && isGapless(rights);
  return [
    body.length <= 3 || areDistinct(lefts) || !(isNumbered || body.length > 10),
    body.length <= 3 && !isNumbered,
  ];
}

/** Whatever the columns of a list of pairs are called, as in `worker,job,hours`, its numbers are the costs. */
function pairOptions({ rows }: Sample, options: ReadOptions): ReadOptions {
  const [first, ...below] = rows.filter((row) => !row.isComment && !isNote(row));
  const isPlain = first && standsOverNumbers(first, below) && !namesAmount(first.cells, options);
  const named = isPlain ? first.cells.filter((name) => name !== '' && !means(name, 'remark')) : [];
  return {
    defaultCapacity: 1,
    ...options,
    cost: options.cost ?? (named.length === 3 ? named[2] : undefined),
  };
}

/** The table as a matrix. One without labels may start with the empty column of a node that no edge enters. */
function shapeOf(
  sample: Sample,
  isNetwork: boolean,
  options: ReadOptions,
): [Shape | undefined, Sample] {
  const view = viewOf(sample, indentOf(sample, options));
  const shape = findMatrix(view, isNetwork, options);
  const { layout, body = [] } = shape ?? {};
  if (!view.indent || !isNetwork || !layout || layout.header || layout.label !== undefined)
    return [shape, view];
  if (body.length === layout.columns.length && isHollow(body, layout.columns)) return [shape, view];
  const wider = viewOf(sample, view.indent - 1);
  const other = findMatrix(wider, true, { header: false, rowLabels: false, ...options });
  const fits =
    other?.layout.isByLine &&
    other.layout.columns.length > 4 - Number(body.length === 3) &&
    isHollow(other.body, other.layout.columns, other.layout.firstLine);
  return fits ? [other, wider] : [shape, view];
}

/** Whether a table that is not read as a matrix might be one all the same. */
export function couldBeMatrix(sample: Sample, options: ReadOptions): boolean {
  const [shape] = options.inputFormat === 'csv' ? [] : shapeOf(sample, true, options);
  return (
    shape !== undefined && judgeNetwork(shape, sample.isWhole, options).join() !== 'false,true'
  );
}

/** The layout of a list, without the padding that a spreadsheet saves. What stands apart beside it is noted. */
function inferList<L extends EdgeLayout | SupplyLayout>(
  view: Sample,
  context: Context,
  find: (view: Sample) => L,
): L {
  const width = filledWidth(view.rows.filter((row) => !row.isComment));
  const layout = find({
    ...view,
    rows: view.rows.map((row) => (row.isComment ? row : cropRow(row, 0, width - 1))),
  });
  const used: (number | undefined)[] =
    layout.kind === 'edges'
      ? [layout.from, layout.to, ...Object.values(layout.amounts)]
      : [layout.node, layout.supply, layout.demand];
  const rows = view.rows.filter(
    ({ line, isComment }) => !isComment && line >= (layout.header?.line ?? layout.firstLine),
  );
  const last = Math.max(...used.map((column) => column ?? 0));
  const gap =
    rows[0]?.cells.findIndex(
      (_, column) => column > last && !columnIn(rows, column).some(Boolean),
    ) ?? -1;
  const isBeside =
    gap > 0 && !view.range && rows.some(({ cells }) => cells.slice(gap).some(looksLikeNumber));
  if (isBeside) context.doubts.push(['secondBlock', `column ${letterOf(gap + 1, view)}`]);
  // A row of a sheet has no end, and that of a header in text may be padded.
  const limit =
    view.sheet && layout.header ? Infinity : (layout.header && rows[0]?.cells.length) || 0;
  return {
    ...layout,
    width: Math.max(layout.width, limit, isBeside ? width : 0),
    indent: view.indent,
  };
}

/**
 * The one place that guesses how a table is laid out. It sees only the first rows and changes
 * nothing, and what it is not sure of comes back as data.
 *
 * @param want - What the table is for. A table of supplies is for the nodes of a network.
 */
export function inferLayout(
  sample: Sample,
  want: NodeNames,
  options: ReadOptions,
): { layout: SupplyLayout; doubts: Doubt[] };
export function inferLayout(
  sample: Sample,
  want: Purpose,
  options: ReadOptions,
): { layout: EdgeLayout | MatrixLayout; doubts: Doubt[] };
export function inferLayout(
  sample: Sample,
  want: NodeNames | Purpose,
  options: ReadOptions,
): { layout: Layout; doubts: Doubt[] } {
  const doubts: Doubt[] = [];
  const list = viewOf(sample, indentOf(sample, options));
  if (typeof want === 'object') {
    const context = { options, doubts };
    return {
      layout: inferList(list, context, (view) => findSupplies(view, want, context)),
      doubts,
    };
  }
  const isNetwork = want === 'network';
  const [shape, view] = shapeOf(sample, isNetwork, options);
  const namesColumns =
    (options.from ?? options.to ?? (isNetwork ? undefined : options.cost)) !== undefined;
  let [isMatrix, isSure] = [options.inputFormat === 'matrix', true];
  if (shape !== undefined && !isMatrix && options.inputFormat !== 'csv' && !namesColumns)
    [isMatrix, isSure] = isNetwork
      ? judgeNetwork(shape, sample.isWhole, options)
      : judgeAssignment(shape);
  if (!isSure)
    doubts.push(isNetwork && !isMatrix ? ['perhapsMatrix'] : ['pairsOrMatrix', !isMatrix]);
  if (isMatrix && shape === undefined)
    throw lineError(sample.rows.at(0)?.line ?? 1, 'the matrix has no rows of numbers.');
  if (isMatrix && shape !== undefined)
    return {
      layout: { ...shape.layout, indent: view.indent },
      doubts: [...doubts, ...shape.doubts],
    };
  const context = { options: isNetwork ? options : pairOptions(list, options), doubts };
  return { layout: inferList(list, context, (view) => findEdges(view, context)), doubts };
}
