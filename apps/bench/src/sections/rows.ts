import type { Instance } from '../instances/file.js';
import { type Entrant, race } from '../measure/race.js';
import { formatCount, formatRatio, formatTiming } from '../report/cells.js';

/** A row of a table, from heading to cell. */
export type Row = Record<string, string>;

/** The cells that say which network a row is about. */
export function describe(family: string, { network }: Instance): Row {
  return { family, arcs: formatCount(network.tails.length) };
}

/** Races two solvers, and gives their times and the first's over the second's, if it is there. */
export async function duel(problem: string, entrants: Entrant[], timeout: number): Promise<Row> {
  const timings = await race(problem, entrants, timeout);
  const times = entrants.map(({ name }, index) => [name, formatTiming(timings[index])] as const);
  return { ...Object.fromEntries(times), ratio: formatRatio(timings[0], timings.at(1)) };
}
