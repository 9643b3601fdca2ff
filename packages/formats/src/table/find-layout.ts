import { AMOUNT_ROLES, type AmountPlaces, usualPlaces } from '../edges/roles.js';
import { needsCosts, settingName } from '../options.js';
import type { Source } from '../reader.js';
import { lineError, quote, quoteAll } from '../text.js';
import type { Sample } from './table.js';
import {
  findCommentedHeader,
  findHeader,
  namesAmount,
  numberedColumn,
  recurs,
  standsOverNumbers,
} from './header.js';
import { columnAdvice, type Layout, layoutBelow } from './layout.js';
import { looksLikeNumber } from './numbers.js';
import { filledCount, isTableRow, type Row } from './rows.js';

const ROLES = ['from', 'to', ...AMOUNT_ROLES] as const;

/** Above the edges there may be a line of counts, and one with the source and the sink. */
const MAX_PREAMBLE = 2;

/** Whether a row has whole numbers and nothing else. */
export function isIntegers(row: Row): boolean {
  return row.cells.every((cell) => /^\d*$/.test(cell));
}

/** The first rows, if they are whole numbers and of another width than all those below them. */
export function preambleOf(rows: readonly Row[]): readonly Row[] {
  const width = filledCount(rows[rows.length - 1]);
  const length = rows.findLastIndex((row) => filledCount(row) !== width) + 1;
  const preamble = rows.slice(0, length);
  return length <= MAX_PREAMBLE &&
    preamble.every((row) => isIntegers(row) && filledCount(row) !== width)
    ? preamble
    : [];
}

function couldCount(row: Row, edges: readonly Row[]): boolean {
  const nodeCount = new Set(edges.flatMap(({ cells }) => cells.slice(0, 2))).size;
  return row.cells.slice(0, 2).some((cell) => Number(cell) >= nodeCount);
}

function amountsByPosition(first: Row, source: Source): AmountPlaces {
  const { options, warnings } = source;
  const [capacity, cost, lowerBound] = AMOUNT_ROLES.map((role) => numberedColumn(options[role]));
  const width = first.cells.findLastIndex((cell) => cell !== '') + 1;
  const isPriced = needsCosts(options);
  if (isPriced && width === 4 && capacity === undefined && cost === undefined) {
    warnings.push(
      `The table has no header, so column 3 was read as the capacity and column 4 as the cost. Give their numbers with ${settingName(options, 'capacity')} and ${settingName(options, 'cost')} to be sure.`,
    );
    return { capacity: 2, cost: 3, lowerBound };
  }
  if (width > 3 && (isPriced ? cost : capacity) === undefined) {
    const more = isPriced ? ` Give the costs with ${settingName(options, 'cost')}.` : '';
    throw lineError(
      first.line,
      `there are ${first.cells.length} columns and no header to say which is which. ${columnAdvice(source)}${more}`,
    );
  }
  return isPriced
    ? { capacity, cost: cost ?? 2, lowerBound }
    : { capacity: capacity ?? 2, lowerBound };
}

/** The layout of rows with no header: from, to and capacity, unless the user has numbered the columns. */
function layoutByPosition(rows: readonly Row[], source: Source): Layout {
  const { options, warnings } = source;
  const found = options.header === false ? [] : preambleOf(rows);
  const preamble = found.length > 0 && couldCount(found[0], rows.slice(found.length)) ? found : [];
  for (const { line, cells } of preamble.slice(1)) {
    warnings.push(
      `Line ${line} (${cells.join(' ')}) is not shaped like the edges below it, and was skipped.`,
    );
  }
  const first = rows[preamble.length];
  const amounts = amountsByPosition(first, source);
  const amount = first.cells[amounts.capacity ?? amounts.cost ?? 2] ?? '';
  if (amount !== '' && !looksLikeNumber(amount)) {
    throw lineError(
      first.line,
      `${quoteAll(first.cells)} is neither a header with the usual names (from, to, capacity) nor an edge with a number as its capacity. ${columnAdvice(source)}`,
    );
  }
  const [from, to] = [numberedColumn(options.from) ?? 0, numberedColumn(options.to) ?? 1];
  const width = Math.max(first.cells.length, 3);
  return {
    firstLine: first.line,
    width,
    from,
    to,
    amounts,
    reverse: {},
    directions: [],
    counts: preamble.at(0),
  };
}

