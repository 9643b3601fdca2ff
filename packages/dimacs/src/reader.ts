import { FlowError, guardMemory } from '@preflow/core';
import { CR, LF } from './ascii.js';
import { type Chunks, gunzipIfNeeded, toBytes } from './chunks.js';
import { Transcoder } from './encoding.js';
import { splitFields } from './fields.js';
import { endsLine, LineSplitter } from './line-splitter.js';
import { atLine } from './messages.js';
import { Sheet } from './sheet.js';

/** A whole file is read in pieces of this size, so that converting it never doubles it. */
const PIECE_BYTES = 2 ** 20;

/**
 * What problems and solutions share: bytes become numbered lines, most of which are arcs. A
 * subclass says what the other lines mean. An instance reads one file.
 */
export abstract class Reader<Result> {
  protected readonly sheet = new Sheet();
  readonly #decoder = new TextDecoder();
  readonly #splitter = new LineSplitter((lines) => this.#scan(lines));
  readonly #transcoder = new Transcoder((bytes) => this.#splitter.push(bytes));

  /** The fast path: takes the arcs' lines from `start` on, and returns where it stopped. */
  protected abstract readPlain(lines: Uint8Array, start: number): number;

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
      const unpacked = gunzipIfNeeded(chunks, (warning) => this.sheet.warnings.push(warning));
      for await (const chunk of unpacked) this.#push(chunk);
    } catch (error) {
      // Damaged gzip is placed at the line where the text broke off.
      throw error instanceof FlowError && error.code === 'PARSE'
        ? atLine(error, this.sheet.line)
        : error;
    }
    return this.#end();
  }

  #push(chunk: Uint8Array): void {
    this.#guard(() => this.#transcoder.push(chunk));
  }

  #end(): Result {
    return this.#guard(() => {
      this.#transcoder.end();
      this.#splitter.end();
      // What is missing from a file is reported at its last line.
      this.sheet.line = Math.max(1, this.sheet.line - 1);
      return this.finish();
    });
  }

  #guard<T>(work: () => T): T {
    try {
      return guardMemory('the arcs of this file', work);
    } catch (error) {
      throw atLine(error, this.sheet.line);
    }
  }

  #scan(lines: Uint8Array): void {
    const { table } = this.sheet;
    for (let start = 0; start < lines.length; this.sheet.line++) {
      const before = table.count;
      start = this.readPlain(lines, start);
      this.sheet.line += table.count - before;
      if (start === lines.length) return;

      let end = start;
      while (!endsLine(lines[end])) end++;
      const fields = splitFields(this.#decoder.decode(lines.subarray(start, end)));
      if (fields.length > 0) this.readLine(fields[0].toLowerCase(), fields);
      start = end + (lines[end] === CR && lines[end + 1] === LF ? 2 : 1);
    }
  }
}
