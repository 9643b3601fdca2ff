import { FAMILY_NAMES } from '@preflow/generators';
import { makeInstance, stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { race } from '../measure/race.js';
import { RUNS, type Timing } from '../measure/timing.js';
import { BLANK, formatMs, formatRatio, formatTiming, table } from '../report/cells.js';
import { type Bar, drawRatios } from '../report/chart.js';
import { describeMachine } from '../report/machine.js';
import { describeRatios } from '../report/verdict.js';
import { peerDriver } from '../rivals/peers.js';
import { describe, type Row } from './rows.js';
import type { Section } from './section.js';

/** The comb tells our rules apart, and has a section of its own. */
const DEFAULT_FAMILIES = FAMILY_NAMES.filter((family) => family !== 'comb');

/** LEMON has two fast digraphs. Both are timed, and the faster counts. */
const LEMON_GRAPHS = ['static', 'smart'];

/** The headline comparison. */
export const peers: Section = {
  summary: 'maxFlow against LEMON, Boost, igraph and Boykov–Kolmogorov',
  async run(settings) {
    const rows: Row[] = [];
    const bars: Bar[] = [];
    for (const family of settings.families ?? DEFAULT_FAMILIES) {
      const instance = makeInstance(family, settings);
      const file = stage(instance);
      const rivals = settings.peers.flatMap((peer) =>
        (peer === 'lemon' ? LEMON_GRAPHS : ['solve']).flatMap((task) =>
          peerDriver(peer, task, file, settings),
        ),
      );
      const [ours, ...theirs] = await race(
        family,
        [inNode('preflow', 'solve', { file }), ...rivals],
        settings.timeout,
      );
      const best = new Map<string, Timing>();
      rivals.forEach(({ name }, index) => {
        if (theirs[index].ms < (best.get(name)?.ms ?? Infinity)) best.set(name, theirs[index]);
      });
      const [peer, fastest] = [...best].sort(([, a], [, b]) => a.ms - b.ms).at(0) ?? [];

      const label = formatRatio(ours, fastest);
      const ratio = fastest && ours.ms > fastest.ms ? `**${label}**` : label;
      rows.push({
        ...describe(family, instance),
        preflow: formatTiming(ours),
        'first run': ours.timedOut ? BLANK : formatMs(ours.firstMs),
        ...Object.fromEntries([...best].map(([name, timing]) => [name, formatTiming(timing)])),
        ratio,
      });
      if (peer && fastest && label !== BLANK) {
        const isBound = ours.timedOut || fastest.timedOut;
        bars.push({
          family,
          peer,
          label,
          isBound,
          ratio: ours.ms / fastest.ms,
          firstRatio: ours.firstMs / fastest.ms,
        });
      }
    }
    if (bars.length === 0)
      return { text: `${table(rows)}\n\nNo peer gave a time to compare with.` };

    const verdict = describeRatios(bars);
    const svg = drawRatios(bars, [
      `Bar: median of ${RUNS} runs in one process, from arc arrays to flows. Circle: the first, cold run.`,
      verdict[0],
      describeMachine(),
    ]);
    return {
      text: `${table(rows)}\n\n${verdict.join(' ')}`,
      chart: {
        svg,
        description: "Our time over the fastest peer's on each family, as in the table",
      },
    };
  },
};
