import Papa from 'papaparse';
import { longRowError, MAX_ROW_LENGTH } from '../lines.js';
import { lineError, quote } from '../text.js';

/** A line that starts with one of these, outside quotes, is a comment. */
const COMMENT = /[ \t]*(#|%|\/\/)/y;

const SHEET_ERROR = /^#(N\/A|NAME\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!)$/;

/** What stands in a cell whose formula has no result in the file. */
export const UNCALCULATED = 'a formula with no saved value';

/** A row of a table that has something in it. */
export interface Row {
  /** The line on which it starts, or its number in a sheet, from 1. */
  readonly line: number;
  /** Its cells, trimmed. */
  readonly cells: readonly string[];
  /** How many of the lines above it only go on with a quoted cell. */
  readonly linesAhead?: number;
  /** Whether the row above it is empty. */
  readonly isAfterBlank?: boolean;
  /** Whether a quote in it is never closed, or has more text after it. */
  readonly hasBadQuote?: boolean;
  /** Whether it is a comment. Its cells are then what follows the comment's mark. */
  readonly isComment?: boolean;
  /** In a workbook: whether each cell is stored as a number, and so has a decimal point. */
  readonly isNumber?: readonly boolean[];
}

/** As many columns as a sheet can have. */
export const MAX_COLUMNS = 16_384;

/** A rectangle of cells, with its ends included. Rows count from 1, and columns from 0. */
export type Block = Readonly<Record<'top' | 'left' | 'bottom' | 'right', number>>;

/** The first rows of a table. */
export interface Sample {
  /** The character between cells. A sheet counts as split at tabs, which hint at no decimal mark. */
  readonly delimiter: string;
  /** The name of the sheet, if it is one. Its rows end with their last value. */
  readonly sheet?: string;
  /** The block that the user picked. */
  readonly range?: Block;
  /** The rows, with the comments among them. */
  readonly rows: readonly Row[];
  /** Whether the table has no more. */
  readonly isWhole: boolean;
}

/** How many of a row's cells have something in them. */
export function filledCount(row: Row): number {
  return row.cells.filter(Boolean).length;
}

/** Whether a row is part of the table proper, and neither a title nor a comment. */
export function isTableRow(row: Row): boolean {
  return !row.isComment && filledCount(row) > 1;
}

/** Whether a cell holds a spreadsheet's error, or a formula in place of its result. */
export function isFault(cell: string): boolean {
  return cell[0] === '#' ? SHEET_ERROR.test(cell) : cell === UNCALCULATED;
}

/** A cell as a node's name. An accent may be stored with its letter or after it, and both are one name. */
export function toName(cell: string, line: number): string {
  if (isFault(cell)) throw lineError(line, `a cell has ${quote(cell)} in place of a name.`);
  // The apostrophe keeps a spreadsheet from running a name that we wrote as a formula.
  const name = cell[0] === "'" && /^'\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell;
  for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) > 127) return name.normalize();
  return name;
}

/** Splits text whose lines end in line feeds into rows, as it arrives. */
export class RowSplitter {
  readonly #delimiter: string;
  /** A quoted cell with the spaces before it, or the start of one that is never closed. */
  readonly #quotedCell: RegExp;
  readonly #parser: Papa.Parser;
  /** The start of a row whose end has not come yet. */
  #rest = '';
  #line = 1;
  #linesAhead = 0;
  #isAfterBlank = false;

  /** A space as the delimiter stands for any run of spaces and tabs. */
  constructor(delimiter: string) {
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    this.#delimiter = delimiter;
    const before = delimiter === ' ' ? ' \t' : escaped;
    this.#quotedCell = new RegExp(`(?<=^|[\\n${before}])( *)("[^"]*(?:""[^"]*)*"?)`, 'g');
    this.#parser = new Papa.Parser({ delimiter, newline: '\n' });
  }

