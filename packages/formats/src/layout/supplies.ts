import type { NodeNames } from '../names.js';
import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, type Row } from '../table/rows.js';
import { describeColumn, lineError, quoteAll } from '../text.js';
import { isHeading } from './blocks.js';
import { areDistinct, columnIn, hasNumber, isCounting, isNote } from './cells.js';
import { givenColumn } from './columns.js';
import { doubtLabels } from '../terminals.js';
import type { SupplyLayout } from './layout.js';
import { doubtUnused } from './roles.js';
import type { View } from './view.js';
import { means, placesWhere, usualPlaces } from './vocabulary.js';

type Places = (number | undefined)[];

const isSigned = (name: string): boolean => means(name, 'supply') || means(name, 'demand');

/** The columns of the supplies and of the demands. One that is just an amount has supplies. */
function amountColumns({ cells, line }: Row, body: readonly Row[]): Places {
  const [supplies, demands] = [usualPlaces(cells, 'supply'), usualPlaces(cells, 'demand')];
  if (!cells.some(isSigned)) {
    const isIndex = (column: number): boolean =>
      !cells[column] && isCounting(columnIn(body, column));
    const own = placesWhere(cells, (name, column) => !isIndex(column) && !means(name, 'remark'));
    const amounts = cells.length === 2 || own.length === 2 ? [own[1] ?? 1] : [];
    const named = usualPlaces(cells, 'amount');
    const hasRole = cells.some((name) => /^(type|role|kind)$/i.test(name));
    // A column such as `role` could say which amounts are demands.
    if (!hasRole) supplies.push(...(named.length > 0 ? named : amounts));
  }
  if (Math.max(supplies.length, demands.length) === 1 && cells.length > 1)
    return [supplies[0], demands[0]];
  const expected = '"node" and "supply", with demands as negative numbers or in a column "demand"';
  throw lineError(line, `the columns are ${quoteAll(cells)}, but expected ${expected}.`);
}

/** The column of the nodes: of those that name the most, one with a usual name, or else the first. */
function nodeColumn(free: readonly (string | undefined)[], nodes: string[][], view: View): number {
  const found = nodes.map((list, at) =>
    free[at] === undefined ? -1 : new Set(list.filter(Boolean)).size,
  );
  const fitting = placesWhere(found, (count) => count === Math.max(...found));
  const names = free.map((name = '', column) => (fitting.includes(column) ? name : ''));
  const [node = fitting[0]] = usualPlaces(names, 'node');
  const others = fitting.filter((column) => nodes[column].join() !== nodes[node].join());
  const rival = others.find((column) => !/^([xyz]|lat.*|lon.*)$/i.test(names[column]));
  if (rival !== undefined && !/^(node|vertex)/i.test(names[node]))
    view.doubts.push(['rivalNode', describeColumn(names, node), describeColumn(names, rival)]);
  return node;
}

function findHeader(rows: readonly Row[], isNode: (cell: string) => boolean): Row | undefined {
  const named = rows.find(
    (row) => !hasNumber(row) && row.cells.some(isSigned) && !isNode(row.cells[0]),
  );
  // Pandas heads a column that has no name with its number, and leaves the header of its index blank.
  const [first, second] = rows[0].cells;
  const isNumbering = second === '0' || (first === '0' && second === '1');
  const isPandas =
    first === '' || (isNumbering && (!isNode(first) || !areDistinct(columnIn(rows, 0))));
  const start = rows.findIndex((row) => hasNumber(row) || isNode(row.cells[0]));
  return named ?? rows[isPandas || start < 0 ? 0 : start - 1];
}

/** The columns of the least and the most. One that is named as neither is an exact count. */
function rangeColumns(cells: readonly string[], body: readonly Row[], line: number): Places {
  const named = (['least', 'most'] as const).map((role) => usualPlaces(cells, role).at(0));
  if ((named[0] ?? named[1]) !== undefined) return named;
  const start = cells[0] === '' && cells[1] && means(cells[1], 'corner') ? 2 : 1;
  const isCount = (at: number): boolean => columnIn(body, at).some(looksLikeNumber);
  const counts = placesWhere(cells, (_, at) => at >= start && isCount(at));
  if (counts.length === 1 || counts.length === 2) return [counts[0], counts.at(-1)];
  throw lineError(line, 'expected rows of a name, its least and its most, such as Ann,2,5.');
}

/** Finds the columns of a table of supplies, or of ranges, for these nodes. */
export function findSupplies(view: View, names: NodeNames, isRanges: boolean): SupplyLayout {
  const { options, doubts } = view;
  const isNode = (cell: string): boolean => names.find(cell) !== undefined;
  const isTitle = (row: Row): boolean => isNote(row) && !!row.cells[0] && !isNode(row.cells[0]);
  const rows = view.rows.filter((row) => !row.isComment && !isTitle(row));
  const expected = 'expected rows of a node and its supply, such as Mill,20.';
  if (rows.length === 0) throw lineError(view.rows.at(0)?.line ?? 1, expected);
  const stated = options.header ? rows[0] : undefined;
  const header = options.header === false ? undefined : (findHeader(rows, isNode) ?? stated);
  const blank = isRanges ? rows[0].cells.map(() => '') : ['', ''];
  const [{ line, cells } = { line: 0, cells: blank }] = [header];
  const above = rows.find(
    (row) => hasNumber(row) && filledCount(row) === 2 && isNode(row.cells[0]),
  );
  if (above && above.line < line) doubts.push(['above', above.line, 'a supply', line]);
  const below = rows.filter((row) => row.line > line);
  const end = below.findIndex((row) => isHeading(row, false));
  const body = end > 0 ? below.slice(0, end) : below;

  const amounts = header && !isRanges ? amountColumns(header, body) : [1];
  const [first, second] = isRanges ? rangeColumns(cells, body, line || 1) : amounts;
  const free = cells.map((name, column) =>
    column === first || column === second ? undefined : name,
  );
  const nodes = cells.map((_, at) => columnIn(body, at).map((cell) => `${names.find(cell) ?? ''}`));
  const { from } = options;
  const node =
    header && from ? givenColumn(header, 'from', from, view) : nodeColumn(free, nodes, view);
  const unused = cells.filter(
    (_, at) => free[at] && at !== node && columnIn(body, at).some(looksLikeNumber),
  );
  for (const name of isRanges ? unused : unused.filter(isSigned))
    doubts.push(['unused', name, isRanges ? 'a count' : 'a supply or a demand']);
  if (!isRanges) doubtUnused(unused, view, false);

  // A file's ids and its labels may be the same numbers, so all the rows must go by one or the other.
  const listed = columnIn(body, node).filter(isNode);
  const areLabels = listed.every((name) => names.withLabel(name).length === 1);
  const isByLabel = areLabels && listed.some((name) => names.findById(name) === undefined);
  if (!isByLabel) doubts.push(...doubtLabels(names, listed).slice(0, 1));
  const frame = { header, firstLine: header ? line + 1 : rows[0].line, width: cells.length };
  const reach = Math.max(node, first ?? 0, second ?? 0);
  const roles = isRanges ? { least: first, most: second } : { supply: first, demand: second };
  return { kind: 'supplies', ...frame, reach, node, ...roles, isByLabel };
}
