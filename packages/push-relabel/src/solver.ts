import {
  type Amount,
  Ruler,
  type MaxFlowResult,
  type MinCutResult,
  inWindows,
  NoKernel,
  SLICE_WORK,
  SOURCE,
  type Stats,
  type Steps,
} from '@preflow/core/internal';
import type { Attempt } from './attempt.js';
import type { Changes } from './changes.js';
import { chooseEngine } from './choose-engine.js';
import type { CountedProblem, EngineKind } from './engine.js';
import { LARGE_NETWORK } from './limits.js';
import { Counter, type Counting, toLimit } from './numbers/counting.js';
import { evaluate, sumOver, toAmount, toFlows } from './numbers/evaluate.js';
import { measureLoad } from './numbers/load.js';
import { Rounds } from './numbers/rounds.js';
import { findBottleneck } from './numbers/widest-path.js';
import type { Problem } from './problem.js';
import { ProgressMeter } from './progress.js';
import { TEXTBOOK } from './textbook-engine.js';
import { listCutArcs } from './textbook/cut.js';
import { emptyStats, type Observer } from './textbook/preflow.js';

/** What a trace needs to put the operations on integers into the caller's terms. */
export interface Tracer {
  /** Returns the observer of a solve in integers that is about to run. In a round, each arc stands twice. */
  watch(toAmount: (units: number) => Amount, inRound: boolean): Observer;
  /** A cycle was cancelled after the last round. */
  cancel(arcs: number[], amount: Amount): void;
}

type Result = MinCutResult<Amount> & Partial<Pick<MaxFlowResult<Amount>, 'flows'>>;

/**
 * Solves a problem in any kind of number. It counts the capacities as integers, in the cheapest way
 * that keeps the promises on numbers, and hands those to an engine.
 */
export class Solver {
  /** How far the present solve has come. */
  readonly meter: ProgressMeter;

  readonly #problem: Problem;
  /** How many arrays of the problem's scratch are not the solver's to free. */
  readonly #reserved: number;
  readonly #tracer: Tracer | null;
  #kind: EngineKind = TEXTBOOK;
  /** The attempt under way, or the one that a problem that lasts goes on from. */
  #attempt: Attempt | null = null;
  #hasFailed = false;
  #withFlows = false;
  #slice = Infinity;
  #stats!: Stats;

  constructor(problem: Problem, tracer: Tracer | null = null, meter = new ProgressMeter()) {
    this.meter = meter;
    this.#problem = problem;
    this.#reserved = problem.scratch.used;
    this.#tracer = tracer;
  }

