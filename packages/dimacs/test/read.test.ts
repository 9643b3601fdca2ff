import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parseDimacs, readDimacs } from '../src/index.js';
import { arcsOf, chop, CLEAN, failure } from './support.js';

const clean = parseDimacs(CLEAN);

describe('a clean file', () => {
  it('gives its arcs in order, with nodes counted from 0', () => {
    expect(clean).toMatchObject({ source: 0, sink: 3, exact: true, warnings: [] });
    expect(clean.network.nodeCount).toBe(4);
    expect(arcsOf(clean.network)).toEqual([
      [0, 1, 30],
      [0, 2, 20],
      [1, 2, 12],
      [1, 3, 10],
      [2, 3, 35],
    ]);
  });

  it('gives a set for several n lines, and nothing for none', () => {
    expect(parseDimacs('p max 4 0\nn 2 s\nn 1 s\nn 2 s')).toMatchObject({
      source: [1, 0],
      sink: undefined,
    });
  });
});

describe('a file from the wild', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  it.each(
    Object.entries({
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'a byte-order mark': `\ufeff${CLEAN}`,
      'a byte-order mark before the header': `\ufeff${CLEAN.slice(CLEAN.indexOf('p max'))}`,
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
      'unmarked UTF-16': utf16(CLEAN),
      'unmarked big-endian UTF-16': utf16(CLEAN).swap16(),
      'a Latin-1 comment': Buffer.from(`c café\n${CLEAN}`, 'latin1'),
      tabs: CLEAN.replaceAll(' ', '\t'),
      'no-break spaces': CLEAN.replaceAll(' ', '\u00a0'),
      'padding and indentation': CLEAN.replaceAll(' ', '    ').replaceAll('\n', ' \n\t '),
      capitals: CLEAN.toUpperCase(),
      'blank lines and comments': CLEAN.replaceAll('\n', '\n\nc\nc-----\n# a 1 2 3\n'),
      'comments at the ends of lines': CLEAN.replaceAll('\n', ' c a 1 2 3\n'),
      'no final newline': CLEAN.trimEnd(),
      'Ctrl-Z on its own line': `${CLEAN}\x1a`,
      'Ctrl-Z after the last digit': `${CLEAN.trimEnd()}\x1a\x1a`,
      'n lines last': `${CLEAN.replace(/^n.*\n/gm, '')}n 4 t\nn 1 s\n`,
      'leading zeros': CLEAN.replace(/\d+/g, '000000000000000$&'),
      'other notations': CLEAN.replace('30', '3E1').replace('20', '+20.0').replace('12', '24/2'),
    }),
  )('reads as the clean one with %s', async (_, data) => {
    expect(parseDimacs(data)).toEqual(clean);
    expect(await readDimacs(chop(data, 1))).toEqual(clean);
  });

  it.each([
    [CLEAN.replace('4 5', '4 9'), /^Line 2: .* 9 arcs, but the file has 5\. It may be cut short/],
    [CLEAN.replace('4 5', '4 1'), /^Line 2: .* 1 arc, but the file has 5/],
    [CLEAN.replace('max ', ''), /^Line 2: "p 4 5" lacks the word "max"/],
    [`${CLEAN}s 5`, /^Line 10: "s 5" .* ignored\./],
    [`${CLEAN}s 5\nf 1 2 3\nf 1 3 2`, /^Line 10: "s 5" .* ignored, with 2 more such lines/],
  ])('is read with a warning that gives the facts (%#)', (text, warning) => {
    expect(parseDimacs(text)).toEqual({ ...clean, warnings: [expect.stringMatching(warning)] });
  });
});

