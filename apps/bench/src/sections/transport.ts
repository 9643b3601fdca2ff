import { scaled } from '../instances/make.js';
import { makeBatch, type MarginKind } from '../instances/matrices.js';
import { stageBatch } from '../instances/matrix-file.js';
import { inNode } from '../measure/entrants.js';
import { race } from '../measure/race.js';
import { formatCount, formatRatio, formatTiming, table } from '../report/cells.js';
import { describeSpread } from '../report/verdict.js';
import { pythonPeer } from '../rivals/python.js';
import type { Row } from './rows.js';
import type { Section } from './section.js';

const TABLES: [rows: number, columns: number, margins: MarginKind][] = [
  [1000, 1000, 'random'],
  [1000, 1000, 'equal'],
  [700, 1500, 'equal'],
  [300, 3000, 'random'],
  [2000, 2000, 'random'],
];

/** Dense transport in doubles, which is the earth mover's distance between two sets of points. */
export const transport: Section = {
  summary: 'transport against POT',
  async run(settings) {
    const rows: Row[] = [];
    const ratios: number[] = [];
    for (const [fullHeight, fullWidth, weights] of TABLES) {
      const [height, width] = [scaled(fullHeight, settings), scaled(fullWidth, settings)];
      const batch = makeBatch(['distances in a square', height, width], 1, settings.seed, weights);
      const file = stageBatch(batch);
      const size = `${formatCount(height)} × ${formatCount(width)}`;
      const entrants = [inNode('preflow', 'ship', { file }), ...pythonPeer('pot', file, settings)];
      const [ours, ...theirs] = await race(`${size}, ${weights}`, entrants, settings.timeout);
      const peer = theirs.at(0);
      ratios.push(peer && !peer.timedOut && !ours.timedOut ? ours.ms / peer.ms : NaN);
      rows.push({
        size,
        weights,
        'first call': formatTiming({ ...ours, ms: ours.firstMs }),
        'later calls': formatTiming(ours),
        POT: formatTiming(peer),
        'later ratio': formatRatio(ours, peer),
      });
    }
    return { lead: describeSpread('A later call', ratios, 'POT'), text: table(rows) };
  },
};
