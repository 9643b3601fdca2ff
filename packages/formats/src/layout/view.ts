import { numberedColumn, type ReadOptions } from '../options.js';
import type { Context } from '../reader.js';
import { columnName, cropRow } from '../table/range.js';
import { MAX_COLUMNS, type Row, type Sample } from '../table/rows.js';
import { filledWidth, isNote } from './cells.js';

/** The first rows of a table as a guess sees them, without the empty columns on their left. */
export interface View extends Sample, Context {
  readonly indent: number;
  readonly isNetwork: boolean;
}

/** A row without the empty columns left of its table. A title may stand in those. */
export function unindent(row: Row, indent: number): Row {
  return indent === 0 || row.cells.slice(0, indent).some(Boolean) ? row : cropRow(row, indent);
}

/** How many empty columns are left of a table. */
export function indentOf({ rows, range, sheet }: Sample, options: ReadOptions): number {
  // The user counts the columns of a text file, or of a range, from its first.
  const given = [options.from, options.to, options.capacity, options.cost];
  if (range || (!sheet && given.some((name) => numberedColumn(name) !== undefined))) return 0;
  const filled = rows.filter((row) => !row.isComment && !isNote(row));
  const starts = filled.map(({ cells }) => Math.max(cells.findIndex(Boolean), 0));
  return starts.length === 0 ? 0 : Math.min(...starts);
}

/** A view with no doubts yet. The rows of a sheet are padded, as they are in its CSV. */
export function viewOf(sample: Sample, facts: Omit<View, keyof Sample | 'doubts'>): View {
  const rows = sample.rows.map((row) => unindent(row, facts.indent));
  const { left = 0, right = Infinity } = sample.range ?? {};
  const length = right < MAX_COLUMNS ? right - left + 1 : filledWidth(rows);
  const pad = ({ cells }: Row): string[] => Array.from({ length }, (_, at) => cells[at] ?? '');
  const padded = sample.sheet ? rows.map((row) => ({ ...row, cells: pad(row) })) : rows;
  return { ...sample, ...facts, rows: padded, doubts: [] };
}

/** A column as a spreadsheet letters it. */
export function letterOf(column: number, view: Pick<View, 'range' | 'indent'>): string {
  return columnName((view.range?.left ?? 0) + view.indent + column);
}
