import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { table } from '../report/cells.js';
import { CHANGES } from '../tasks/resolve.js';
import { describe, duel, type Row } from './rows.js';
import type { Section } from './section.js';

/** What keeping the work saves. */
export const resolve: Section = {
  summary: 'ten changes and a minCut on a 512×512 grid against a fresh minCut',
  async run(settings) {
    const rows: Row[] = [];
    for (const family of settings.families ?? (['grid-2d'] as const)) {
      const instance = makeInstance(family, settings);
      const file = stage(instance);
      const entrants = [
        inNode(`${CHANGES} changes and minCut`, 'resolve', { file, seed: settings.seed }),
        inNode('fresh minCut', 'freshCut', { file }),
      ];
      rows.push({
        ...describe(family, instance),
        ...(await duel(family, entrants, settings.timeout)),
      });
    }
    return { text: table(rows) };
  },
};
