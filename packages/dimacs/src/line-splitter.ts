import { FlowError } from '@preflow/core';
import { CR, LF } from './ascii.js';

/** The most bytes in a line, without its ending. */
const MAX_LINE_BYTES = 2 ** 20;

/** Whether a byte ends a line. CR and LF side by side are one ending. */
export function endsLine(byte: number): boolean {
  return byte === LF || byte === CR;
}

/** Regroups chunks that are cut anywhere into runs of whole lines. */
export class LineSplitter {
  readonly #onLines: (lines: Uint8Array) => void;
  /** Holds the start of a line whose end is yet to come. */
  #partial = new Uint8Array(64);
  #partialLength = 0;
  /** Whether the last byte was a CR, whose LF may be the next. */
  #afterReturn = false;

  /** `onLines` gets bytes that finish with a line's ending, and must not keep them. */
  constructor(onLines: (lines: Uint8Array) => void) {
    this.#onLines = onLines;
  }

  /** Takes the next bytes of the file. */
  push(chunk: Uint8Array): void {
    // No line inside a piece can be too long, so only those that span pieces need measuring.
    for (let start = 0; start < chunk.length; start += MAX_LINE_BYTES) {
      const length = Math.min(MAX_LINE_BYTES, chunk.length - start);
      // Always a plain Uint8Array, so that a subclass does not slow the loops that read it.
      this.#split(new Uint8Array(chunk.buffer, chunk.byteOffset + start, length));
    }
  }

  /** Hands over a last line that has no ending. */
  end(): void {
    if (this.#partialLength > 0) this.#flush();
  }

  #split(piece: Uint8Array): void {
    let start = this.#afterReturn && piece[0] === LF ? 1 : 0;
    this.#afterReturn = piece[piece.length - 1] === CR;
    const end = Math.max(start, piece.findLastIndex(endsLine) + 1);
    if (end > start && this.#partialLength > 0) {
      const ending = piece.findIndex(endsLine);
      this.#hold(piece.subarray(0, ending));
      this.#flush();
      start = ending + (piece[ending] === CR && piece[ending + 1] === LF ? 2 : 1);
    }
    if (end > start) this.#onLines(piece.subarray(start, end));
    this.#hold(piece.subarray(end));
  }

  #hold(bytes: Uint8Array): void {
    const length = this.#partialLength + bytes.length;
    if (length > MAX_LINE_BYTES) {
      throw new FlowError(
        'TOO_LARGE',
        `The line is too long: the limit is ${MAX_LINE_BYTES} bytes.`,
      );
    }
    if (length >= this.#partial.length) {
      const larger = new Uint8Array(2 * length);
      larger.set(this.#partial);
      this.#partial = larger;
    }
    this.#partial.set(bytes, this.#partialLength);
    this.#partialLength = length;
  }

  #flush(): void {
    this.#partial[this.#partialLength] = LF;
    this.#onLines(this.#partial.subarray(0, this.#partialLength + 1));
    this.#partialLength = 0;
  }
}
