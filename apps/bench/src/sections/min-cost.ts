import { generateMinCost, type MinCostFamilyName } from '@preflow/generators';
import { stageCostProblem } from '../instances/cost-problem.js';
import { scaled } from '../instances/make.js';
import { inNode, inNodeOnce } from '../measure/entrants.js';
import { raceField } from '../measure/field.js';
import { time } from '../measure/race.js';
import type { Timing } from '../measure/timing.js';
import {
  BLANK,
  formatCount,
  formatFactor,
  formatNumber,
  formatRatio,
  formatTiming,
  table,
} from '../report/cells.js';
import { describeSpread } from '../report/verdict.js';
import { peerDriver } from '../rivals/peers.js';
import type { Settings } from '../settings.js';
import type { Row } from './rows.js';
import { PATIENCE, type Section } from './section.js';

/** The arcs of each family that such solvers are usually measured on. */
const USUAL = {
  netgen: 262_144,
  'netgen-light': 262_144,
  'netgen-dense': 262_144,
  scheduling: 113_000,
  deliveries: 75_000,
  'earth-mover': 65_024,
  circulation: 50_000,
  tracking: 98_000,
  torus: 262_144,
};

/** The same for the long chains and large hubs, with 20,000 to 30,000 nodes: on more, LEMON takes too long. */
const AWKWARD: Record<Exclude<MinCostFamilyName, keyof typeof USUAL>, number> = {
  bookings: 60_000,
  depots: 60_000,
  seasons: 40_000,
  'earth-mover-line': 40_000,
  staircase: 20_000,
};

const LEMON_METHODS = ['network-simplex', 'cost-scaling'];
const MEMORY_ARCS = [200_000, 2_000_000];

/** Minimum-cost flow. */
export const minCost: Section = {
  summary: 'minCostFlow against LEMON, and its memory',
  async run(settings) {
    const usual = await againstLemon(USUAL, settings);
    const awkward = await againstLemon(AWKWARD, settings);
    const sentences = [
      describeSpread(
        'On the first nine families a later call',
        usual.ratios,
        "the faster of LEMON's two methods",
      ),
      describeSpread('On the chains and hubs after them it', awkward.ratios, 'that method'),
    ];
    const parts = [
      table([...usual.rows, ...awkward.rows]),
      'The peak memory of a process that loads one problem and solves it:',
      await memory(settings),
    ];
    return { lead: sentences.join(' ').trim(), text: parts.join('\n\n') };
  },
};

/** Generates a problem and saves it for the drivers. */
function prepare(
  family: MinCostFamilyName,
  arcs: number,
  settings: Settings,
): { file: string; row: Row } {
  const problem = generateMinCost(family, { arcs: scaled(arcs, settings), seed: settings.seed });
  const row = { family, arcs: formatCount(problem.costs.length) };
  return { file: stageCostProblem(problem), row };
}

async function againstLemon(
  sizes: Partial<Record<MinCostFamilyName, number>>,
  settings: Settings,
): Promise<{ rows: Row[]; ratios: number[] }> {
  const rows: Row[] = [];
  const ratios: number[] = [];
  for (const [family, arcs] of Object.entries(sizes) as [MinCostFamilyName, number][]) {
    const { file, row } = prepare(family, arcs, settings);
    const rivals = LEMON_METHODS.flatMap((method) =>
      peerDriver('lemon', method, file, settings, 'lemon-cost').map((rival) => ({
        ...rival,
        name: `${rival.name}, ${method}`,
      })),
    );
    const [ours, ...theirs] = await raceField(
      family,
      inNode('preflow', 'cheapestFlow', { file }),
      rivals,
      { ...settings, timeout: PATIENCE * settings.timeout },
    );
    const finished = theirs.filter(({ timedOut }) => !timedOut);
    const fastest = finished.sort((a, b) => a.ms - b.ms).at(0);
    ratios.push(fastest && !ours.timedOut ? ours.ms / fastest.ms : NaN);
    row['first call'] = formatTiming({ ...ours, ms: ours.firstMs });
    row['later calls'] = formatTiming(ours);
    rivals.forEach(({ name }, index) => (row[name] = formatTiming(theirs[index])));
    rows.push({ ...row, 'later ratio': formatRatio(ours, fastest) });
  }
  return { rows, ratios };
}

async function memory(settings: Settings): Promise<string> {
  const rows: Row[] = [];
  let idle: number | undefined;
  let smallest: number | undefined;
  const measure = async (arcs: number): Promise<[Row, Timing]> => {
    const { file, row } = prepare('netgen-light', arcs, settings);
    const entrant = inNodeOnce('peak memory', 'cheapestFlow', { file });
    return [row, await time(`${row.arcs} arcs`, entrant, PATIENCE * settings.timeout, 0)];
  };
  for (const arcs of [0, ...MEMORY_ARCS]) {
    const [row, { peakBytes = NaN }] = await measure(arcs);
    idle ??= peakBytes;
    if (arcs === 0) continue;
    const own = peakBytes - idle;
    smallest ??= own;
    rows.push({
      ...row,
      'peak memory': peakBytes ? `${formatNumber(peakBytes / 1e6)} MB` : BLANK,
      "less Node's own": own > 0 ? `${formatNumber(own / 1e6)} MB` : BLANK,
      growth: own > 0 && smallest > 0 ? formatFactor(own / smallest) : BLANK,
    });
  }
  return table(rows);
}
