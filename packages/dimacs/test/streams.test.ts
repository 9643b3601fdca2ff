import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { gunzipIfNeeded, parseDimacs, readDimacs } from '../src/index.js';
import { bytesOf, chop, CLEAN, failure } from './support.js';

const clean = parseDimacs(CLEAN);
const gzipped = gzipSync(CLEAN);

describe.each([
  ['text', bytesOf(CLEAN)],
  ['gzip', gzipped],
])('a stream of %s', (_, bytes) => {
  it('is read from a web stream, a Node stream or an iterable', async () => {
    for (const input of [
      new Blob([bytes]).stream(),
      Readable.from(chop(bytes, 7)),
      chop(bytes, 1),
    ]) {
      expect(await readDimacs(input)).toEqual(clean);
    }
  });

  it('may reuse its buffer, and may yield empty chunks', async () => {
    function* reusing() {
      const buffer = Buffer.alloc(1);
      for (const byte of bytes) yield* [buffer.subarray(0, 0), buffer.fill(byte)];
    }
    expect(await readDimacs(reusing())).toEqual(clean);
  });

  it('passes its own error through', async () => {
    const error = new Error('disk gone');
    function* failing() {
      yield bytes.subarray(0, 20);
      throw error;
    }
    await expect(readDimacs(failing())).rejects.toBe(error);
  });
});

describe('a stream', () => {
  it.each([bytesOf, gzipSync])('is cancelled when a line is refused (%#)', async (encode) => {
    const cancel = vi.fn();
    const pull = (controller) => controller.enqueue(encode('nonsense\n'.repeat(1000)));
    await expect(readDimacs(new ReadableStream({ pull, cancel }))).rejects.toThrow(
      failure('PARSE', /nonsense/, 1),
    );
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), { timeout: 60_000 });
  });

  it.each([undefined, 5, CLEAN, bytesOf(CLEAN), {}])(
    'is told from other input (%#)',
    async (input) => {
      await expect(readDimacs(input)).rejects.toThrow(
        failure('INVALID_OPTION', /must be a stream/),
      );
    },
  );
});

describe('gzip', () => {
  it('is refused when cut short or damaged', async () => {
    const damaged = Uint8Array.from(gzipped);
    damaged[damaged.length - 6] ^= 1;
    for (const bytes of [gzipped.subarray(0, 2), gzipped.subarray(0, -3), damaged]) {
      await expect(readDimacs([bytes])).rejects.toThrow(
        failure('PARSE', /^Line \d+: The gzip data/),
      );
    }
  });

  it.each([1, 7, 1e6])(
    'may be several members and padded with zeros (chunks of %i)',
    async (size) => {
      const members = [CLEAN.slice(0, 40), '', CLEAN.slice(40)].map((part) => gzipSync(part));
      const zeros = Buffer.alloc(512);
      for (const parts of [members, [gzipped, zeros], members.flatMap((part) => [part, zeros])]) {
        expect(await readDimacs(chop(Buffer.concat(parts), size))).toEqual(clean);
      }
    },
  );

  it('ends with a warning where anything else follows it', async () => {
    const { network } = await readDimacs([gzipped]);
    for (const rest of [bytesOf('a 1 2 5\n'), Uint8Array.of(0, 0, 7), Uint8Array.of(0x1f, 1, 2)]) {
      expect(await readDimacs([gzipped, rest])).toMatchObject({
        network,
        warnings: [expect.stringContaining('other bytes')],
      });
    }
  });

  it('is refused when a later member is cut short', async () => {
    await expect(readDimacs([gzipped, gzipped.subarray(0, 30)])).rejects.toThrow(
      failure('PARSE', /gzip data/),
    );
  });

  it.each([2 ** 16, 3_000_001])('unpacks %i bytes in small chunks', async (length) => {
    const sizes = [];
    for await (const chunk of gunzipIfNeeded([gzipSync(Buffer.alloc(length))]))
      sizes.push(chunk.length);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(length);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 16);
  });

  it('is named by the reader that cannot wait for it', () => {
    expect(() => parseDimacs(gzipped)).toThrow(failure('PARSE', /readDimacs/, 1));
  });

  it.each([[[]], [[0x1f]], [[0x1f, 0x8c, 3]]])('is not suspected in %j', async (bytes) => {
    const output = [];
    for await (const chunk of gunzipIfNeeded(chop(Uint8Array.from(bytes), 1)))
      output.push(...chunk);
    expect(output).toEqual(bytes);
  });
});