  /** The rows that are complete with this piece of text, or the first `limit` beside the comments. */
  push(piece: string, isLast: boolean, limit = Infinity): Row[] {
    const text = this.#rest + piece + (isLast ? '\n' : '');
    const rows: Row[] = [];
    let [start, nextQuote, comments] = [0, -1, 0];
    while (rows.length - comments < limit) {
      let end = text.indexOf('\n', start);
      if (end < 0) break;
      if (nextQuote < start) nextQuote = text.indexOf('"', start);
      if (nextQuote < 0) nextQuote = text.length;
      COMMENT.lastIndex = start;
      // Every mark of a comment comes before the digits and the letters.
      const isComment = text.charCodeAt(start) < 48 && COMMENT.test(text);
      const isQuoted = !isComment && nextQuote < end;
      if (isQuoted) end = this.#endOfQuotedRow(text, start, end, isLast);
      if (end < 0) break;
      if (end - start > MAX_ROW_LENGTH) throw longRowError(this.#line);
      if (isQuoted) this.#addQuoted(text.slice(start, end), rows);
      else if (isComment) {
        const cells = this.#split(text.slice(COMMENT.lastIndex, end).replace(/^[#%/]+/, ''));
        rows.push({ line: this.#line, linesAhead: this.#linesAhead, cells, isComment });
        comments++;
      } else this.#add(this.#split(text.slice(start, end)), false, rows);
      this.#line++;
      start = end + 1;
    }
    this.#rest = text.slice(start);
    if (this.#rest.length > MAX_ROW_LENGTH + 1) {
      throw longRowError(this.#line, this.#rest.includes('\n') ? ' Is a quote left open?' : '');
    }
    return rows;
  }

  #add(cells: string[], hasBadQuote: boolean, rows: Row[]): void {
    const isAfterBlank = this.#isAfterBlank;
    const line = this.#line;
    const linesAhead = this.#linesAhead;
    this.#isAfterBlank = !hasBadQuote && !cells[0] && !cells.some(Boolean);
    if (this.#isAfterBlank) return;
    const isUsual = !isAfterBlank && !hasBadQuote && linesAhead === 0;
    rows.push(isUsual ? { line, cells } : { line, cells, linesAhead, hasBadQuote, isAfterBlank });
  }

  /** The cells of a line with no quotes. Most lines are such, and this is far quicker than the parser. */
  #split(line: string): string[] {
    const delimiter = this.#delimiter;
    if (delimiter === ' ') return withoutRemark(line.match(/[^ \t]+/g) ?? []);
    const cells: string[] = [];
    let start = 0;
    for (let end; (end = line.indexOf(delimiter, start)) >= 0; start = end + 1) {
      cells.push(line.slice(start, end).trim());
    }
    cells.push(line.slice(start).trim());
    return cells;
  }

  /** The first line feed after `start` that is outside quotes, or -1 if it has not come yet. */
  #endOfQuotedRow(text: string, start: number, lineEnd: number, isLast: boolean): number {
    let [from, end] = [start, lineEnd];
    for (;;) {
      const last = [...text.slice(from, end).matchAll(this.#quotedCell)].at(-1);
      if (last === undefined || last[2].split('"').length % 2 === 1) return end;
      let closing = text.indexOf('"', end);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      if (closing < 0) return isLast ? text.length - 1 : -1;
      [from, end] = [closing + 1, text.indexOf('\n', closing)];
      if (end < 0) return -1;
    }
  }

  #addQuoted(text: string, rows: Row[]): void {
    // The parser takes a quote after a space for part of the name, so `a, "b"` must lose the space.
    const isSpaced = this.#delimiter === ' ';
    let plain = text;
    if (isSpaced) plain = text.replace(/("[^"]*")|\t/g, (_, quoted?: string) => quoted ?? ' ');
    else if (text.includes(' "')) plain = text.replace(this.#quotedCell, '$2');
    const parsed = this.#parser.parse(`${plain}\n`, 0, false) as Papa.ParseResult<string[]>;
    const cells = parsed.data[0].map((cell) => cell.trim());
    const hasBadQuote = parsed.errors.length > 0 || parsed.data.length > 2;
    this.#add(isSpaced ? cells.filter(Boolean) : cells, hasBadQuote, rows);
    const breaks = text.includes('\n') ? text.split('\n').length - 1 : 0;
    this.#line += breaks;
    this.#linesAhead += breaks;
  }
}

/** Between spaces, a `#` that stands alone starts a remark that runs to the end of the line. */
function withoutRemark(cells: string[]): string[] {
  const mark = cells.indexOf('#', 2);
  return mark < 0 ? cells : cells.slice(0, mark);
}
