import { makeInstance, stage } from '../instances/make.js';
import { race } from '../measure/race.js';
import { formatCount, formatTiming, table } from '../report/cells.js';
import type { Row } from './rows.js';
import { ruleEntrants } from './rule-entrants.js';
import type { Section } from './section.js';

/** Each is four times the last, so quadratic work grows sixteenfold. */
const ARCS = [2000, 8000, 32_000];

/** Where trees pay. */
export const comb: Section = {
  summary: 'operation counts of FIFO, the tree rule and the default on growing combs',
  async run(settings) {
    const rows = new Map<string, Row[]>();
    for (const arcs of ARCS) {
      const instance = makeInstance('comb', settings, arcs);
      const size = formatCount(instance.network.tails.length);
      const entrants = ruleEntrants(stage(instance), settings, ['auto', 'dynamic-tree', 'fifo']);
      const timings = await race(`${size} arcs`, entrants, settings.timeout);
      entrants.forEach(({ name }, index) => {
        const { stats } = timings[index];
        const counts = stats && {
          pushes: formatCount(stats.pushes),
          relabels: formatCount(stats.relabels),
          'links and cuts': formatCount(stats.links + stats.cuts),
        };
        const row = { rule: name, arcs: size, time: formatTiming(timings[index]), ...counts };
        rows.set(name, [...(rows.get(name) ?? []), row]);
      });
    }
    return { text: table([...rows.values()].flat()) };
  },
};
