/** About how many characters go into a chunk: few writes, and yet little memory. */
const CHUNK_LENGTH = 1 << 16;

/**
 * UTF-8, in chunks that are made as they are asked for.
 *
 * @inline
 */
export type Bytes = Iterable<Uint8Array<ArrayBuffer>>;

/** Joins small pieces of text into chunks of UTF-8. */
export function* encode(pieces: Iterable<string>): Generator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_LENGTH) continue;
    yield encoder.encode(text);
    text = '';
  }
  if (text !== '') yield encoder.encode(text);
}
