import { scaled, stage } from '../instances/make.js';
import { GRID_KINDS } from '../instances/real/catalogue.js';
import { inNode, inNodeOnce } from '../measure/entrants.js';
import { race, time } from '../measure/race.js';
import { formatCount, formatNumber, formatRatio, formatTiming, table } from '../report/cells.js';
import { describeSpread } from '../report/verdict.js';
import { peerDriver } from '../rivals/peers.js';
import type { Settings } from '../settings.js';
import { LEVELS } from '../tasks/grid.js';
import { describeSkipped, publicProblems } from './real.js';
import { duel, type Row } from './rows.js';
import { PATIENCE, type Section } from './section.js';

/** What implied arcs save. */
export const grid: Section = {
  summary: 'gridCut against Boykov–Kolmogorov on the pictures and the volume',
  async run(settings) {
    const skipped: string[] = [];
    const rows: Row[] = [];
    const ratios: number[] = [];
    const problems = GRID_KINDS.filter((kind) => settings.problems?.includes(kind) ?? true);
    for (const { name, build } of publicProblems({ ...settings, problems }, skipped)) {
      const instance = build();
      const { shape = [] } = instance;
      const file = stage(instance);
      const entrants = [
        inNode('gridCut', 'cutGrid', { file, shape, doubles: false }),
        ...peerDriver('bk', 'solve', file, settings),
        inNode('gridCut in doubles', 'cutGrid', { file, shape, doubles: true }),
        inNode('minCut', 'freshCut', { file }),
      ];
      const [ours, ...others] = await race(name, entrants, settings.timeout);
      const [doubles, listed] = others.splice(-2);
      const peer = others.at(0);
      ratios.push(peer && !peer.timedOut && !ours.timedOut ? ours.ms / peer.ms : NaN);
      rows.push({
        problem: name,
        cells: formatCount(instance.source),
        'first call': formatTiming({ ...ours, ms: ours.firstMs }),
        'later calls': formatTiming(ours),
        'in doubles': formatTiming(doubles),
        '`minCut`': formatTiming(listed),
        'Boykov–Kolmogorov': formatTiming(peer),
        'later ratio': formatRatio(ours, peer),
      });
    }
    const notes = skipped.length > 0 ? [describeSkipped(skipped)] : [];
    return {
      lead: describeSpread('A later call of `gridCut`', ratios, 'Boykov–Kolmogorov'),
      text: [table(rows), ...notes].join('\n\n'),
    };
  },
};

/** The memory of a large volume. */
export const volume: Section = {
  summary: 'the time and memory of gridCut on 500×500×100 cells',
  async run(settings) {
    const shape = [sideOf(500, settings), sideOf(500, settings), 100];
    const cells = shape.reduce((product, side) => product * side);
    const measure = (name: string, idle: boolean): ReturnType<typeof time> =>
      time('volume', inNodeOnce(name, 'cutBall', { shape, idle }), PATIENCE * settings.timeout, 0);
    const [before, after] = [await measure('costs alone', true), await measure('gridCut', false)];
    const bytes = Number(after.peakBytes) - Number(before.peakBytes);
    const row = {
      shape: shape.join(' × '),
      cells: formatCount(cells),
      time: formatTiming({ ...after, ms: after.timedOut ? after.ms : after.ms - before.ms }),
      'bytes a cell': formatNumber(bytes / cells),
    };
    return { text: table([row]) };
  },
};

/** What the grid saves in a labelling. */
export const expansion: Section = {
  summary: 'alphaExpansion against the same moves through minCut',
  async run(settings) {
    const input = { side: sideOf(256, settings), seed: settings.seed };
    const entrants = [
      inNode('`alphaExpansion`', 'expand', input),
      inNode('through `minCut`', 'expandByMinCut', input),
    ];
    const times = await duel('restoring', entrants, PATIENCE * settings.timeout);
    const size = `${input.side} × ${input.side}`;
    return { text: table([{ picture: size, labels: String(LEVELS), ...times }]) };
  },
};

function sideOf(full: number, settings: Settings): number {
  return Math.round(Math.sqrt(scaled(full * full, settings, 9)));
}
