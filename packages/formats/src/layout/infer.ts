import type { Doubt } from '../doubts.js';
import type { NodeNames } from '../names.js';
import type { ReadOptions } from '../options.js';
import type { Purpose } from '../reader.js';
import { cropRow } from '../table/range.js';
import type { Sample } from '../table/rows.js';
import { lineError } from '../text.js';
import { columnIn, filledWidth, hasNumber } from './cells.js';
import { findEdges } from './edge-list.js';
import { namesEnds } from './header.js';
import { judgeAssignment, judgeNetwork } from './judge.js';
import type { EdgeLayout, MatrixLayout, SupplyLayout } from './layout.js';
import { findMatrix } from './matrix.js';
import { findSupplies } from './supplies.js';
import { indentOf, letterOf, type View, viewOf } from './view.js';

/** What a table may be for. A table of supplies is for the nodes of a network. */
type Want = Purpose | NodeNames;

/** How a table is laid out, and what about that is not certain. */
interface Inferred<For> {
  readonly layout: For extends NodeNames ? SupplyLayout : EdgeLayout | MatrixLayout;
  readonly doubts: Doubt[];
}

/** The layout of a list, found without the padding that a spreadsheet saves. */
function inferList(view: View, want: Want, isRanges = false): Inferred<Want> {
  const { doubts, indent } = view;
  const width = filledWidth(view.rows.filter((row) => !row.isComment));
  const rows = view.rows.map((row) => (row.isComment ? row : cropRow(row, 0, width - 1)));
  const bare = { ...view, rows };
  const layout = typeof want === 'object' ? findSupplies(bare, want, isRanges) : findEdges(bare);
  const start = layout.header?.line ?? layout.firstLine;
  const own = view.rows.filter(({ line, isComment }) => !isComment && line >= start);
  const isGap = (_: string, at: number): boolean =>
    at > layout.reach && !columnIn(own, at).some(Boolean);
  const gap = view.range ? -1 : (own.at(0)?.cells.findIndex(isGap) ?? -1);
  const isBeside = gap > 0 && own.some((row) => hasNumber(cropRow(row, gap)));
  if (isBeside) doubts.push(['secondBlock', `column ${letterOf(gap + 1, view)}`]);
  // A row of a sheet has no end.
  const length = view.sheet ? Infinity : (own.at(0)?.cells.length ?? 0);
  const room = layout.header || isBeside ? length : 0;
  return { layout: { ...layout, width: Math.max(layout.width, room), indent }, doubts };
}

/** Whether a table that could not be read as an edge list might be a matrix. */
export function couldBeMatrix(sample: Sample, options: ReadOptions): boolean {
  const shape = findMatrix(sample, { options, isNetwork: true, indent: indentOf(sample, options) });
  const [isMatrix, isSure] = shape ? judgeNetwork(shape) : [false, true];
  return options.inputFormat !== 'csv' && (isMatrix || !isSure);
}

/**
 * The one place that guesses how a table is laid out. It sees only the first rows and changes
 * nothing, and what it is not sure of comes back as data.
 *
 * @param isRanges - Whether a table of nodes has their least and most, in place of their supplies.
 */
export function inferLayout<For extends Want>(
  sample: Sample,
  want: For,
  options: ReadOptions,
  isRanges?: boolean,
): Inferred<For>;
export function inferLayout(
  sample: Sample,
  want: Want,
  options: ReadOptions,
  isRanges = false,
): Inferred<Want> {
  const { inputFormat, from, to, cost } = options;
  const isNetwork = want === 'network';
  const facts = { options, isNetwork, indent: indentOf(sample, options) };
  const view = viewOf(sample, facts);
  const isStated = inputFormat === 'matrix';
  const isList = inputFormat === 'csv' || (from ?? to ?? (isNetwork ? undefined : cost));
  if (typeof want === 'object' || (isList && !isStated)) return inferList(view, want, isRanges);
  const shape = findMatrix(sample, facts);
  if (isStated && !shape) throw lineError(1, 'the matrix has no rows of numbers.');
  if (!shape) return inferList(view, want);
  const { margin, header } = shape.layout;
  const isTransport =
    margin !== undefined && shape.lead < 2 && sample.isWhole && !namesEnds(header?.cells ?? []);
  const judge = isNetwork ? judgeNetwork : judgeAssignment;
  const [isMatrix, isSure] = isStated || isTransport ? [true, true] : judge(shape);
  if (!isSure) view.doubts.push(['listOrMatrix', isMatrix, isNetwork ? 'edges' : 'pairs']);
  if (!isMatrix) return inferList(view, want);
  return { layout: shape.layout, doubts: [...view.doubts, ...shape.view.doubts] };
}
