import { RULE_NAMES } from '@preflow/push-relabel';
import { makeInstance, stage } from '../instances/make.js';
import { race } from '../measure/race.js';
import { formatCount, formatTiming, table } from '../report/cells.js';
import type { Row } from './rows.js';
import { ruleEntrants } from './rule-entrants.js';
import type { Section } from './section.js';

/** Small enough for the slowest rule. */
const ARCS = 20_000;

const DEFAULT_FAMILIES = ['rmf-long', 'rlg-wide', 'ak', 'grid-2d', 'matching'] as const;

/** The rules on ordinary networks. */
export const rules: Section = {
  summary: 'every rule and forest on several families',
  async run(settings) {
    const arcs: Row = { rule: '(arcs)' };
    const rows = new Map<string, Row>();
    for (const family of settings.families ?? DEFAULT_FAMILIES) {
      const instance = makeInstance(family, settings, ARCS);
      const entrants = ruleEntrants(stage(instance), settings, RULE_NAMES);
      const timings = await race(family, entrants, settings.timeout);
      arcs[family] = formatCount(instance.network.tails.length);
      entrants.forEach(({ name }, index) => {
        rows.set(name, { rule: name, ...rows.get(name), [family]: formatTiming(timings[index]) });
      });
    }
    return { text: table([arcs, ...rows.values()]) };
  },
};
