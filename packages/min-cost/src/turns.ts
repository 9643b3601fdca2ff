import type { Steps } from '@preflow/core/internal';
import type { IntegerProblem, IntegerSolution } from './integer-problem.js';
import type { MinCostProgress, Run } from './run.js';

/** The simplex's first turn, in units of E·√V. Most problems need about two such turns. */
const FIRST_TURN = 1;

/** Each turn ends when the simplex has done this many times the work that it had done before. */
const GROWTH = 2;

/** The simplex is on course while a turn leaves no more than this share of its unsent supply. */
const HEADWAY = 0.6;

/** Cost scaling is on course until it has done this much work for each arc. Most problems take less. */
const USUAL_SCALING = 2000;

/** It takes about this much for each arc to set cost scaling up, so a shorter turn is put off. */
const SCALING_SET_UP = 200;

/**
 * The work that cost scaling may do for each unit of the simplex's. Whichever method would be the
 * quicker alone, the two together therefore take at most about five times as long.
 */
const SHARES = { simplexOnCourse: 1 / 4, inDoubt: 1 / 3, scalingOnCourse: 4 };

/** A method at work on a problem, which can be set aside and taken up again. */
export class Player {
  readonly #run: Run;
  readonly #steps: Steps<IntegerSolution>;
  readonly #readWork: () => number;
  #phase: MinCostProgress['phase'];

  constructor(
    run: Run,
    phase: MinCostProgress['phase'],
    steps: Steps<IntegerSolution>,
    readWork: () => number,
  ) {
    this.#run = run;
    this.#phase = phase;
    this.#steps = steps;
    this.#readWork = readWork;
  }

  /** Its operations so far, each weighed by about how long it takes. */
  get work(): number {
    return this.#readWork();
  }

  /** Goes on until `work` reaches the limit. Gives the solution, if it came to that. */
  *playUntil(limit: number): Steps<IntegerSolution | undefined> {
    const run = this.#run;
    run.phase = this.#phase;
    for (let before = this.work; before < limit; before = this.work) {
      yield;
      const next = this.#steps.next();
      run.work += this.work - before;
      this.#phase = run.phase;
      if (next.done) return next.value;
    }
    return undefined;
  }

  playToEnd(): Steps<IntegerSolution> {
    return this.playUntil(Infinity) as Steps<IntegerSolution>;
  }
}

/**
 * Lets the two methods take turns of growing length, each on its own copy of the problem, until one
 * is done. It counts operations and not time, so it chooses alike on every machine.
 *
 * @param readUnsent - How much of the supply the simplex has yet to find a way for.
 */
export function* inTurns(
  { nodeCount, tails }: IntegerProblem,
  simplex: Player,
  readUnsent: () => number,
  scaling: Player,
): Steps<IntegerSolution> {
  const size = tails.length + nodeCount + 1;
  let solution = yield* simplex.playUntil(FIRST_TURN * size * Math.sqrt(nodeCount + 1));
  for (let credit = -SCALING_SET_UP * size; !solution;) {
    const [work, unsent] = [simplex.work, readUnsent()];
    solution = yield* simplex.playUntil(GROWTH * work);
    if (solution) break;
    const left = readUnsent();
    const turn = simplex.work - work;
    if (unsent > 0 && left <= HEADWAY * unsent) {
      credit += SHARES.simplexOnCourse * turn;
    } else {
      const usual = left > 0 ? USUAL_SCALING * size - credit : 0;
      credit += Math.max(SHARES.inDoubt * turn, Math.min(SHARES.scalingOnCourse * turn, usual));
    }
    if (credit > scaling.work) solution = yield* scaling.playUntil(credit);
  }
  return solution;
}
