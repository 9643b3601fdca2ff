import { needsCosts, numberedColumn, settingName } from '../options.js';
import { looksLikeNumber } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import { lineError, quote, quoteAll } from '../text.js';
import { preambleOf } from './blocks.js';
import { columnIn, filledWidth, hasNumber, isCounting, isName, isWord } from './cells.js';
import { columnAdvice, layoutBelow, type Placed } from './columns.js';
import { commentedHeader, findHeader, namesAmount, recurs, standsOverNumbers } from './header.js';
import { AMOUNT_ROLES, type AmountPlaces, type EdgeLayout } from './layout.js';
import type { View } from './view.js';
import { usualPlaces } from './vocabulary.js';

const ROLES = ['from', 'to', ...AMOUNT_ROLES] as const;

/** The layout of rows with no header: from, to and capacity, unless the user has numbered the columns. */
function byPosition(rows: readonly Row[], view: View, start = 0): Placed {
  const { options, doubts } = view;
  // Above the edges there may be a line of counts, and one with the source and the sink.
  const found = options.header === false ? [] : preambleOf(rows);
  const nodes = new Set(rows.slice(found.length).flatMap(({ cells }) => cells.slice(0, 2)));
  const counts = found[0]?.cells.slice(0, 2).some((cell) => +cell >= nodes.size) ? found : [];
  for (const { line, cells } of counts.slice(1)) doubts.push(['note', line, cells.join(' ')]);
  const { line, cells } = rows[counts.length];
  const given = ROLES.map((role) => numberedColumn(options[role]));
  const [from = start, to = start + 1, capacity, cost, lowerBound] = given;
  const amounts: AmountPlaces = { capacity, cost, lowerBound };
  const role = needsCosts(options) ? 'cost' : 'capacity';
  const count = filledWidth([{ cells }]) - start;
  const refuse = (fault: string): Error => lineError(line, `${fault} ${columnAdvice(view)}`);
  if (role === 'cost' && count === 4 && (capacity ?? cost) === undefined) {
    [amounts.capacity, amounts.cost] = [start + 2, start + 3];
    doubts.push(['byPosition', start + 3]);
  } else if (count > 3 && amounts[role] === undefined)
    throw refuse(`there are ${count} columns and no header to say which is which.`);
  const fault = 'is neither a header with the usual names (from, to, capacity) nor an edge.';
  if (isName(cells[(amounts[role] ??= start + 2)])) throw refuse(`${quoteAll(cells)} ${fault}`);
  const roles = { names: [], free: [], amounts, reverse: {}, directions: [] };
  const width = Math.max(cells.length, 3);
  return { ...roles, firstLine: line, width, from, to, counts: counts.at(0) };
}

/** The layout of a table in which no row names both ends of an edge. */
function layoutUnnamed(view: View): Placed {
  const { options, doubts, delimiter } = view;
  const rows = view.rows.filter(isTableRow);
  const [first = view.rows.find(({ isComment }) => !isComment), ...below] = rows;
  if (first === undefined) throw lineError(1, `the ${view.range ? 'range' : 'file'} has no edges.`);
  const { cells, line } = first;
  if (rows.length === 0) {
    const advice = ` If they have an unusual delimiter, give it with ${settingName(options, 'delimiter')}.`;
    const fault = `found ${quote(cells.join(delimiter))}, but expected rows of from, to and capacity.`;
    throw lineError(line, view.sheet ? fault : fault + advice);
  }
  const namesColumn = ROLES.some(
    (role) => options[role] && numberedColumn(options[role]) === undefined,
  );
  if (namesColumn && options.header === false)
    throw lineError(line, 'with no header, the columns have no names. Give their numbers.');
  if (options.header === false) return byPosition(rows, view);
  const comment = commentedHeader(view.rows, first, options);
  if (comment !== undefined && (namesColumn || namesAmount(comment.cells, options))) {
    // A lone cost is then still the capacity, as it would be without the comment.
    const [cost] = comment.cells.length === 3 ? usualPlaces(comment.cells, 'cost') : [];
    if (namesColumn || needsCosts(options) || cost === undefined) return layoutBelow(comment, view);
    doubts.push(['standIn', 'column', comment.cells[cost], 'capacity']);
  }
  const isText = !hasNumber(first) && !recurs(first, [0, 1], below);
  if (namesColumn || (isText && namesAmount(cells, options))) return layoutBelow(first, view);
  if (below.length === 0) return byPosition(rows, view);
  // Pandas heads the columns with their numbers when they have no names, and may put its index in front.
  const start = Number(cells[0] === '');
  const isNumbering = cells[start] === '0' && isCounting(cells.slice(start));
  if (isNumbering && (start > 0 || columnIn(below, 0).every(isWord)))
    return byPosition(below, view, start);
  const isOverNumbers = isText && standsOverNumbers(first, below);
  if (isOverNumbers && !view.isNetwork) return layoutBelow(first, view);
  if (options.header) return byPosition(below, view);
  if (isNumbering && cells.length > 2 && delimiter !== ' ')
    doubts.push(['firstRow', line, 'an edge', 'a header that numbers the columns']);
  const hasNumberedEnds = below.every((row) => row.cells.slice(0, 2).every(looksLikeNumber));
  if (!isOverNumbers || (cells.length < 3 && !hasNumberedEnds)) return byPosition(rows, view);
  return cells.length === below[0].cells.length
    ? layoutBelow(first, view)
    : byPosition(below, view);
}

/** Finds the header and the columns of a list of edges, or of pairs. */
export function findEdges(view: View): EdgeLayout {
  const { options, doubts } = view;
  const header = findHeader(view.rows, options);
  const layout = header === undefined ? layoutUnnamed(view) : layoutBelow(header, view);
  const { from, to, amounts, firstLine } = layout;
  const used = [from, to, ...Object.values(amounts)].filter((column) => column !== undefined);
  if (new Set(used).size < used.length)
    throw lineError(header?.line ?? firstLine, `one column has two uses. ${columnAdvice(view)}`);
  const [rows, { capacity = -1 }] = [view.rows.filter(isTableRow), amounts];
  const edge = rows.find(({ cells }) => capacity < 0 || looksLikeNumber(cells[capacity] ?? ''));
  if (header && edge && edge.line < header.line)
    doubts.push(['above', edge.line, 'an edge', header.line]);
  const isPair = header?.cells.length === 2 && options.header === undefined;
  if (isPair && recurs(header, [from, to], rows))
    doubts.push(['firstRow', header.line, 'a header', 'an edge, since nodes have its names']);
  // That is how SNAP's files start.
  const [{ isComment, cells }] = view.rows;
  const isUndirected = isComment && /^undirected graph/i.test(cells.join(' '));
  return { ...layout, kind: 'edges', reach: Math.max(...used), isUndirected };
}
