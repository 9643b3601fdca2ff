import { type ReadOptions, settingName } from '../options.js';
import { lineError, quote, quoteAll } from '../text.js';
import { findColumn, namedColumns, numberedColumn, type Role, ROLES } from './columns.js';
import { looksLikeNumber } from './numbers.js';
import { filledCount, readRows, type Row } from './rows.js';

/** On a tie the earliest wins: a comma or a space is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];

/** How much of the text, and how many of its rows, are searched for a header. */
const SAMPLE_LENGTH = 1 << 20;
const SAMPLE_ROWS = 100;

/** Where the edges are in a table. */
export interface Layout {
  /** The character between cells. */
  readonly delimiter: string;
  /** The first line that may hold an edge. */
  readonly firstLine: number;
  /** How many columns there are. */
  readonly width: number;
  /** The column of each role, from 0. There may be none for the capacity. */
  readonly columns: Readonly<Record<Role, number | undefined>>;
  /** The column in which Gephi's edge tables say `Directed` or `Undirected`, or -1. */
  readonly typeColumn: number;
}

/** The first rows, as one delimiter splits them. */
interface Sample {
  readonly delimiter: string;
  readonly rows: readonly Row[];
}

function takeSamples(text: string, options: ReadOptions): Sample[] {
  // Excel reads a first line such as `sep=;` as the delimiter.
  const stated = options.delimiter ?? /^"?sep=([^"\n])"?\n/i.exec(text)?.[1];
  const start = text
    .slice(0, SAMPLE_LENGTH)
    .split('\n', 10 * SAMPLE_ROWS)
    .join('\n');
  return (stated === undefined ? DELIMITERS : [stated]).map((delimiter) => {
    const rows = [...readRows(start, delimiter)].flatMap((batch) => batch.rows);
    return { delimiter, rows: rows.slice(0, SAMPLE_ROWS) };
  });
}

/** Nodes too may be called `source` or `u`, but their rows have a number where a header has none. */
function isHeader(row: Row, options: ReadOptions): boolean {
  const isNamed = (role: Role): boolean => namedColumns(row, role, options).length > 0;
  const namesEnd = (role: Role): boolean =>
    numberedColumn(options[role]) === undefined && isNamed(role);
  if (!namesEnd('from') || !namesEnd('to')) return false;
  if (!row.cells.some(looksLikeNumber) || /^from$/i.test(row.cells[0])) return true;
  // A capacity such as `2024` is a name only if it cannot be the number of a column.
  const number = numberedColumn(options.capacity);
  return isNamed('capacity') && (number === undefined || number >= row.cells.length);
}

function layoutBelow(header: Row, delimiter: string, options: ReadOptions): Layout {
  const [from, to, capacity] = ROLES.map((role) => findColumn(header, role, options));
  const width = header.cells.length;
  const columns = { from, to, capacity };
  const typeColumn = header.cells.findIndex((cell) => cell.toLowerCase() === 'type');
  return { delimiter, firstLine: header.line + 1, width, columns, typeColumn };
}

function isTableRow(row: Row): boolean {
  return filledCount(row) > 1 && !/^[#%]( |$)/.test(row.cells[0]);
}

/** The layout of a table whose header, if it has one, does not name both ends of an edge. */
function layoutByPosition({ delimiter, rows }: Sample, options: ReadOptions): Layout {
  const first = rows.find(isTableRow);
  if (first === undefined) {
    const [{ line, cells } = { line: 1, cells: [] }] = rows;
    throw lineError(
      line,
      `found ${quote(cells.join(delimiter))}, but expected DIMACS, graphology JSON, GraphML, GEXF, or rows of from, to and capacity. If they have an unusual delimiter, give it with ${settingName(options, 'delimiter')}.`,
    );
  }
  const { line, cells } = first;
  const hasName = (role: Role): boolean =>
    options[role] !== undefined && numberedColumn(options[role]) === undefined;
  const [from, to, capacity] = ROLES.map((role, place) => numberedColumn(options[role]) ?? place);
  const isText = Boolean(cells[capacity]) && !looksLikeNumber(cells[capacity]);
  const namesCapacity =
    !cells.some(looksLikeNumber) && namedColumns(first, 'capacity', options).length > 0;
  if (ROLES.some(hasName) || namesCapacity || (isText && options.from !== undefined)) {
    return layoutBelow(first, delimiter, options);
  }
  const settings = ROLES.map((role) => settingName(options, role));
  const advice = `Give the columns, by name or number, with ${settings[0]}, ${settings[1]} and ${settings[2]}.`;
  if (isText) {
    throw lineError(
      line,
      `${quoteAll(cells)} is neither a header with the usual names (from, to, capacity) nor an edge with a number as its capacity. ${advice}`,
    );
  }
  if (cells.slice(3).some((cell) => cell !== '') && options.capacity === undefined) {
    throw lineError(
      line,
      `there are ${cells.length} columns and no header to say which is which. ${advice}`,
    );
  }
  const width = Math.max(cells.length, ROLES.length);
  return { delimiter, firstLine: line, width, columns: { from, to, capacity }, typeColumn: -1 };
}

/** How much the rows look like edges. */
function score({ rows }: Sample): number {
  const edges = rows.filter(isTableRow);
  return edges.length + edges.filter((row) => row.cells.slice(2).some(looksLikeNumber)).length;
}

function chooseLayout(samples: readonly Sample[], options: ReadOptions): [Layout, Sample] {
  // The sort is stable, so a tie keeps the order of DELIMITERS.
  const ranked = samples.toSorted((a, b) => score(b) - score(a));
  for (const sample of ranked) {
    // Split at spaces, a title such as "Roads from north to south" would pass for a header.
    if (sample.delimiter === ' ' && sample !== ranked[0]) continue;
    const header = sample.rows.find((row) => isHeader(row, options));
    if (header !== undefined) return [layoutBelow(header, sample.delimiter, options), sample];
  }
  return [layoutByPosition(ranked[0], options), ranked[0]];
}

/** Finds the delimiter, the header and the columns from the start of the text. */
export function findLayout(text: string, options: ReadOptions, warnings: string[]): Layout {
  const [layout, { rows }] = chooseLayout(takeSamples(text, options), options);
  const { from, to, capacity } = layout.columns;
  if (from === to || from === capacity || to === capacity) {
    const settings = ROLES.map((role) => settingName(options, role)).join(', ');
    throw lineError(
      rows[0].line,
      `one column has two uses. Give three different ones with ${settings}.`,
    );
  }
  const skipped = rows.find(
    (row) =>
      row.line < layout.firstLine - 1 &&
      isTableRow(row) &&
      (capacity === undefined || looksLikeNumber(row.cells[capacity] ?? '')),
  );
  if (skipped !== undefined) {
    warnings.push(
      `Line ${skipped.line} looks like an edge, but it is above the header on line ${layout.firstLine - 1} and was skipped.`,
    );
  }
  return layout;
}
