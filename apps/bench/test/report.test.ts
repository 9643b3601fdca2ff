import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatRatio, formatTiming, table } from '../src/report/cells.js';
import { drawRatios } from '../src/report/chart.js';
import { describeOrigin, PAGES, replaceSection } from '../src/report/page.js';
import { describeRatios } from '../src/report/verdict.js';
import { SECTIONS } from '../src/sections/catalogue.js';

const timing = (ms, runs = 4) => ({ ms, firstMs: ms, runs, timedOut: runs === 0 });
const bar = (name, ratio, isBound = false) => ({
  name,
  peer: 'LEMON',
  ratio,
  firstRatio: 2 * ratio,
  label: `${ratio}×`,
  isBound,
});

describe('the page', () => {
  it('changes only between the markers of one section', () => {
    const page = 'a\n<!-- bench:x -->old<!-- /bench:x -->\n<!-- bench:xy -->kept<!-- /bench:xy -->';
    expect(replaceSection(page, 'x', '$& new')).toBe(page.split('old').join('\n\n$& new\n\n'));
    expect(() => replaceSection(page, 'y', '')).toThrow(/no place for y/);
  });

  it('names the machine under a section only if it is another', () => {
    const page = 'On <!-- machine -->mine<!-- /machine -->.';
    expect(describeOrigin(page, 'bench', 'mine')).toBe('Measured by `bench`.');
    expect(describeOrigin(page, 'bench', 'yours')).toBe('Measured by `bench` on yours.');
  });

  it('has a place for every section', () => {
    const places = PAGES.flatMap((page) => [
      ...readFileSync(page, 'utf8').matchAll(/<!-- \/bench:(\S+) -->/g),
    ]);
    expect(places.map(([, name]) => name).sort()).toEqual(Object.keys(SECTIONS).sort());
  });
});

describe('a table', () => {
  it('shows a time-out as a bound, never as a time', () => {
    expect(formatTiming(timing(10_000, 0))).toBe('over 10 s');
    expect(formatRatio(timing(10_000, 0), timing(500))).toBe('over 20.00×');
    expect(formatRatio(timing(500), timing(10_000, 0))).toBe('under 0.050×');
    expect(formatRatio(timing(10_000, 0), timing(10_000, 0))).toBe('–');
  });

  it('explains the mark on a time from a single run', () => {
    expect(table([{ time: formatTiming(timing(1234, 1)) }])).toMatch(
      /1,230 ms †.*† Fewer than 4 runs/s,
    );
  });
});

describe('the ratios', () => {
  const bars = [bar('comb', 0.125), bar('matching', 2), bar('ak', 4)];

  it('are summed up by their geometric mean and every loss', () => {
    expect(describeRatios(bars)).toEqual([
      expect.stringMatching(/first call takes \*\*2.00\*\*.*later calls take \*\*1.00\*\*/),
      'Later calls lose on 2 of the 3 problems: ak (4× LEMON); matching (2× LEMON).',
    ]);
    expect(describeRatios([...bars, bar('grid-2d', 9, true)])[0]).toMatch(/unknown/);
  });

  it('are drawn with a loss as long as the equal win', () => {
    const svg = drawRatios([bar('comb', 0.25), bar('ak', 4)], ['a <machine>']);
    const widths = [...svg.matchAll(/<rect[^>]* width="([\d.]+)"/g)].map(([, width]) =>
      Number(width),
    );
    expect(widths).toEqual([expect.closeTo(widths[1]), expect.closeTo(widths[0])]);
    expect(svg).toContain('4× LEMON');
    expect(svg).toContain('a &lt;machine&gt;');
  });
});
