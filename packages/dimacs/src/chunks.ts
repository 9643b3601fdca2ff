import { describeValue, FlowError } from '@preflow/core';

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
 */
export async function* gunzipIfNeeded(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const input = iterate(chunks);
  let start = new Uint8Array(0);
  while (start.length < 2) {
    const { done, value } = await input.next();
    if (done) break;
    const longer = new Uint8Array(start.length + value.length);
    longer.set(start);
    longer.set(value, start.length);
    start = longer;
  }
  async function* whole(): AsyncGenerator<Uint8Array, void> {
    try {
      yield start;
      yield* input;
    } finally {
      await input.return();
    }
  }
  yield* isGzip(start) ? gunzip(whole()) : whole();
}

async function* iterate(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const methods = (typeof chunks === 'object' && !ArrayBuffer.isView(chunks) && chunks) || {};
  if ('getReader' in methods) {
    yield* drain(chunks as ReadableStream<Uint8Array>);
  } else if (Symbol.asyncIterator in methods || Symbol.iterator in methods) {
    for await (const chunk of chunks as AsyncIterable<Uint8Array>) yield toBytes(chunk);
  } else {
    throw new FlowError(
      'INVALID_OPTION',
      'The input must be a stream or an iterable of Uint8Array chunks. For a whole text or its bytes, pass [data].',
    );
  }
}

/** Not every browser can iterate a stream. */
async function* drain(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield toBytes(next.value);
    }
  } finally {
    // Cancelling a failed stream only repeats the error that is already on its way.
    reader.cancel().catch(() => undefined);
  }
}

async function* gunzip(compressed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let inputFailure: { error: unknown } | undefined;

  // A failed write means that `readable` failed or was cancelled, which the reading side sees.
  const succeeds = (step: Promise<void>): Promise<boolean> =>
    step.then(
      () => true,
      () => false,
    );
  const feed = async (): Promise<boolean> => {
    try {
      for await (const chunk of compressed) {
        // A copy, since the input may reuse its buffer before the stream has read it.
        if (!(await succeeds(writer.write(chunk.slice())))) return false;
      }
      return await succeeds(writer.close());
    } catch (error) {
      inputFailure = { error };
      return succeeds(writer.abort(error));
    }
  };
  void feed();

  try {
    yield* drain(readable);
  } catch (cause) {
    if (inputFailure) throw inputFailure.error;
    const message = 'The gzip data is damaged or cut short: fetch or compress the file again.';
    throw new FlowError('PARSE', message, { cause });
  }
}
