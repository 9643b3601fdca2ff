import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { table } from '../report/cells.js';
import { describe, duel, type Row } from './rows.js';
import type { Section } from './section.js';

const EDGES = 1_000_000;

/** What the adapter adds. */
export const graphology: Section = {
  summary: 'converting a graphology graph against a bare forEachEdge',
  async run(settings) {
    const instance = makeInstance('rlg-wide', settings, EDGES);
    const file = stage(instance);
    const rows: Row[] = [];
    for (const ready of [false, true]) {
      const entrants = [
        inNode('toNetwork', 'convertGraph', { file }),
        inNode('forEachEdge', 'walkGraph', { file, ready }),
      ];
      const times = await duel('rlg-wide', entrants, settings.timeout);
      const map = ready ? 'ready beforehand' : 'built on the clock';
      rows.push({ ...describe('rlg-wide', instance), "the walk's Map": map, ...times });
    }
    return { text: table(rows) };
  },
};
