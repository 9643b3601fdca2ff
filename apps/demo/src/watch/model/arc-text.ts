import { FlowError } from '@preflow/core';
import { isGrouped, parseCapacity } from '../../amounts.js';
import type { Sketch } from './sketch.js';

/** What a header calls the capacity's column, and its first two columns. */
const CAPACITY_TITLE = /capacit|^(cap|weight)/i;
const END_TITLES = /^(from,to|source,(target|sink)|origin,destination|tail,head|start,end)$/i;

/** Text within which nothing parts fields: a quoted cell, or a number such as 1,200 after a gap. */
const UNBROKEN =
  /(?<![^\s,;])"(?:[^"]|"")*"(?![^\s,;])|(?<=[\s;])[1-9]\d{0,2}(?:,\d{3})+(?!\d|,\S)/g;

/** A spreadsheet's cells are parted by tabs, and may hold any of the others. */
const SEPARATORS = [/\t/, /,/, /;/, /\s+/];

/** A line's fields, with their spaces and quotes, by the first separator that makes three. */
function split(line: string): string[] {
  const masked = line.replace(UNBROKEN, (text) => '_'.repeat(text.length));
  const separator = SEPARATORS.find((mark) => masked.split(mark).length >= 3);
  if (!separator) return [line];
  let end = 0;
  return masked.split(separator).map((field) => {
    const start = masked.indexOf(field, end);
    return line.slice(start, (end = start + field.length));
  });
}

function unquote(field: string): string {
  const text = field.trim();
  return /^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/** How many fields a line may have, and which is the capacity. */
interface Columns {
  count: number;
  capacity: number;
}

function asHeader(fields: string[]): Columns | undefined {
  const titles = fields.map(unquote);
  if (/^\d/.test(titles[2] ?? '0')) return undefined;
  const capacity = titles.findIndex((title, place) => place >= 2 && CAPACITY_TITLE.test(title));
  if (capacity >= 0) return { count: titles.length, capacity };
  return END_TITLES.test(titles.slice(0, 2).join())
    ? { count: titles.length, capacity: 2 }
    : undefined;
}

function toArc(line: string, where: string, { count, capacity }: Columns): Sketch['arcs'][number] {
  const fields = split(line);
  // In `a,b,1,200` the field too many is the rest of the capacity.
  const digits = fields.slice(capacity, capacity + 1 + fields.length - count);
  if (isGrouped(digits.join()) && line.includes(digits.join())) {
    fields.splice(capacity, digits.length, digits.join());
  }
  const [from, to, amount] = [0, 1, capacity].map((place) => unquote(fields[place] ?? ''));
  if (fields.length > count || !from || !to || !amount) {
    const right = 'two nodes and a capacity, such as "a, b, 2.5"';
    const further = fields.length > count ? ' Further columns need a header above them.' : '';
    throw new FlowError('PARSE', `${where}: "${line}" should be ${right}.${further}`);
  }
  parseCapacity(amount, where);
  return [from, to, amount];
}

/**
 * Reads one arc a line, typed or pasted from a spreadsheet, and keeps the user's spelling. Under a
 * header, a line may have as many further fields as the header has, and they are ignored.
 */
export function parseArcs(text: string): Sketch['arcs'] {
  const lines = [
    ...text
      .split('\n')
      .map((line) => line.trim())
      .entries(),
  ].filter(([, line]) => line);
  const header = lines.length > 0 ? asHeader(split(lines[0][1])) : undefined;
  return lines
    .slice(header ? 1 : 0)
    .map(([index, line]) => toArc(line, `Line ${index + 1}`, header ?? { count: 3, capacity: 2 }));
}

/** A field in quotes, as CSV has them. */
export function quote(field: string): string {
  return `"${field.replaceAll('"', '""')}"`;
}

/** The text that `parseArcs` reads back. */
export function formatArcs(arcs: Sketch['arcs']): string {
  const name = (text: string): string => (/[",\t]/.test(text) ? quote(text) : text);
  return arcs.map(([from, to, capacity]) => `${name(from)}, ${name(to)}, ${capacity}`).join('\n');
}
