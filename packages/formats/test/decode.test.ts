import { describe, expect, test } from 'vitest';
import { type Doubt, wordDoubts } from '../src/doubts.js';
import { readText } from '../src/input/decode.js';
import { inPieces } from './helpers.js';

/** Longer than what is looked at first, so that the rest really comes in pieces. */
const START = `${'x'.repeat(300)}\r\n`;
const latin = (text: string) => Buffer.from(START + text, 'latin1');

describe.each([1, 2, 3, 1000])('text in chunks of %i bytes', (size) => {
  async function read(bytes: Uint8Array, encoding?: string) {
    const doubts: Doubt[] = [];
    const text = await readText(inPieces(bytes, size), { options: { encoding }, doubts });
    return [text.slice(START.length - 1), ...wordDoubts(doubts)];
  }

  test('has whole characters, line feeds alone, and no Ctrl-Z at its end', async () => {
    const text = `${START}é😀\r\n\ufffd\r\r\n\x1a\r\nz\x1a\r\n`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le')]) {
      expect(await read(bytes)).toEqual(['é😀\n\ufffd\n\n\x1a\nz']);
    }
  });

  test('falls back on Windows-1252 with no byte lost, and names the line', async () => {
    expect(await read(latin('a\r\n\xe9\x80b\r\xe9'))).toEqual([
      'a\né€b\né',
      expect.stringMatching(/^Line 3 .*Windows-1252/),
    ]);
    expect((await read(latin('caf\xe9')))[0]).toBe('café');
  });

  test('is refused in two encodings, whichever comes first', async () => {
    await expect(read(latin('\xc3\xa9\r\n\xe9\n'))).rejects.toMatchObject({ line: 3 });
    await expect(read(latin('\xe9\r\n\xc3\xa9\n'))).rejects.toMatchObject({ line: 2 });
  });
});

test.each([
  ['latin-1', '\xe9\x80', 'é€'],
  ['Latin_1', '\xe9', 'é'],
  ['ISO8859_1', '\xe9', 'é'],
  ['latin-2', '\xa3', 'Ł'],
  ['latin-9', '\xa4', '€'],
  ['cp-1251', '\xc0', 'А'],
  ['mac_roman', '\x8e', 'é'],
  ['cp932', '\x82\xa0', 'あ'],
  ['utf-8-sig', '\xc3\xa9', 'é'],
  ['utf_16_le', '\x42\x30', 'あ'],
])('%s names an encoding', async (encoding, bytes, text) => {
  expect(
    await readText(inPieces(Buffer.from(bytes, 'latin1'), 9), {
      options: { encoding },
      doubts: [],
    }),
  ).toBe(text);
});
