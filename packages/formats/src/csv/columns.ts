import { type ReadOptions, settingName } from '../options.js';
import { lineError, quote, quoteAll } from '../text.js';
import { type Row } from './rows.js';

/** What a column is for. */
export type Role = 'from' | 'to' | 'capacity';

/** Every role, in the order of a file with no header. */
export const ROLES = ['from', 'to', 'capacity'] as const;

/** The usual names, as `simplify` leaves them. Where a file has several, the earliest is taken. */
const USUAL_NAMES: Record<Role, readonly string[]> = {
  from: ['from', 'source', 'src', 'tail', 'origin', 'start', 'u', 'node1'],
  to: ['to', 'target', 'dst', 'dest', 'destination', 'head', 'end', 'v', 'node2', 'sink'],
  capacity: ['capacity', 'cap', 'maxcapacity', 'weight'],
};

/** `From_Node` becomes `from`, and `Capacity (t/h)` becomes `capacity`. */
function simplify(name: string): string {
  const [beforeUnit] = name.toLowerCase().split(/[([]/, 1);
  return beforeUnit.replace(/[\s_.-]/g, '').replace(/(node)?(id|name)?$/, '');
}

function indicesWhere(row: Row, isWanted: (cell: string) => boolean): number[] {
  return row.cells.flatMap((cell, index) => (isWanted(cell) ? index : []));
}

/** The column that a setting such as `3` stands for. */
export function numberedColumn(setting: string | undefined): number | undefined {
  return setting !== undefined && /^[1-9]\d*$/.test(setting) ? Number(setting) - 1 : undefined;
}

/** The columns that the row, taken as a header, names for a role. More than one is a tie. */
export function namedColumns(row: Row, role: Role, options: ReadOptions): number[] {
  const wanted = options[role]?.trim().normalize();
  if (wanted !== undefined) {
    const exact = indicesWhere(row, (cell) => cell.normalize() === wanted);
    if (exact.length > 0) return exact;
    return indicesWhere(row, (cell) => cell.normalize().toLowerCase() === wanted.toLowerCase());
  }
  const names = row.cells.map(simplify);
  const usual = USUAL_NAMES[role].find((name) => names.includes(name));
  return indicesWhere(row, (cell) => simplify(cell) === usual);
}

/** The column of a header that has a role. Undefined only for a capacity that has a default. */
export function findColumn(header: Row, role: Role, options: ReadOptions): number | undefined {
  const setting = settingName(options, role);
  const named = namedColumns(header, role, options);
  if (named.length > 1) {
    const names = quoteAll(named.map((column) => header.cells[column]));
    throw lineError(
      header.line,
      `the columns ${names} could each be "${role}". Give one, by name or number, with ${setting}.`,
    );
  }
  const column = named.at(0) ?? numberedColumn(options[role]);
  if (column !== undefined && column < header.cells.length) return column;

  const given = options[role];
  const isOptional = role === 'capacity' && given === undefined;
  if (isOptional && options.defaultCapacity !== undefined) return undefined;
  const otherwise = isOptional ? `, or set ${settingName(options, 'defaultCapacity')}` : '';
  throw lineError(
    header.line,
    `there is no column ${quote(given ?? role)} among ${quoteAll(header.cells)}. Name the right one with ${setting}${otherwise}.`,
  );
}
