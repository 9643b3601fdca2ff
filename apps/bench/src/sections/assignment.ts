import { scaled } from '../instances/make.js';
import { makeBatch, type MatrixRecipe } from '../instances/matrices.js';
import { stageBatch } from '../instances/matrix-file.js';
import { inNode } from '../measure/entrants.js';
import { type Entrant, race } from '../measure/race.js';
import type { Timing } from '../measure/timing.js';
import { formatCount, formatRatio, formatTiming, table } from '../report/cells.js';
import { describeSpread } from '../report/verdict.js';
import { installAlternative } from '../rivals/npm.js';
import { pythonPeer } from '../rivals/python.js';
import type { Settings } from '../settings.js';
import type { Row } from './rows.js';
import type { Section } from './section.js';

const SMALL: MatrixRecipe[] = [
  ['random doubles', 10, 10],
  ['distances in a square', 8, 12],
  ['integers below 1,000', 10, 10],
];

const LARGE: MatrixRecipe[] = [
  ['random doubles', 100, 100],
  ['distances in a square', 100, 130],
  ['distances in a square', 3000, 400],
  ['distances in a square', 400, 3000],
  ['integers below 1,000', 1000, 1000],
  ['random doubles', 1000, 1000],
  ['distances in a square', 1000, 1000],
  ['mostly Infinity', 1000, 1000],
  ['mostly 1e9', 1000, 1000],
  ['row times column', 1000, 1000],
];

/** A run solves different matrices with about this many cells in all, so that it can be timed. */
const CELLS = 1_000_000;

/** `assignment` against the strongest of Python and of npm. */
export const assignment: Section = {
  summary: 'assignment against SciPy and munkres',
  async run(settings) {
    const module = installAlternative('munkres');
    const munkres = (file: string): Entrant[] =>
      module ? [inNode('munkres', 'munkres', { file, module })] : [];
    const large = await compare(
      LARGE.map(([kind, rows, columns]) => [
        kind,
        scaled(rows, settings),
        scaled(columns, settings),
      ]),
      (file) => [...pythonPeer('scipy', file, settings), ...munkres(file)],
      settings,
    );
    const small = await compare(SMALL, munkres, settings);
    const sentences = [
      describeSpread('From 100 rows up, a call', large.ratios, 'the faster peer'),
      describeSpread('At about 10 rows, it', small.ratios, 'munkres'),
    ];
    return { lead: sentences.join(' ').trim(), text: table([...large.rows, ...small.rows]) };
  },
};

async function compare(
  recipes: MatrixRecipe[],
  rivalsOn: (file: string) => Entrant[],
  settings: Settings,
): Promise<{ rows: Row[]; ratios: number[] }> {
  const rows: Row[] = [];
  const ratios: number[] = [];
  for (const recipe of recipes) {
    const [kind, height, width] = recipe;
    const count = Math.ceil(scaled(CELLS, settings) / (height * width));
    const file = stageBatch(makeBatch(recipe, count, settings.seed));
    const size = `${formatCount(height)} × ${formatCount(width)}`;
    const entrants = [inNode('preflow', 'assign', { file }), ...rivalsOn(file)];
    const timings = await race(`${size}, ${kind}`, entrants, settings.timeout);
    const [ours, ...theirs] = timings;
    const fastest = theirs.sort((a, b) => a.ms - b.ms).at(0);
    const perCall = (timing: Timing): string =>
      formatTiming(timing.timedOut ? timing : { ...timing, ms: timing.ms / count });
    const row: Row = { size, cells: kind };
    entrants.forEach(({ name }, index) => (row[name] = perCall(timings[index])));
    rows.push({ ...row, ratio: formatRatio(ours, fastest) });
    ratios.push(fastest && !fastest.timedOut && !ours.timedOut ? ours.ms / fastest.ms : NaN);
  }
  return { rows, ratios };
}
