import { FlowError, guardMemory } from '@preflow/core';
import { AmountLog, type Settled } from './amount-log.js';
import type { Reading } from './amount.js';
import { ArcTable } from './arc-table.js';
import { CR, LF } from './ascii.js';
import { type Chunks, gunzipIfNeeded, toBytes } from './chunks.js';
import { Transcoder } from './encoding.js';
import { checkFields, readNode, splitFields } from './fields.js';
import { endsLine, LineSplitter } from './line-splitter.js';
import { atLine } from './messages.js';
import { readPlainLines } from './plain-lines.js';

/** A whole file is read in pieces of this size, so that converting it never doubles it. */
const PIECE_BYTES = 2 ** 20;

/**
 * What problems and solutions share: bytes become numbered lines, most of which are arcs. A
 * subclass says what the other lines mean. An instance reads one file.
 */
export abstract class Reader<Result> {
  /** The number of the line being read. */
  protected line = 1;
  protected readonly table = new ArcTable();
  readonly #log = new AmountLog();
  readonly #decoder = new TextDecoder();
  readonly #splitter = new LineSplitter((lines) => this.#scan(lines));
  readonly #transcoder = new Transcoder((bytes) => this.#splitter.push(bytes));

  /** How an arc's line looks, starting with its letter. */
  protected abstract readonly arcForm: string;

  /** Reads the last field of an arc's line. */
  protected abstract readAmount(text: string): Reading;

  /** Takes any line that is not a comment, blank, or an arc that the fast path took. */
  protected abstract readLine(kind: string, fields: string[]): void;

  /** Makes the result, once every line is read. */
  protected abstract finish(): Result;

  /** Reads a whole file. */
  parse(data: string | Uint8Array): Result {
    const bytes = guardMemory('this file', () => toBytes(data));
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      this.#push(bytes.subarray(start, start + PIECE_BYTES));
    }
    return this.#end();
  }

  /** Reads a file as it arrives. */
  async read(chunks: Chunks): Promise<Result> {
    try {
      for await (const chunk of gunzipIfNeeded(chunks)) this.#push(chunk);
    } catch (error) {
      // Damaged gzip is placed at the line where the text broke off.
      throw error instanceof FlowError && error.code === 'PARSE' ? atLine(error, this.line) : error;
    }
    return this.#end();
  }

  /** The slow path for an arc's line. */
  protected readArc(fields: string[]): void {
    checkFields(fields, this.arcForm);
    const tail = readNode(fields[1], 'tail', this.table.nodeCount);
    const head = readNode(fields[2], 'head', this.table.nodeCount);
    this.addRow(tail, head, fields[3]);
  }

  /** Adds a row to the table, with the amount as it is written. */
  protected addRow(tail: number, head: number, amount: string): void {
    const reading = this.readAmount(amount);
    this.#log.note(reading, amount, this.line, this.table.count);
    this.table.add(tail, head, reading.nearest);
  }

  /** The table's columns without their spare room, and with the amounts in their final kind. */
  protected columns(): Settled & { tails: Int32Array; heads: Int32Array } {
    const { tails, heads, amounts, count } = this.table;
    return {
      tails: tails.subarray(0, count),
      heads: heads.subarray(0, count),
      ...this.#log.settle(amounts.subarray(0, count)),
    };
  }

  #push(chunk: Uint8Array): void {
    this.#guard(() => this.#transcoder.push(chunk));
  }

  #end(): Result {
    return this.#guard(() => {
      this.#transcoder.end();
      this.#splitter.end();
      // What is missing from a file is reported at its last line.
      this.line = Math.max(1, this.line - 1);
      return this.finish();
    });
  }

  #guard<T>(work: () => T): T {
    try {
      return guardMemory('the arcs of this file', work);
    } catch (error) {
      throw atLine(error, this.line);
    }
  }

  #scan(lines: Uint8Array): void {
    const letter = this.arcForm.charCodeAt(0);
    for (let start = 0; start < lines.length; this.line++) {
      const before = this.table.count;
      start = readPlainLines(lines, start, letter, this.table);
      this.line += this.table.count - before;
      if (start === lines.length) return;

      let end = start;
      while (!endsLine(lines[end])) end++;
      const fields = splitFields(this.#decoder.decode(lines.subarray(start, end)));
      if (fields.length > 0) this.readLine(fields[0].toLowerCase(), fields);
      start = end + (lines[end] === CR && lines[end + 1] === LF ? 2 : 1);
    }
  }
}
