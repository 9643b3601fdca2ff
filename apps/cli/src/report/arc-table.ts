import type { Amount } from '@preflow/core';
import { formatAmount, type NetworkFile, printable } from '@preflow/formats';
import { arcText, LISTED, restLine } from './wording.js';

/** A label longer than this does not push the other rows' amounts aside. */
const MAX_LABEL_WIDTH = 60;

/** The `LISTED` arcs with the greatest amounts, in one pass: a cut can have millions. */
export function largest(amounts: ArrayLike<Amount>, arcs: readonly number[]): number[] {
  const best: number[] = [];
  for (const arc of arcs) {
    const place = best.findLastIndex((other) => amounts[other] >= amounts[arc]) + 1;
    if (place === LISTED) continue;
    best.splice(place, 0, arc);
    if (best.length > LISTED) best.pop();
  }
  return best;
}

/** A few of `count` arcs by name, with their amounts in columns. Several columns get headings. */
export function amountTable(
  file: NetworkFile,
  shown: readonly number[],
  count: number,
  columns: Readonly<Record<string, ArrayLike<Amount>>>,
): string[] {
  const headings = Object.keys(columns);
  const rows = shown.map((arc) => [
    printable(arcText(file, arc)),
    ...Object.values(columns).map((amounts) => formatAmount(amounts[arc])),
  ]);
  if (headings.length > 1 && rows.length > 0) rows.unshift(['', ...headings]);
  return [...alignRows(rows), ...restLine(count)];
}

/** Rows of a label and some amounts, in columns. */
export function alignRows(rows: readonly string[][]): string[] {
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...rows.map((row) => row[column].length));
    return column === 0 ? cell.padEnd(Math.min(width, MAX_LABEL_WIDTH)) : cell.padStart(width);
  };
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** The largest of the arcs by name, with their capacities in a column. */
export function arcTable(file: NetworkFile, arcs: readonly number[]): string[] {
  const capacity = file.network.capacities;
  return amountTable(file, largest(capacity, arcs), arcs.length, { capacity });
}
