import { count, formatTime } from '../format.js';
import type { Run } from './race.js';

/** A browser's times wander by about this factor, so a smaller lead is no win. */
const TIE = 1.1;

const ENGINES = { kernel: 'kernel', textbook: 'textbook engine' };

const LIST = new Intl.ListFormat('en');

/** Says who was fastest on the largest network that any of the runs solved in time. */
export function verdict(runs: Run[]): string {
  const finishes = runs.flatMap(({ contender, arcs, measurement }) =>
    measurement
      ? [{ contender, arcs, time: measurement.milliseconds, engine: measurement.stats.engine }]
      : [],
  );
  if (finishes.length === 0) return 'No rule has finished in time.';
  const arcs = Math.max(...finishes.map((finish) => finish.arcs));
  const ranked = finishes.filter((finish) => finish.arcs === arcs).sort((a, b) => a.time - b.time);
  const { time } = ranked[0];
  const winners = ranked.filter((finish) => finish.time <= time * TIE);
  const names = LIST.format(winners.map(({ contender }) => `“${contender.title}”`));
  const verb = winners.length === 1 ? 'is fastest' : 'tie for fastest';
  const engine = winners.length === 1 ? `, in the ${ENGINES[ranked[0].engine]}` : '';
  const next = ranked.at(winners.length);
  const lead = next ? ` Next is “${next.contender.title}”, at ${formatTime(next.time)}.` : '';
  return `${names} ${verb} on ${count(arcs, 'arc')}, at ${formatTime(time)}${engine}.${lead}`;
}
