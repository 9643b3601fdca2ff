import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { table } from '../report/cells.js';
import { describe, duel } from './rows.js';
import type { Section } from './section.js';

const EDGES = 1_000_000;

/** What the adapter adds. */
export const graphology: Section = {
  summary: 'converting a graphology graph against a bare forEachEdge',
  async run(settings) {
    const instance = makeInstance('rlg-wide', settings, EDGES);
    const file = stage(instance);
    const entrants = [
      inNode('toNetwork', 'convertGraph', { file }),
      inNode('forEachEdge', 'walkGraph', { file }),
    ];
    const times = await duel('rlg-wide', entrants, settings.timeout);
    return { text: table([{ ...describe('rlg-wide', instance), ...times }]) };
  },
};
