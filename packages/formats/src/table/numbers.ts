import { PLAIN_DECIMAL, plainInteger } from '../edges/amount-column.js';
import type { EdgeList } from '../edges/edge-list.js';
import { AMOUNT_NOUNS, type AmountRole } from '../layout/layout.js';
import { type FileSettings, settingName } from '../options.js';
import type { Context } from '../reader.js';
import { lineError, quote } from '../text.js';
import type { Row } from './rows.js';

type Mark = NonNullable<FileSettings['decimal']>;

/** Whole digits in groups of three, or in none, and then the rest of the number. */
const STYLES: Record<Mark, RegExp> = {
  point: /^([+-]?(?:[1-9]\d{0,2}(?:[,'’ ]\d{3})+|\d*))(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^([+-]?(?:[1-9]\d{0,2}(?:[.'’ ]\d{3})+|\d*))(,\d*)?(e[+-]?\d+)?$/i,
};

const CURRENCY = '([A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|INR|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč)';
const MONEY = RegExp(`^([(+−-]?)\\s*(?:${CURRENCY}\\s*(.+?)|(.+?)\\s*${CURRENCY})\\)?$`, 'u');

/** A cell's number, and its currency if it is money. Accountants write a loss in brackets, and 0 as a dash. */
function withoutCurrency(cell: string): [number: string, currency?: string] {
  const match = /^[\d.,]*$/.test(cell) ? null : MONEY.exec(cell);
  if (match === null) return [cell];
  const [, sign, before, afterIt, beforeIt, after] = match;
  const signed = (sign + (afterIt ?? beforeIt)).replace(/^\((.*?)\)?$/, '-$1');
  return [signed === '-' ? '0' : signed, before ?? after];
}

/** The cell as DIMACS would write it, if it is a number with that decimal mark. */
function readWith(mark: Mark, cell: string): string | undefined {
  const match = STYLES[mark].exec(cell);
  if (match === null) return undefined;
  const [, whole, fraction = '', exponent = ''] = match;
  return whole.replace(/[^\d-]/g, '') + fraction.replace(',', '.') + exponent;
}

/** Whether a cell is meant as a number, good or bad, and so is no column's name. */
export function looksLikeNumber(cell: string): boolean {
  return /^[+−-]?([.,]?\d[\d.,'’\s/]*(e[+-]?\d+)?|inf(inity)?|∞)$/i.test(withoutCurrency(cell)[0]);
}

/** About what a cell comes to, whatever its decimal mark, or NaN. It will do for a guess. */
export function roughNumber(cell: string): number {
  const [text] = withoutCurrency(cell);
  return cell === '' ? NaN : Number(readWith('point', text) ?? readWith('comma', text));
}

/** A cell that holds an amount, and where that belongs, such as an edge. */
type NumberCell = Readonly<{ text: string; line: number; index: number }>;

/** Takes a number, or text with a decimal point and no grouping. */
type OnNumber = (index: number, plain: string | number, line: number) => void;

/**
 * Reads a column of numbers with either decimal mark. The first that can be read in only one way,
 * such as `2,5`, settles the mark for the file. Until then, one such as `1,234` waits.
 */
export class NumberColumn {
  readonly #noun: string;
  readonly #context: Context;
  readonly #onNumber: OnNumber;
  readonly #waiting: NumberCell[] = [];
  #mark: Mark | undefined;
  #settledBy: NumberCell | undefined;
  #currency: string | undefined;

  /** `onNumber` gets every cell in the end. `noun` is what messages call one. */
  constructor(noun: string, context: Context, onNumber: OnNumber) {
    [this.#noun, this.#context, this.#onNumber] = [noun, context, onNumber];
    this.#mark = context.options.decimal;
  }

  /** Takes the cell in one column of a row. */
  add(index: number, { cells, line, isNumber }: Row, column: number): void {
    const text = cells[column];
    const integer = plainInteger(text);
    if (integer >= 0) this.#onNumber(index, integer, line);
    else if (isNumber?.[column] || (this.#mark === 'point' && PLAIN_DECIMAL.test(text)))
      this.#onNumber(index, text, line);
    else this.#read({ text, line, index });
  }

  #read(cell: NumberCell): void {
    const { index, line } = cell;
    const [bare, currency = this.#currency] = withoutCurrency(cell.text);
    if (currency !== (this.#currency ??= currency))
      throw lineError(line, `${quote(cell.text)} is not in ${this.#currency}, as the others are.`);
    // This turns no-break spaces and full-width digits into plain ones, but would also turn 10³ into 103.
    const plainer = bare.replace(/[\s\uff0b-\uff19]/g, (c) => c.normalize('NFKC'));
    const text = plainer.replace('−', '-');
    const readings = { point: readWith('point', text), comma: readWith('comma', text) };
    if (readings.point === readings.comma)
      return this.#onNumber(index, readings.point ?? text, line);
    if (this.#mark === undefined) {
      if (readings.point !== undefined && readings.comma !== undefined) {
        this.#waiting.push(cell);
        return;
      }
      this.#settledBy = cell;
      this.#settle(readings.point === undefined ? 'comma' : 'point');
    }
    const plain = readings[this.#mark!];
    if (plain === undefined) throw this.#otherMarkError(cell);
    this.#onNumber(index, plain, line);
  }

  /** Decides the cells that still wait, by the delimiter, or throws if that leaves doubt. */
  finish(delimiter: string): void {
    const [first] = this.#waiting;
    if (first === undefined) return;
    // Spreadsheets turn to semicolons to free the comma, and dollars and pounds have a point.
    const hasPoint = /^[$£¥₹]$/.test(this.#currency ?? '') && delimiter !== ';';
    const mark = delimiter === ';' ? 'comma' : 'point';
    const doubt = ({ text }: NumberCell): string =>
      `the ${this.#noun} ${quote(text)} is ambiguous: it may be ${text.replace(/[.,]/, '')} or ${text.replace(',', '.')}.`;
    const odd = this.#waiting.find(({ text }) => text.includes(mark === 'comma' ? '.' : ','));
    const advice = `Give the file's decimal mark, point or comma, with ${settingName(this.#context.options, 'decimal')}.`;
    if (odd !== undefined && !hasPoint) throw lineError(odd.line, `${doubt(odd)} ${advice}`);
    // Between commas, 1.234 is what every program writes for a decimal.
    if (/[;\t]/.test(delimiter) && !hasPoint)
      this.#context.doubts.push(['decimalMark', first.line, doubt(first), mark]);
    this.#settle(mark);
  }

  #settle(mark: Mark): void {
    this.#mark = mark;
    for (const cell of this.#waiting.splice(0)) this.#read(cell);
  }

  #otherMarkError({ text, line }: NumberCell): Error {
    const by = this.#settledBy;
    const reason = by
      ? `${quote(by.text)} on line ${by.line} shows`
      : `${settingName(this.#context.options, 'decimal')} says`;
    const fault = `is not a number if the decimal mark is a ${this.#mark}, as ${reason}.`;
    return lineError(line, `the ${this.#noun} ${quote(text)} ${fault} Use one mark throughout.`);
  }
}

/** The column of numbers that gives edges one of their amounts. */
export function edgeNumbers(edges: EdgeList, role: AmountRole): NumberColumn {
  const set: OnNumber = (edge, plain, line) => edges.set(role, edge, plain, line);
  return new NumberColumn(AMOUNT_NOUNS[role], edges.source, set);
}
