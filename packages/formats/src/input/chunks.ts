import { describeValue, FlowError } from '@preflow/core';
import { drain, type Source } from '@preflow/core/internal';
import type { Input, ReadOptions } from '../options.js';
import { createPacer } from './pacer.js';

/** The largest chunk passed on, so that progress and aborts are seen within one large array. */
const CHUNK_BYTES = 1 << 20;

/** A file's bytes, in pieces. */
export type Chunks = AsyncIterable<Uint8Array>;

function open(input: Input): { source: Source<Uint8Array>; total?: number } {
  if (typeof input === 'string') return open(new TextEncoder().encode(input));
  if (ArrayBuffer.isView(input)) return { source: [input], total: input.length };
  if (input instanceof Blob) return { source: input.stream(), total: input.size };
  if (input instanceof ReadableStream || Symbol.asyncIterator in Object(input))
    return { source: input };
  const fault = `The input is ${describeValue(input)}: it must be a string, a Uint8Array, a Blob or a stream of bytes.`;
  throw new FlowError('INVALID_OPTION', fault);
}

/** The bytes of any input, with no copy. It reports progress and obeys the signal. */
export async function* toChunks(input: Input, options: ReadOptions): AsyncGenerator<Uint8Array> {
  const { source, total } = open(input);
  const pace = createPacer(options);
  let done = 0;
  for await (const bytes of drain(source, options.signal)) {
    if (!ArrayBuffer.isView(bytes)) {
      throw new FlowError('INVALID_OPTION', 'The input stream must give bytes, as Uint8Array.');
    }
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const chunk = bytes.subarray(start, start + CHUNK_BYTES);
      yield chunk;
      done += chunk.length;
      await pace({ phase: 'read', done, total });
    }
  }
}
