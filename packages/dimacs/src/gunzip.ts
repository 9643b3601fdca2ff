import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';
import { parseError } from './messages.js';

/** zlib's way to ask for a gzip header and the largest window. */
const GZIP_WINDOW_BITS = 16 + 15;

/** The most that is unpacked at a time, however well the data was compressed. */
const CHUNK_BYTES = 2 ** 16;

const DAMAGED = 'The gzip data is damaged or cut short: fetch or compress the file again.';

const TRAILING = 'The gzip data is followed by other bytes, which were ignored.';

/** How many bytes mark the start of a member. */
const MAGIC_BYTES = 2;

/**
 * Unpacks gzip and checks its sums. A file may be several members one after another, as `cat` and
 * `bgzip` make it, with zeros after any of them. `DecompressionStream` refuses both. Any other bytes
 * after a member end the file, with a warning, as they do for gzip itself.
 */
export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
  onWarning?: (warning: string) => void,
): AsyncGenerator<Uint8Array, void> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  let isInMember = false;
  for await (const chunk of chunks) {
    stream.input = chunk;
    stream.next_in = 0;
    // Output that was full may have more behind it, even when the input is used up.
    while (stream.next_in < chunk.length || (isInMember && stream.avail_out === 0)) {
      if (!isInMember && chunk[stream.next_in] === 0) {
        stream.next_in++;
        continue;
      }
      if (stream.avail_out === 0) {
        stream.output = new Uint8Array(CHUNK_BYTES);
        stream.next_out = 0;
        stream.avail_out = CHUNK_BYTES;
      }
      const start = stream.next_out;
      stream.avail_in = chunk.length - stream.next_in;
      const status = zlibInflate(stream, Z_NO_FLUSH);
      isInMember = status !== Z_STREAM_END;
      if (!isInMember) zlibInflateReset(stream);
      else if (status !== Z_OK && status !== Z_BUF_ERROR) {
        // The first member is known to start well.
        if (stream.total_in <= MAGIC_BYTES) return onWarning?.(TRAILING);
        throw parseError(DAMAGED);
      }
      if (stream.next_out > start) yield stream.output.subarray(start, stream.next_out);
    }
  }
  if (isInMember && stream.total_in >= MAGIC_BYTES) throw parseError(DAMAGED);
  if (isInMember) onWarning?.(TRAILING);
}
