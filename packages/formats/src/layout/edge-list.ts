import { needsCosts, settingName } from '../options.js';
import type { Context } from '../reader.js';
import { looksLikeNumber } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import type { Sample } from '../table/table.js';
import { lineError, quote, quoteAll } from '../text.js';
import { columnIn, filledWidth, isCounting, isName, preambleOf } from './cells.js';
import { columnAdvice, layoutBelow } from './columns.js';
import {
  findCommentedHeader,
  findHeader,
  namesAmount,
  numberedColumn,
  recurs,
  standsOverNumbers,
} from './header.js';
import { AMOUNT_ROLES, type EdgeLayout } from './layout.js';
import { usualPlaces } from './vocabulary.js';

const ROLES = ['from', 'to', ...AMOUNT_ROLES] as const;

/** The layout of rows with no header: from, to and capacity, unless the user has numbered the columns. */
function layoutByPosition(rows: readonly Row[], context: Context, start = 0): EdgeLayout {
  const { options, doubts } = context;
  // Above the edges there may be a line of counts, and one with the source and the sink.
  const found = options.header === false ? [] : preambleOf(rows);
  const nodeCount = new Set(rows.slice(found.length).flatMap(({ cells }) => cells.slice(0, 2)))
    .size;
  const preamble = found[0]?.cells.slice(0, 2).some((cell) => Number(cell) >= nodeCount)
    ? found
    : [];
  for (const { line, cells } of preamble.slice(1)) doubts.push(['note', line, cells.join(' ')]);
  const { line, cells } = rows[preamble.length];
  const [from = start, to = start + 1, capacity, cost, lowerBound] = ROLES.map((role) =>
    numberedColumn(options[role]),
  );
  const [third, count] = [start + 2, filledWidth([{ line, cells }]) - start];
  let amounts = needsCosts(options)
    ? { capacity, cost: cost ?? third, lowerBound }
    : { capacity: capacity ?? third, lowerBound };
  if (needsCosts(options) && count === 4 && (capacity ?? cost) === undefined) {
    doubts.push(['byPosition', third + 1]);
    amounts = { capacity: third, cost: third + 1, lowerBound };
  } else if (count > 3 && (needsCosts(options) ? cost : capacity) === undefined) {
    throw lineError(
      line,
      `there are ${count} columns and no header to say which is which. ${columnAdvice(context)}`,
    );
  }
  if (isName(cells[amounts.capacity ?? amounts.cost ?? third])) {
    const fault =
      'is neither a header with the usual names (from, to, capacity) nor an edge with a number as its capacity.';
    throw lineError(line, `${quoteAll(cells)} ${fault} ${columnAdvice(context)}`);
  }
  const roles = { names: [], free: [], amounts, reverse: {}, directions: [] };
  return {
    ...roles,
    kind: 'edges',
    firstLine: line,
    width: Math.max(cells.length, 3),
    from,
    to,
    counts: preamble.at(0),
  };
}

/** The layout of a table in which no row names both ends of an edge. */
function layoutUnnamed(sample: Sample, context: Context): EdgeLayout {
  const { options, doubts } = context;
  const rows = sample.rows.filter(isTableRow);
  if (rows.length === 0) {
    const row = sample.rows.find(({ isComment }) => !isComment);
    if (row === undefined)
      throw lineError(1, `the ${sample.range ? 'range' : 'file'} has no edges.`);
    const advice = sample.sheet
      ? ''
      : ` If they have an unusual delimiter, give it with ${settingName(options, 'delimiter')}.`;
    throw lineError(
      row.line,
      `found ${quote(row.cells.join(sample.delimiter))}, but expected rows of from, to and capacity.${advice}`,
    );
  }
  const [first, ...below] = rows;
  const { cells, line } = first;
  const namesColumn = ROLES.some(
    (role) => options[role] !== undefined && numberedColumn(options[role]) === undefined,
  );
  const commented = findCommentedHeader(sample.rows, options);
  if (commented !== undefined && (namesColumn || namesAmount(commented.cells, options))) {
    // A lone cost is then still the capacity, as it would be without the comment.
    const [cost] =
      needsCosts(options) || commented.cells.length > 3 ? [] : usualPlaces(commented.cells, 'cost');
    if (namesColumn || cost === undefined) return layoutBelow(commented, context);
    doubts.push(['standIn', 'column', commented.cells[cost], 'capacity']);
  }
  if (namesColumn && options.header === false)
    throw lineError(
      line,
      'a table with no header has no names for its columns. Give their numbers.',
    );
  if (options.header === false) return layoutByPosition(rows, context);
  const isOwnRow = recurs(first, [0, 1], below);
  if (namesColumn || (!cells.some(looksLikeNumber) && namesAmount(cells, options) && !isOwnRow))
    return layoutBelow(first, context);
  if (below.length === 0) return layoutByPosition(rows, context);
  // Pandas heads the columns with their numbers when they have no names, and may put its index in front.
  const start = Number(cells[0] === '');
  const isNumbering = cells[start] === '0' && isCounting(cells.slice(start));
  if (isNumbering && (start === 1 || columnIn(below, 0).every(isName)))
    return layoutByPosition(below, context, start);
  if (options.header) return layoutByPosition(below, context);
  if (isNumbering && cells.length > 2 && sample.delimiter !== ' ')
    doubts.push(['firstRow', line, 'an edge', 'a header that numbers the columns']);
  const hasNumberedEnds = below.every((row) => row.cells.slice(0, 2).every(looksLikeNumber));
  if (!standsOverNumbers(first, below) || isOwnRow || (cells.length < 3 && !hasNumberedEnds))
    return layoutByPosition(rows, context);
  return cells.length === below[0].cells.length
    ? layoutBelow(first, context)
    : layoutByPosition(below, context);
}

/** Finds the header and the columns of an edge list. */
export function findEdges(sample: Sample, context: Context): EdgeLayout {
  const { options, doubts } = context;
  const header = findHeader(sample.rows, options);
  const layout =
    header === undefined ? layoutUnnamed(sample, context) : layoutBelow(header, context);
  const { from, to, amounts, firstLine } = layout;
  const used = [from, to, ...Object.values(amounts)].filter((column) => column !== undefined);
  if (new Set(used).size < used.length)
    throw lineError(
      layout.header?.line ?? firstLine,
      `one column has two uses. ${columnAdvice(context)}`,
    );
  if (header !== undefined) {
    const rows = sample.rows.filter(isTableRow);
    const skipped = rows.find(
      ({ cells }) =>
        amounts.capacity === undefined || looksLikeNumber(cells[amounts.capacity] ?? ''),
    );
    if (skipped && skipped.line < header.line)
      doubts.push(['above', skipped.line, 'an edge', header.line]);
    if (
      options.header === undefined &&
      header.cells.length === 2 &&
      recurs(header, [from, to], rows)
    )
      doubts.push([
        'firstRow',
        header.line,
        'a header',
        'an edge, since its words are also the names of nodes',
      ]);
  }
  // That is how SNAP's files start.
  const [{ isComment, cells }] = sample.rows;
  return { ...layout, isUndirected: isComment && /^undirected graph/i.test(cells.join(' ')) };
}
