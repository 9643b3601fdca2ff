import { FlowError } from '@preflow/core';
import Papa from 'papaparse';

/** The longest row, in characters. */
const MAX_ROW_LENGTH = 1 << 20;

/** A row that has something in it. */
export interface Row {
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Its cells, trimmed. */
  readonly cells: readonly string[];
  /** Whether a quote in it is never closed, or has more text after it. */
  readonly hasBadQuote: boolean;
}

/** Some rows, and how far into the text they reach. */
interface Batch {
  /** The rows, without the empty ones. */
  readonly rows: Row[];
  /** The index of the first character after them. */
  readonly end: number;
}

/** The parser takes a quote after a space for part of the name, so `a, "b"` must lose the space. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (delimiter === ' ' || !text.includes(' "')) return text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // Each match takes a whole quoted cell, so nothing inside one is touched. The spaces move behind
  // the cell, where they are allowed, so that every index into the text stays true.
  const quotedCell = new RegExp(`(?<=^|[\\n${escaped}])( *)("[^"]*(?:""[^"]*)*")`, 'g');
  return text.replace(quotedCell, '$2$1');
}

function countLineBreaks(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

function toCells(raw: readonly string[], delimiter: string): string[] {
  const cells = raw.map((cell) => cell.trim());
  // Columns lined up with spaces have many between them.
  return delimiter === ' ' ? cells.filter((cell) => cell !== '') : cells;
}

/** Splits text whose lines end in line feeds into rows, about a megabyte at a time. */
export function* readRows(text: string, delimiter: string): Generator<Batch> {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  let line = 1;
  for (let start = 0; start < text.length;) {
    const isLast = start + MAX_ROW_LENGTH >= text.length;
    const slice = isLast ? `${text.slice(start)}\n` : text.slice(start, start + MAX_ROW_LENGTH + 1);
    const parsed = parser.parse(closeUpQuotes(slice, delimiter), 0, !isLast) as Papa.ParseResult<
      string[]
    >;
    if (parsed.data.length === 0) {
      const cause = slice.includes('\n') ? ' Is a quote left open?' : '';
      throw new FlowError(
        'TOO_LARGE',
        `Line ${line}: the row is longer than the limit of a megabyte.${cause}`,
        { line },
      );
    }
    const badRows = new Set(parsed.errors.map((error) => error.row));
    const rows: Row[] = [];
    for (const [index, raw] of parsed.data.entries()) {
      const cells = toCells(raw, delimiter);
      const hasBadQuote = badRows.has(index);
      if (hasBadQuote || cells.some((cell) => cell !== '')) rows.push({ line, cells, hasBadQuote });
      line += 1 + countLineBreaks(raw);
    }
    start = isLast ? text.length : start + parsed.meta.cursor;
    yield { rows, end: start };
  }
}

/** How many of a row's cells have something in them. */
export function filledCount(row: Row): number {
  return row.cells.filter((cell) => cell !== '').length;
}
