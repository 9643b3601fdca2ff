import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import type { Entrant } from '../measure/race.js';
import { table } from '../report/cells.js';
import { CHANGES } from '../tasks/resolve.js';
import { describe, duel, type Row } from './rows.js';
import type { Section } from './section.js';

/** The shares of all arcs that change at once. */
const SHARES = [0.001, 0.05, 1];

/** What keeping the work saves. */
export const resolve: Section = {
  summary: 'a FlowSolver after few changes and after many, against a fresh minCut',
  async run(settings) {
    const { seed, timeout } = settings;
    const rows: Row[] = [];
    for (const family of settings.families ?? (['grid-2d', 'rmf-long'] as const)) {
      const instance = makeInstance(family, settings);
      const file = stage(instance);
      const compare = async (changes: string, entrants: Entrant[]): Promise<void> => {
        rows.push({
          ...describe(family, instance),
          changes,
          ...(await duel(family, entrants, timeout)),
        });
      };
      await compare(`${CHANGES} arcs`, [
        inNode('FlowSolver', 'resolve', { file, seed }),
        inNode('fresh minCut', 'freshCut', { file }),
      ]);
      for (const share of SHARES) {
        await compare(`${100 * share}% of the arcs`, [
          inNode('FlowSolver', 'resolveMany', { file, seed, share, kept: true }),
          inNode('fresh minCut', 'resolveMany', { file, seed, share, kept: false }),
        ]);
      }
    }
    return { text: table(rows) };
  },
};
