import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { table } from '../report/cells.js';
import { describe, duel, type Row } from './rows.js';
import type { Section } from './section.js';

/** Whether the hot loops stay specialised to integers. */
export const mixed: Section = {
  summary: 'a solve after bigint, decimal and traced problems against one in a clean process',
  async run(settings) {
    const rows: Row[] = [];
    for (const family of settings.families ?? (['rlg-long', 'acyclic-dense', 'grid-2d'] as const)) {
      const instance = makeInstance(family, settings);
      const file = stage(instance);
      const entrants = [
        inNode('after others', 'solveAfterOthers', { file }),
        inNode('clean process', 'solve', { file }),
      ];
      rows.push({
        ...describe(family, instance),
        ...(await duel(family, entrants, settings.timeout)),
      });
    }
    return { text: table(rows) };
  },
};
