import { peek } from '@preflow/core/internal';
import { gunzipIfNeeded } from '@preflow/dimacs';
import { checkOptions } from './check-options.js';
import type { Doubt } from './doubts.js';
import { toChunks } from './input/chunks.js';
import { HEAD_BYTES, toHead } from './input/detect.js';
import type { Input, ReadOptions } from './options.js';
import type { Source } from './reader.js';

/** Opens an input, hands it to `read`, and closes it whatever comes of that. */
export async function withSource<T>(
  input: Input,
  options: ReadOptions,
  read: (source: Source) => Promise<T>,
): Promise<T> {
  checkOptions(options);
  const bytes = toChunks(input, options);
  const doubts: Doubt[] = [];
  try {
    const unpacked = gunzipIfNeeded(bytes, (warning) => doubts.push(['worded', warning]));
    const [start, chunks] = await peek(unpacked, HEAD_BYTES);
    // A string is decoded already, whatever encoding it declares.
    const settings = typeof input === 'string' ? { ...options, encoding: 'utf-8' } : options;
    const context = { options: settings, doubts, purpose: 'network' } as const;
    const result = await read({ head: toHead(start), chunks, ...context });
    options.signal?.throwIfAborted();
    return result;
  } catch (error) {
    // Decompression may report an abort as a broken stream.
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    void bytes.return(undefined);
  }
}
