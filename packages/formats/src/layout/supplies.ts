import type { NodeNames } from '../names.js';
import type { Context } from '../reader.js';
import { looksLikeNumber } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import type { Sample } from '../table/table.js';
import { lineError, quote, quoteAll } from '../text.js';
import { areDistinct, columnIn, isCounting, isName, isNote } from './cells.js';
import { givenColumn } from './columns.js';
import { isHeading } from './header.js';
import type { SupplyLayout } from './layout.js';
import { doubtUnused } from './roles.js';
import { means, placesWhere, usualPlaces } from './vocabulary.js';

/** The column that names the nodes: of those that name the most, one with a usual name, or else an index. */
function nodeColumn(
  cells: readonly string[],
  rest: readonly number[],
  body: readonly Row[],
  names: NodeNames,
  { doubts }: Context,
): number {
  const nodesIn = (column: number): string[] =>
    columnIn(body, column).map((cell) => String(names.find(cell) ?? ''));
  const found = cells.map((_, column) => new Set(nodesIn(column).filter(Boolean)).size);
  const fitting = rest.filter((column) => rest.every((other) => found[other] <= found[column]));
  const [usual] = usualPlaces(
    cells.map((name, column) => (fitting.includes(column) ? name : '')),
    'node',
  );
  const node = usual ?? fitting[0];
  const isSure = /^(node|vertex)/i.test(cells[node]) || found[node] === 0;
  const isRival = (column: number): boolean =>
    nodesIn(column).join() !== nodesIn(node).join() &&
    !/^([xyz]|lat.*|lon.*)$/i.test(cells[column]);
  const rival = isSure ? undefined : fitting.find(isRival);
  if (rival !== undefined)
    doubts.push(['rivalNode', describeColumn(cells, node), describeColumn(cells, rival)]);
  return node;
}

/** A column for a message: by its name, or else by its number. */
export function describeColumn(names: readonly string[] | undefined, column: number): string {
  return names?.[column] ? quote(names[column]) : `column ${column + 1}`;
}

function columnsBelow(
  header: Row,
  body: readonly Row[],
  names: NodeNames,
  context: Context,
): Pick<SupplyLayout, 'node' | 'supply' | 'demand'> {
  const { cells, line } = header;
  const [supplies, demands] = [usualPlaces(cells, 'supply'), usualPlaces(cells, 'demand')];
  const isUnsigned = supplies.length + demands.length === 0;
  const named = placesWhere(
    cells,
    (name, column) =>
      (name !== '' || !isCounting(columnIn(body, column))) && !means(name, 'remark'),
  );
  if (isUnsigned) supplies.push(...usualPlaces(cells, 'amount'));
  if (isUnsigned && supplies.length === 0 && (cells.length === 2 || named.length === 2))
    supplies.push(named[1] ?? 1);
  const [supply, demand] = [supplies.at(0), demands.at(0)];
  const rest = placesWhere(cells, (_, column) => column !== supply && column !== demand);
  // A column such as `role` could say which amounts are demands, so beside a plain `amount` none is passed over.
  const hasRole = isUnsigned && cells.some((name) => /^(type|role|kind)$/i.test(name));
  if (
    supplies.length > 1 ||
    demands.length > 1 ||
    (supply ?? demand) === undefined ||
    rest.length === 0 ||
    hasRole
  ) {
    const expected =
      '"node" and "supply", with demands as negative numbers or in a column "demand"';
    throw lineError(line, `the columns are ${quoteAll(cells)}, but expected ${expected}.`);
  }
  const given = context.options.from;
  const node = given
    ? givenColumn(header, 'from', given, context)
    : nodeColumn(cells, rest, body, names, context);
  const unused = rest
    .filter((column) => column !== node && columnIn(body, column).some(looksLikeNumber))
    .map((column) => cells[column]);
  for (const name of unused)
    if (means(name, 'supply') || means(name, 'demand'))
      context.doubts.push(['unused', name, 'a supply or a demand']);
  doubtUnused(unused, context, false);
  return { node, supply, demand };
}

/** Finds the columns of a table of supplies for these nodes. */
export function findSupplies(sample: Sample, names: NodeNames, context: Context): SupplyLayout {
  const { options, doubts } = context;
  const isNode = (cell: string): boolean => names.find(cell) !== undefined;
  const rows = sample.rows.filter(
    (row) =>
      isTableRow(row) ||
      (!row.isComment && (!isNote(row) || row.cells[0] === '' || isNode(row.cells[0]))),
  );
  if (rows.length === 0)
    throw lineError(
      sample.rows.at(0)?.line ?? 1,
      'expected rows of a node and its supply, such as Mill,20.',
    );
  const isNamed = ({ cells }: Row): boolean =>
    !cells.some(looksLikeNumber) &&
    cells.some((cell) => means(cell, 'supply') || means(cell, 'demand')) &&
    !isNode(cells[0]);
  // Pandas heads a column that has no name with its number, and leaves the header of its index blank.
  const isNumbering = rows[0].cells.join() === '0,1' && rows.length > 1;
  const isPandas =
    rows[0].cells[0] === '' || (isNumbering && (!isNode('0') || !areDistinct(columnIn(rows, 0))));
  const start = rows.findIndex(({ cells }) => cells.some(looksLikeNumber) || isNode(cells[0]));
  const guess =
    rows.find(isNamed) ??
    rows[isPandas || start < 0 ? 0 : start - 1] ??
    (isName(rows[0].cells[0]) && !isNode(rows[0].cells[0]) && rows[0].cells[1] === '0'
      ? rows[0]
      : undefined);
  const header =
    options.header === false ? undefined : (guess ?? (options.header ? rows[0] : undefined));
  const below = rows.filter(({ line }) => line > (header?.line ?? 0));
  const end = below.findIndex((row) => isHeading(row, false));
  const body = end > 0 ? below.slice(0, end) : below;
  if (
    header &&
    start >= 0 &&
    rows[start].line < header.line &&
    isNode(rows[start].cells[0]) &&
    rows[start].cells.filter(Boolean).length === 2
  )
    doubts.push(['above', rows[start].line, 'a supply', header.line]);
  const columns = header ? columnsBelow(header, body, names, context) : { node: 0, supply: 1 };

  // A file's ids and its labels may be the same numbers, so all the rows must go by one or the other.
  const listed = columnIn(body, columns.node).filter(isNode);
  const isByLabel =
    listed.some((name) => names.findById(name) === undefined) &&
    listed.every((name) => names.withLabel(name).length === 1);
  const twofold = listed.find((name) =>
    names.withLabel(name).some((node) => node !== names.find(name)),
  );
  if (twofold !== undefined && !isByLabel)
    doubts.push(['idOrLabel', twofold, names.describe(names.withLabel(twofold)[0])]);
  const firstLine = header ? header.line + 1 : rows[0].line;
  return {
    kind: 'supplies',
    header,
    firstLine,
    width: header?.cells.length ?? 2,
    ...columns,
    isByLabel,
  };
}
