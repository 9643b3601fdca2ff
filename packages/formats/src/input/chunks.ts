import { describeValue, FlowError } from '@preflow/core';
import type { Input, ReadOptions } from '../options.js';
import { createPacer } from './pacer.js';

/** The largest chunk passed on, so that progress and aborts are seen within one large array. */
const CHUNK_BYTES = 1 << 20;

/** A file's bytes, in pieces. */
export type Chunks = AsyncIterable<Uint8Array>;

/** Not every browser's streams are async iterable. */
function iterateStream(stream: ReadableStream<Uint8Array>): AsyncIterator<Uint8Array, unknown> {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    return: async () => ({ done: true, value: await reader.cancel() }),
  };
}

interface Source {
  readonly iterator: AsyncIterator<Uint8Array, unknown> | Iterator<Uint8Array, unknown>;
  readonly total?: number;
}

function open(input: Input): Source {
  if (typeof input === 'string') return open(new TextEncoder().encode(input));
  if (ArrayBuffer.isView(input)) return { iterator: [input].values(), total: input.length };
  if (input instanceof Blob) return { iterator: iterateStream(input.stream()), total: input.size };
  if (input instanceof ReadableStream) return { iterator: iterateStream(input) };
  if (Symbol.asyncIterator in Object(input)) return { iterator: input[Symbol.asyncIterator]() };
  throw new FlowError(
    'INVALID_OPTION',
    `The input is ${describeValue(input)}: it must be a string, a Uint8Array, a Blob or a stream of bytes.`,
  );
}

/** Waits for the work, but no longer than for the signal: a silent stream must not hold up an abort. */
function unlessAborted<T>(work: T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (signal === undefined) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

/** The bytes of any input, with no copy. It reports progress and obeys the signal. */
export async function* toChunks(input: Input, options: ReadOptions): AsyncGenerator<Uint8Array> {
  const { iterator, total } = open(input);
  const pace = createPacer(options);
  let done = 0;
  try {
    for (;;) {
      const next = await unlessAborted(iterator.next(), options.signal);
      if (next.done) return;
      if (!ArrayBuffer.isView(next.value)) {
        throw new FlowError('INVALID_OPTION', 'The input stream must give bytes, as Uint8Array.');
      }
      for (let start = 0; start < next.value.length; start += CHUNK_BYTES) {
        const chunk = next.value.subarray(start, start + CHUNK_BYTES);
        yield chunk;
        done += chunk.length;
        await pace({ phase: 'read', done, total });
      }
    }
  } finally {
    // Not awaited: a source that waits for data closes only when that comes.
    Promise.resolve(iterator.return?.()).catch(() => undefined);
  }
}

/** The pieces as one array. */
export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let end = 0;
  for (const piece of pieces) {
    whole.set(piece, end);
    end += piece.length;
  }
  return whole;
}

/** The first `size` bytes or all if there are fewer, and the whole input again from its start. */
export async function peek(input: Chunks, size: number): Promise<[Uint8Array, Chunks]> {
  const iterator = input[Symbol.asyncIterator]();
  const pieces: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const next = await iterator.next();
    if (next.done) break;
    // A copy, since a source may fill the same buffer again.
    pieces.push(new Uint8Array(next.value));
    length += next.value.length;
  }
  const head = concat(pieces);
  async function* replay(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.subarray(0, size), replay()];
}