  /**
   * Finds the cut, and the flows if they are wanted. Pauses after about every `slice` of work.
   *
   * @param changes - The arcs that have changed since the last solve.
   */
  *solve(withFlows: boolean, slice: number, changes?: Changes): Steps<Result> {
    const { tails, settings, lasts } = this.#problem;
    this.#withFlows = withFlows;
    this.#slice = slice;
    try {
      this.#use(this.#tracer ? TEXTBOOK : chooseEngine(tails.length, settings, this.#hasFailed));
      const warm = changes && this.#attempt && (yield* this.#goOn(this.#attempt, changes));
      return warm ?? (yield* this.#solveAfresh(changes));
    } catch (error) {
      if (!(error instanceof NoKernel)) throw error;
      this.#hasFailed = true;
      this.#use(TEXTBOOK);
      return yield* this.#solveAfresh(changes);
    } finally {
      if (lasts) this.#attempt?.engine.rest();
      else this.#drop();
    }
  }

  /** Hands the changes to the engine, and solves from its flow, if the counting still serves. */
  *#goOn(attempt: Attempt, changes: Changes): Steps<Result | null> {
    const isKept = yield* changes.handOver(attempt, this.#kind.maxLoad);
    const result = isKept ? yield* this.#finish(attempt) : null;
    // Counted afresh, it may be exact where this is not.
    return result && (result.exact || !attempt.counting.ruler.exact) ? result : null;
  }

  *#solveAfresh(changes?: Changes): Steps<Result> {
    const problem = this.#problem;
    this.#drop();
    changes?.clear();
    if (changes?.arePlain ?? problem.plain) {
      // An engine changes its own list of capacities, and must see each change come.
      const counted = changes ? { ...problem, capacities: problem.capacities.slice() } : problem;
      const counting = { ruler: new Ruler({ places: 0 }), freeUpTo: 0 };
      return (yield* this.#finish(yield* this.#start(counting, counted))) as Result;
    }
    // A clamped or rounded solve can prove too coarse, and a trace cannot take back its steps.
    const isFree = problem.tails.length >= LARGE_NETWORK && this.#tracer === null;
    const load = yield* measureLoad(
      problem,
      Infinity,
      isFree ? new Int32Array(problem.nodeCount) : undefined,
    );
    const counter = new Counter(problem, load, this.#kind.maxLoad, isFree);
    const loose = counter.looseLimit;
    yield;
    let counting = counter.exactly(loose);
    if (!counting && counter.isLooseEnough) counting = counter.roughly(loose);
    let result = counting && (yield* this.#solveBy(counting));
    if (result) return result;

    const finiteCut = listCutArcs(problem, yield* findBottleneck(problem));
    const tight = toLimit(sumOver(finiteCut, problem.capacities));
    yield;
    // While a rounded solve is too coarse, its cut gives a lower limit, and so a finer unit.
    for (let tried = counting ? loose : Infinity, limit = Math.min(loose, tight); ; tried = limit) {
      const last = this.#attempt;
      if (last) limit = Math.min(limit, toLimit(sumOver(last.cutArcs, problem.capacities)));
      counting = counter.exactly(limit) ?? (limit < tried / 2 ? counter.roughly(limit) : null);
      if (!counting || limit === tried) return yield* this.#solveInRounds(finiteCut);
      const flows = last?.counting.ruler.restore(yield* last.engine.findFlows());
      result = yield* this.#solveBy(counting, flows);
      if (result) return result;
    }
  }

  /** @param flows - Those of an earlier attempt, to go on from. */
  *#solveBy(counting: Counting, flows?: Float64Array): Steps<Result | null> {
    const problem = this.#problem;
    const { tails, roles, scratch } = problem;
    this.#drop();
    yield;
    const { ruler } = counting;
    const capacities = scratch.float64(tails.length);
    yield* inWindows(tails.length, SLICE_WORK, (start, end) => {
      // Views would cost a tiny solve more than its counting.
      if (end - start === tails.length) ruler.countAll(problem.capacities, capacities);
      else ruler.countAll(problem.capacities.subarray(start, end), capacities.subarray(start, end));
    });
    if (this.#tracer) {
      // Stranded excess could fill a stand-in, which does no harm to the result but is not so.
      problem.capacities.forEach((capacity, arc) => {
        if (capacity === Infinity && roles[tails[arc]] !== SOURCE) capacities[arc] = Infinity;
      });
    }
    const attempt = yield* this.#start(counting, { ...problem, capacities }, flows);
    return yield* this.#finish(attempt);
  }

  *#start(counting: Counting, counted: CountedProblem, flows?: Float64Array): Steps<Attempt> {
    const { ruler } = counting;
    const counts = counted.capacities;
    const observer = this.#tracer?.watch((units) => toAmount(this.#problem, ruler, units), false);
    const engine = yield* this.#kind.open(counted, this.#slice, observer ?? null);
    if (flows) {
      const fit = (flow: number, arc: number): number =>
        Math.min(Math.floor(flow * ruler.factor), counts[arc]);
      yield* engine.addFlows(flows.map(fit));
    }
    return (this.#attempt = { engine, counting, counts, cutArcs: [], drift: 0 });
  }

  /** Returns null if the attempt's counting cannot vouch for the cut that it leads to. */
  *#finish(attempt: Attempt): Steps<Result | null> {
    const { engine, counting, counts } = attempt;
    const [problem, stats, { ruler }] = [this.#problem, this.#stats, counting];
    this.meter.follow(engine, (units) => units / ruler.factor);
    if (this.#slice < Infinity) yield;
    const { sourceSide, cutArcs } = yield* engine.findCut(stats);
    this.meter.leave();
    attempt.cutArcs = cutArcs;
    const measure = evaluate(problem, ruler, counts, cutArcs);
    if (!measure) return null;
    const { value, exact } = measure;
    this.meter.settle(value, this.#withFlows);
    if (!this.#withFlows) return { value, exact, sourceSide, cutArcs, stats };
    if (this.#slice < Infinity) yield;
    const flows = toFlows(problem, ruler, yield* engine.findFlows());
    return { value, exact, flows, sourceSide, cutArcs, stats };
  }

  /** @param finiteCut - The arcs of any cut that has no infinite one. */
  *#solveInRounds(finiteCut: number[]): Steps<Result> {
    const [problem, stats, tracer] = [this.#problem, this.#stats, this.#tracer];
    const rounds = new Rounds(problem, finiteCut, tracer !== null);
    let sourceSide: Uint8Array;
    do {
      this.#drop();
      yield;
      const round = { ...problem, ...rounds.next(), lasts: false };
      const observer = tracer?.watch((units) => rounds.toAmount(units), true);
      const engine = yield* this.#kind.open(round, this.#slice, observer ?? null);
      this.meter.follow(engine, (units) => rounds.delivered() + Number(rounds.toAmount(units)));
      const cut = yield* engine.findCut(stats);
      this.meter.leave();
      rounds.add(sumOver(cut.cutArcs, round.capacities), cut.cutArcs, yield* engine.findFlows());
      engine.end();
      sourceSide = cut.sourceSide;
    } while (!rounds.isLast);
    const { value, exact } = rounds.evaluate();
    const cutArcs = listCutArcs(problem, sourceSide);
    this.meter.settle(value, this.#withFlows);
    if (!this.#withFlows) return { value, exact, sourceSide, cutArcs, stats };
    yield;
    const flows = rounds.flows(tracer?.cancel.bind(tracer));
    return { value, exact, flows, sourceSide, cutArcs, stats };
  }

  #use(kind: EngineKind): void {
    if (kind !== this.#kind) this.#drop();
    this.#kind = kind;
    this.#stats = emptyStats(kind.name);
  }

  /** Forgets the flow. */
  #drop(): void {
    this.meter.leave();
    this.#attempt?.engine.end();
    this.#attempt = null;
    this.#problem.scratch.used = this.#reserved;
  }
}
