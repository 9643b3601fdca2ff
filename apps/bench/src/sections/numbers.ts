import type { Instance } from '../instances/file.js';
import { makeInstance, stage } from '../instances/make.js';
import { withDoubles, withInfiniteSource } from '../instances/variants.js';
import { inNode } from '../measure/entrants.js';
import { time } from '../measure/race.js';
import type { Timing } from '../measure/timing.js';
import { formatRatio, formatTiming, table } from '../report/cells.js';
import { describe, type Row } from './rows.js';
import type { Section } from './section.js';

const ARCS = 1_000_000;

/** What other kinds of capacity cost. */
export const numbers: Section = {
  summary: 'random doubles, and Infinity on the source arcs, against integers',
  async run(settings) {
    const rows: Row[] = [];
    for (const family of settings.families ?? (['rlg-long', 'line-moderate', 'grid-2d'] as const)) {
      const solve = (name: string, variant: Instance): Promise<Timing> =>
        time(family, inNode(name, 'solve', { file: stage(variant) }), settings.timeout);
      const instance = makeInstance(family, settings, ARCS);
      const integers = await solve('integers', instance);
      const doubles = await solve('doubles', withDoubles(instance, settings.seed));
      const infinite = await solve('Infinity', withInfiniteSource(instance));
      rows.push({
        ...describe(family, instance),
        integers: formatTiming(integers),
        doubles: formatTiming(doubles),
        'doubles ÷ integers': formatRatio(doubles, integers),
        Infinity: formatTiming(infinite),
        'Infinity ÷ integers': formatRatio(infinite, integers),
      });
    }
    return { text: table(rows) };
  },
};
