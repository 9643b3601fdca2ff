import { statSync } from 'node:fs';
import { makeInstance, stageDimacs } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { formatNumber, table } from '../report/cells.js';
import { peerDriver } from '../rivals/peers.js';
import { describe, duel, type Row } from './rows.js';
import type { Section } from './section.js';

/** Parsing alone. */
export const reader: Section = {
  summary: "readDimacs against LEMON's reader",
  async run(settings) {
    const rows: Row[] = [];
    for (const family of settings.families ?? (['rlg-long', 'grid-2d'] as const)) {
      const instance = makeInstance(family, settings);
      const file = await stageDimacs(instance);
      const entrants = [
        inNode('readDimacs', 'readFile', { file }),
        ...peerDriver('lemon', 'read', file, settings),
      ];
      rows.push({
        ...describe(family, instance),
        file: `${formatNumber(statSync(file).size / 1e6)} MB`,
        ...(await duel(family, entrants, settings.timeout)),
      });
    }
    return { text: table(rows) };
  },
};