describe('a broken file', () => {
  it.each([
    ['', 1, /empty/],
    ['c\n\nc nothing\n', 3, /no problem in it/],
    ['from,to,capacity', 1, /Expected "p max NODES ARCS" first, but found "from,to,capacity"/],
    ['a 1 2 3\np max 2 1', 1, /Expected "p max/],
    ['c\np min 4 5', 2, /minimum-cost/],
    ['p edge 4 5', 1, /"p edge" starts another kind/],
    ['p', 1, /cut short/],
    ['p max 4', 1, /cut short/],
    ['p max -4 5', 1, /node count is "-4"/],
    ['p max 4 many', 1, /arc count is "many"/],
    [`${CLEAN}p max 4 5`, 10, /second "p" line, after line 2/],
    [`${CLEAN}a 1 2`, 10, /"a 1 2" is cut short: expected "a TAIL HEAD CAPACITY"/],
    [`${CLEAN}a 1 2 0 5 7`, 10, /too many fields/],
    [`${CLEAN}a 1 2.5`, 10, /cut short/],
    [`${CLEAN}a 0 2 1`, 10, /tail "0" is out of range: nodes are numbered from 1 to 4/],
    [`${CLEAN}a 1 5 1`, 10, /head "5" is out of range/],
    [`${CLEAN}a 4294967297 2 1`, 10, /out of range/],
    [`${CLEAN}a 1.5 2 1`, 10, /tail is "1.5"/],
    [`${CLEAN}a 1 2 -3`, 10, /capacity "-3" is negative/],
    [`${CLEAN}a 1 2 1O`, 10, /capacity "1O" is not a number/],
    [`${CLEAN}n 9 s`, 10, /source "9" is out of range/],
    [`${CLEAN}n 2 x`, 10, /role is "x"/],
    [`${CLEAN}e 1 2`, 10, /"e 1 2" is no DIMACS line/],
  ])('is refused by line and cause (%#)', async (text, line, cause) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const data = text.replaceAll('\n', ending);
      expect(() => parseDimacs(data)).toThrow(failure('PARSE', cause, line));
      await expect(readDimacs(chop(data, 1))).rejects.toThrow(
        failure('PARSE', `^Line ${line}: `, line),
      );
    }
  });

  it('may not make one node both terminals', () => {
    expect(() => parseDimacs(`${CLEAN}n 1 t`)).toThrow(failure('SOURCE_IS_SINK', /Node 1 /, 10));
  });
});

describe('the limits', () => {
  it.each([
    ['p max 200000001 1', 1],
    ['p max 2 1000000001', 1],
    [`p max ${'9'.repeat(400)} 1`, 1],
    [`${CLEAN}a 1 2 ${' '.repeat(2 ** 20)} 3\n`, 10],
    [`${CLEAN}c ${'x'.repeat(2 ** 20)}\n`, 10],
  ])('give TOO_LARGE at the line that passes one (%#)', (text, line) => {
    expect(() => parseDimacs(text)).toThrow(failure('TOO_LARGE', /limit/, line));
  });

  it('allow a line of exactly a megabyte', () => {
    expect(parseDimacs(`${'c'.repeat(2 ** 20)}\r\n${CLEAN}`)).toEqual(clean);
  });

  it('end a line that never does', async () => {
    function* endless() {
      for (;;) yield new Uint8Array(4096).fill(49);
    }
    await expect(readDimacs(endless())).rejects.toThrow(failure('TOO_LARGE', /too long/, 1));
  });

  it.each([0, 19_999, 20_000, 1e9])(
    'keep memory in step with the arcs when the header says %i',
    (count) => {
      const capacities = Float64Array.from({ length: 20_000 }, (_, arc) => arc);
      const lines = Array.from(capacities, (capacity) => `a 1 2 ${capacity}\n`);
      const { network } = parseDimacs(`p max 200000000 ${count}\n${lines.join('')}`);
      expect(network.capacities).toEqual(capacities);
      expect(network.capacities.buffer.byteLength).toBeLessThanOrEqual(
        (count === 20_000 ? 1 : 4) * capacities.byteLength,
      );
    },
  );
});

const data = new URL('../../../../shared/data/', import.meta.url);
const hasData = existsSync(data);
if (!hasData) process.stderr.write('Skipped the published files: ../shared/data is absent.\n');

describe.skipIf(!hasData)('the published files in ../shared/data', () => {
  it('have the sizes that their manifest gives', () => {
    const manifest = JSON.parse(readFileSync(new URL('manifest.json', data), 'utf8'));
    expect(manifest.length).toBeGreaterThan(0);
    for (const { file, nodes, arcs } of manifest) {
      const { network } = parseDimacs(readFileSync(new URL(file, data)));
      expect([file, network.nodeCount, network.tails.length]).toEqual([file, nodes, arcs]);
    }
  });
});

describe('a failed allocation', () => {
  it('is TOO_LARGE, at the line that needed the room', () => {
    vi.stubGlobal('Float64Array', function (length) {
      if (length > 0) throw new RangeError('Array buffer allocation failed');
      return [];
    });
    onTestFinished(() => vi.unstubAllGlobals());
    expect(() => parseDimacs(CLEAN)).toThrow(failure('TOO_LARGE', /not enough memory/, 5));
  });
});
