import type { Instance } from '../instances/file.js';
import { stage } from '../instances/make.js';
import { inNode } from '../measure/entrants.js';
import { raceField } from '../measure/field.js';
import { time } from '../measure/race.js';
import { checkAgreement, type Timing } from '../measure/timing.js';
import { progress } from '../progress.js';
import { BLANK, formatCount, formatRatio, formatTiming, table } from '../report/cells.js';
import { type Bar, drawRatios } from '../report/chart.js';
import { describeMachine } from '../report/machine.js';
import { describeRatios } from '../report/verdict.js';
import { PEERS } from '../rivals/libraries.js';
import { peerDriver } from '../rivals/peers.js';
import type { Settings } from '../settings.js';
import type { Row } from './rows.js';
import type { Report } from './section.js';

/** LEMON has two fast digraphs. Both are timed, and the faster counts. */
const LEMON_GRAPHS = ['static', 'smart'];

/** The textbook engine is timed only for comparison, so a run longer than this is not repeated. */
const TEXTBOOK_REPEATS_BELOW_MS = 300;

/** A problem, built when its turn comes so that only one is in memory. */
export interface Contest {
  /** Its name in the tables. */
  readonly name: string;
  /** Builds it. */
  readonly build: () => Instance | Promise<Instance>;
}

/** Our timing, and each peer's by its title, fastest first. */
interface Outcome {
  readonly name: string;
  readonly arcs: number;
  readonly ours: Timing;
  /** Ours, with no kernel. */
  readonly textbook: Timing;
  readonly theirs: [title: string, timing: Timing][];
}

/** Times `maxFlow` and every peer on each problem, and compares us with the fastest on each. */
export async function againstPeers(contests: Contest[], settings: Settings): Promise<Report> {
  const outcomes: Outcome[] = [];
  for (const { name, build } of contests) {
    const winners = outcomes.flatMap(({ theirs }) => theirs.at(0)?.[0] ?? []);
    outcomes.push(await contest(name, await build(), winners, settings));
  }
  const comparison = table(outcomes.map(comparisonRow));
  const bars = outcomes.flatMap(barOf);
  if (bars.length === 0) return { text: `${comparison}\n\nNo peer gave a time to compare with.` };

  const verdict = describeRatios(bars);
  const peerTimes = table(outcomes.map((outcome) => peersRow(outcome, settings)));
  const legend = 'Bar: later calls. Circle: the first call in a process, against their first.';
  return {
    lead: verdict.join(' '),
    text: `${comparison}\n\nLater calls of each C++ library, and of the textbook engine, which runs where there is no kernel:\n\n${peerTimes}`,
    chart: {
      svg: drawRatios(bars, [legend, describeMachine()]),
      description: "The time of maxFlow over the fastest C++ library's, as in the table",
    },
  };
}

async function contest(
  name: string,
  instance: Instance,
  winners: string[],
  settings: Settings,
): Promise<Outcome> {
  const { tails, capacities } = instance.network;
  const file = stage(instance);
  const isWhole = new Float64Array(capacities).every(Number.isSafeInteger);
  if (!isWhole) progress(`  The peers are left out of ${name}: they take only whole capacities.`);
  // The latest winners go first, since the sooner the fastest has run, the less the others take.
  const rivals = (isWhole ? settings.peers : [])
    .flatMap((peer) =>
      (peer === 'lemon' ? LEMON_GRAPHS : ['solve']).flatMap((task) =>
        peerDriver(peer, task, file, settings),
      ),
    )
    .sort((a, b) => winners.lastIndexOf(b.name) - winners.lastIndexOf(a.name));
  const us = inNode('preflow', 'solve', { file });
  const [ours, ...timings] = await raceField(name, us, rivals, settings);
  const theirs = timings
    .map((timing, index): [string, Timing] => [rivals[index].name, timing])
    .sort(([, a], [, b]) => Number(a.timedOut) - Number(b.timedOut) || a.ms - b.ms);
  const plain = inNode('no kernel', 'solveWithoutKernel', { file });
  const textbook = await time(name, plain, settings.timeout, TEXTBOOK_REPEATS_BELOW_MS);
  checkAgreement([
    [`the kernel on ${name}`, ours],
    ['the textbook', textbook],
  ]);
  return { name, arcs: tails.length, ours, textbook, theirs };
}

/** A timing whose figure is its first run. */
function firstRun(timing: Timing): Timing {
  return { ...timing, ms: timing.firstMs };
}

/** The quickest first run, which need not be that of the peer whose later runs are quickest. */
function quickestFirst({ theirs }: Outcome): Timing | undefined {
  const firsts = theirs.map(([, timing]) => firstRun(timing));
  return firsts.filter(({ timedOut }) => !timedOut).sort((a, b) => a.ms - b.ms)[0] ?? firsts.at(0);
}

function ratioCell(ours: Timing, theirs: Timing | undefined): string {
  const label = formatRatio(ours, theirs);
  return label !== BLANK && theirs && ours.ms > theirs.ms ? `**${label}**` : label;
}

function comparisonRow(outcome: Outcome): Row {
  const { name, arcs, ours, theirs } = outcome;
  const [peer = BLANK, fastest] = theirs.at(0) ?? [];
  const first = quickestFirst(outcome);
  return {
    problem: name,
    arcs: formatCount(arcs),
    'first call': formatTiming(firstRun(ours)),
    'first in C++': formatTiming(first),
    'first ratio': ratioCell(firstRun(ours), first),
    'later calls': formatTiming(ours),
    'later in C++': formatTiming(fastest),
    'later ratio': ratioCell(ours, fastest),
    'fastest library': fastest?.timedOut ? BLANK : peer,
  };
}

function peersRow({ name, textbook, theirs }: Outcome, { peers }: Settings): Row {
  const cells = peers.map((peer) => {
    const { title } = PEERS[peer];
    return [title, formatTiming(theirs.find(([other]) => other === title)?.[1])] as const;
  });
  return {
    problem: name,
    ...Object.fromEntries(cells),
    'preflow, no kernel': formatTiming(textbook),
  };
}

function barOf(outcome: Outcome): Bar[] {
  const { name, ours, theirs } = outcome;
  const first = quickestFirst(outcome);
  if (!first) return [];
  const [[peer, fastest]] = theirs;
  const label = formatRatio(ours, fastest);
  if (label === BLANK) return [];
  const isBound = ours.timedOut || fastest.timedOut;
  const [ratio, firstRatio] = [ours.ms / fastest.ms, ours.firstMs / first.ms];
  return [{ name, peer, label, isBound, ratio, firstRatio }];
}
