import type { Block, Row } from './rows.js';

/** The column, from 0, of an address such as `B7`. It is -1 if that starts with no capital. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++)
    column = 26 * column + address.charCodeAt(at) - 64;
  return column - 1;
}

/** The letters of a column. */
export function columnName(column: number): string {
  const before = column < 26 ? '' : columnName(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

/** The block that text such as `B3:F7`, `B3:F`, `B:F` or `3:7` stands for, if it is one. */
export function parseRange(text: string): Block | undefined {
  const plain = text.replaceAll('$', '').trim().toUpperCase();
  const match = /^(?=\w)([A-Z]{0,3})(\d*):(?=\w)([A-Z]{0,3})(\d*)$/.exec(plain);
  if (match === null) return undefined;
  const [left, right] = [columnOf(match[1] || 'A'), match[3] ? columnOf(match[3]) : Infinity];
  const [top, bottom] = [Number(match[2] || 1), Number(match[4] || Infinity)];
  return top >= 1 && top <= bottom && left <= right ? { top, left, bottom, right } : undefined;
}

/** A row with only its cells from `left` to `right`. */
export function cropRow(row: Row, left: number, right = Infinity): Row {
  const [start, end] = [left, right + 1];
  return { ...row, cells: row.cells.slice(start, end), isNumber: row.isNumber?.slice(start, end) };
}

/** Yields what lies in a block. Rows are counted as a spreadsheet shows them, so one may have several lines. */
export async function* within(block: Block, batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  const { top, left, bottom, right } = block;
  let last = 0;
  for await (const rows of batches) {
    yield rows.flatMap((whole) => {
      const number = whole.line - (whole.linesAhead ?? 0);
      const row = cropRow(whole, left, right);
      if (number < top || number > bottom || !row.cells.some(Boolean)) return [];
      const isAfterBlank = number > last + 1;
      last = number;
      return { ...row, isAfterBlank };
    });
  }
}
