import { guardMemory } from '@preflow/core';
import { concat, markedEncoding, peek } from '@preflow/core/internal';
import { type ReadOptions, settingName } from '../options.js';
import type { Context } from '../reader.js';
import { lineAt, lineError, tooLarge } from '../text.js';
import type { Chunks } from './chunks.js';
import { declaredEncoding, standardEncoding } from './encoding.js';
import { checkHeap } from './heap.js';

/** The largest file other than DIMACS: just below the longest string that V8 makes. */
export const MAX_TEXT_BYTES = 500_000_000;

/** Two bytes for each character, and a second copy while the pieces are joined. */
const HEAP_PER_BYTE = 4;

/** How much of a file's start may name its encoding. */
const DECLARATION_BYTES = 200;

/** What a decoder puts in place of bytes that mean nothing in its encoding. */
const REPLACEMENT = '\ufffd';

/** The end of a piece that the next may change: half of a CRLF, or DOS's Ctrl-Z if nothing follows. */
// eslint-disable-next-line no-control-regex
const OPEN_END = /(\x1a\r?\n?|\r)?$/;

/** Takes the next bytes, or none at the end of the file. `lineAfter` tells where a text would end. */
type Decode = (bytes: Uint8Array | undefined, lineAfter: (text: string) => number) => string;

/** Decodes in a known encoding. With none it takes UTF-8, or Windows-1252 if that turns out wrong. */
function createDecoder(known: string | undefined, { options, doubts }: Context): Decode {
  const encoding = standardEncoding(known ?? 'utf-8', options);
  const fault = `some bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or give its encoding with ${settingName(options, 'encoding')}.`;
  const lenient = new TextDecoder(encoding);
  const strict = new TextDecoder(encoding, { fatal: true });
  let fallback: TextDecoder | undefined;
  // Where some letters are good UTF-8, a code page would spell one name in two ways.
  let isCertain = known !== undefined;
  let badLine = 0;
  // The start of a character that the last chunk cut, for as long as all before it is ASCII.
  let held: Uint8Array = new Uint8Array(0);

  return (bytes, lineAfter) => {
    const stream = bytes !== undefined;
    const text = lenient.decode(bytes, { stream });
    try {
      if (badLine === 0) strict.decode(bytes, { stream });
    } catch {
      badLine = lineAfter(text.slice(0, text.indexOf(REPLACEMENT)));
    }
    isCertain ||= (badLine === 0 ? /[\x80-\uffff]/ : /[\x80-\ufffc]/).test(text);
    if (isCertain && badLine === 0) return text;
    if (isCertain) throw lineError(badLine, fault);
    const unread = bytes && held.length === 0 ? bytes : concat(bytes ? [held, bytes] : [held]);
    held = new Uint8Array(unread.subarray(badLine === 0 ? text.length : unread.length));
    if (badLine === 0) return text;
    if (fallback === undefined) {
      fallback = new TextDecoder('windows-1252');
      doubts.push(['notUtf8', badLine]);
    }
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1, which has no € or Š.
    return fallback.decode(unread, { stream: true });
  };
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/**
 * Yields a file's text as it arrives, in pieces that end anywhere but inside a character. Every
 * line ends with a line feed alone. Nothing is kept, so there is no limit on the size.
 */
export async function* decodeText(input: Chunks, context: Context): AsyncGenerator<string, void> {
  const [head, chunks] = await peek(input, DECLARATION_BYTES);
  const known = markedEncoding(head) ?? context.options.encoding ?? declaredEncoding(head);
  const decode = createDecoder(known, context);
  let line = 1;
  let openEnd = '';
  const lineAfter = (text: string): number =>
    line + lineAt(withLineFeeds(openEnd + text), Infinity) - 1;
  for await (const bytes of chunks) {
    const raw = openEnd + decode(bytes, lineAfter);
    openEnd = OPEN_END.exec(raw.slice(-3))?.[0] ?? '';
    const text = withLineFeeds(raw.slice(0, raw.length - openEnd.length));
    line += lineAt(text, text.length) - 1;
    if (text !== '') yield text;
  }
  const last = withLineFeeds(openEnd + decode(undefined, lineAfter));
  // eslint-disable-next-line no-control-regex
  if (!/^(\x1a\n?)?$/.test(last)) yield last;
}

/** The same bytes, up to the limit on the size of a file. With a `heapLimit`, they must also fit that as text. */
export async function* limited(chunks: Chunks, options: ReadOptions = {}): Chunks {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_TEXT_BYTES)
      throw tooLarge(`The limit for this format is ${MAX_TEXT_BYTES / 1e6} MB.`);
    checkHeap(length * HEAP_PER_BYTE, options);
    yield chunk;
  }
}

/** A whole file as text, with every line end a line feed. */
export async function readText(chunks: Chunks, context: Context): Promise<string> {
  const pieces: string[] = [];
  for await (const piece of decodeText(limited(chunks, context.options), context))
    pieces.push(piece);
  return guardMemory('the file', () => pieces.join(''));
}
