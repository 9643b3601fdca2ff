import { describeValue, FlowError } from '@preflow/core';
import { drain, peek } from '@preflow/core/internal';

/** A file's bytes, cut anywhere: a web stream, a Node stream, or any iterable of chunks. */
export type Chunks = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Whether these are the first bytes of gzip data. */
export function isGzip(start: ArrayLike<number>): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** The bytes of a whole file or of a chunk, with text as UTF-8. */
export function toBytes(data: unknown): Uint8Array {
  if (typeof data === 'string') return new TextEncoder().encode(data);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw new FlowError(
    'INVALID_OPTION',
    `The data is ${describeValue(data)}: it must be a string or a Uint8Array.`,
  );
}

/**
 * Yields the bytes of a file, decompressed if they start as gzip does. Damaged gzip is a `PARSE`
 * error, and an error of the input passes through. Stopping early closes the input.
 *
 * @param onWarning - Is told of bytes after the end of the gzip data, which are ignored.
 */
export async function* gunzipIfNeeded(
  chunks: Chunks,
  onWarning?: (warning: string) => void,
): AsyncGenerator<Uint8Array, void> {
  const [start, whole] = await peek(iterate(chunks), 2);
  // Loaded only now, so that a plain file does not wait for it.
  yield* isGzip(start) ? (await import('./gunzip.js')).gunzip(whole, onWarning) : whole;
}

async function* iterate(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const methods = (typeof chunks === 'object' && !ArrayBuffer.isView(chunks) && chunks) || {};
  if (!['getReader', Symbol.asyncIterator, Symbol.iterator].some((name) => name in methods)) {
    throw new FlowError(
      'INVALID_OPTION',
      'The input must be a stream or an iterable of Uint8Array chunks. For a whole text or its bytes, pass [data].',
    );
  }
  for await (const chunk of drain(chunks)) yield toBytes(chunk);
}
