import { makeInstance, stageDimacs } from '../instances/make.js';
import { solveCommand } from '../measure/entrants.js';
import { table } from '../report/cells.js';
import { dimacsSolver } from '../rivals/peers.js';
import { describe, duel, type Row } from './rows.js';
import { PATIENCE, type Section } from './section.js';

/** What a user of the command waits for. */
export const command: Section = {
  summary: "preflow solve against LEMON's dimacs-solver, as whole processes",
  async run(settings) {
    const rows: Row[] = [];
    for (const family of settings.families ?? (['rmf-long', 'rlg-long'] as const)) {
      const instance = makeInstance(family, settings);
      const file = await stageDimacs(instance);
      const entrants = [solveCommand(file), ...dimacsSolver(file, settings)];
      rows.push({
        ...describe(family, instance),
        ...(await duel(family, entrants, PATIENCE * settings.timeout)),
      });
    }
    return { text: table(rows) };
  },
};