/** The layout of a table in which no row names both ends of an edge. */
function layoutUnnamed(sample: Sample, source: Source): Layout {
  const { options, warnings } = source;
  const rows = sample.rows.filter(isTableRow);
  if (rows.length === 0) {
    const row = sample.rows.find(({ isComment }) => !isComment);
    if (row === undefined) throw lineError(1, 'the file has no edges.');
    throw lineError(
      row.line,
      `found ${quote(row.cells.join(sample.delimiter))}, but expected rows of from, to and capacity. If they have an unusual delimiter, give it with ${settingName(options, 'delimiter')}.`,
    );
  }
  const [first, ...below] = rows;
  const namesColumn = ROLES.some(
    (role) => options[role] !== undefined && numberedColumn(options[role]) === undefined,
  );
  const commented = findCommentedHeader(sample.rows, options);
  if (commented !== undefined && (namesColumn || namesAmount(commented, options))) {
    // A lone cost is then still the capacity, as it would be without the comment.
    const isOnlyCost =
      !needsCosts(options) &&
      commented.cells.length === 3 &&
      usualPlaces(commented.cells, 'cost').length > 0;
    if (namesColumn || !isOnlyCost) return layoutBelow(commented, source);
    warnings.push(
      `Line ${commented.line} names a cost and no capacity, but column 3 was read as the capacity.`,
    );
  }
  if (namesColumn && options.header === false) {
    throw lineError(
      first.line,
      `a table with no header has no names for its columns. ${columnAdvice(source).replace('name or ', '')}`,
    );
  }
  if (options.header === false) return layoutByPosition(rows, source);
  const isText = !first.cells.some(looksLikeNumber);
  if (namesColumn || (isText && namesAmount(first, options) && !recurs(first, [0, 1], below)))
    return layoutBelow(first, source);
  if (below.length === 0) return layoutByPosition(rows, source);
  // Pandas heads the columns with their numbers when they have no names.
  const isNumbering =
    first.cells.every((cell, column) => cell === String(column)) &&
    below.every(({ cells }) => !looksLikeNumber(cells[0]));
  if (options.header || isNumbering) return layoutByPosition(below, source);
  const hasNumberedEnds = below.every(({ cells }) => cells.slice(0, 2).every(looksLikeNumber));
  const isHeading =
    standsOverNumbers(first, below) && (first.cells.length > 2 ? true : hasNumberedEnds);
  if (!isHeading || recurs(first, [0, 1], below)) return layoutByPosition(rows, source);
  return first.cells.length === below[0].cells.length
    ? layoutBelow(first, source)
    : layoutByPosition(below, source);
}

/** Finds the header and the columns from the first rows of a table. */
export function findLayout(sample: Sample, source: Source): Layout {
  const { options, warnings } = source;
  const header = findHeader(sample.rows, options);
  const layout = header === undefined ? layoutUnnamed(sample, source) : layoutBelow(header, source);
  const { from, to, amounts, firstLine } = layout;
  const used = [from, to, ...Object.values(amounts)].filter((column) => column !== undefined);
  if (new Set(used).size < used.length) {
    throw lineError(
      layout.header?.line ?? firstLine,
      `one column has two uses. ${columnAdvice(source)}`,
    );
  }
  if (header === undefined) return layout;
  const rows = sample.rows.filter(isTableRow);
  const skipped = rows.find(
    ({ line, cells }) =>
      line < header.line &&
      (amounts.capacity === undefined || looksLikeNumber(cells[amounts.capacity] ?? '')),
  );
  if (skipped !== undefined) {
    warnings.push(
      `Line ${skipped.line} looks like an edge, but it is above the header on line ${header.line} and was skipped.`,
    );
  }
  if (
    options.header === undefined &&
    header.cells.length === 2 &&
    recurs(header, [from, to], rows)
  ) {
    warnings.push(
      `Line ${header.line} was read as a header, but its words are also the names of nodes. Say whether it is one with ${settingName(options, 'header')}.`,
    );
  }
  return layout;
}
