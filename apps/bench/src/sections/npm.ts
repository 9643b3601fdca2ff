import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { race } from '../measure/race.js';
import { formatRatio, formatTiming, table } from '../report/cells.js';
import { installAlternative } from '../rivals/npm.js';
import { describe, type Row } from './rows.js';
import type { Section } from './section.js';

/** js-graph-algorithms takes only the small size, since it would not finish the large one. */
const ARCS = { small: 2000, large: 100_000 };

/** The other packages on npm. */
export const npm: Section = {
  summary: 'maxFlow against or-tools-wasm and js-graph-algorithms',
  async run(settings) {
    const orTools = installAlternative('or-tools-wasm');
    const jsGraphs = installAlternative('js-graph-algorithms');
    const rows: Row[] = [];
    for (const arcs of [ARCS.small, ARCS.large]) {
      for (const family of settings.families ??
        (['rmf-long', 'rlg-wide', 'grid-2d', 'matching'] as const)) {
        const instance = makeInstance(family, settings, arcs);
        const file = stage(instance);
        const entrants = [inNode('preflow', 'solve', { file })];
        if (orTools) entrants.push(inNode('or-tools-wasm', 'orTools', { file, module: orTools }));
        if (jsGraphs && arcs === ARCS.small) {
          entrants.push(
            inNode('js-graph-algorithms', 'jsGraphAlgorithms', { file, module: jsGraphs }),
          );
        }
        const timings = await race(family, entrants, settings.timeout);
        const row = describe(family, instance);
        entrants.forEach(({ name }, index) => (row[name] = formatTiming(timings[index])));
        const [ours, ...theirs] = timings;
        rows.push({ ...row, ratio: formatRatio(ours, theirs.sort((a, b) => a.ms - b.ms).at(0)) });
      }
    }
    return { text: table(rows) };
  },
};
