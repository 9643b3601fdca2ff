import type { Amount, Step } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import { ensure } from '../check.js';
import type { Problem } from '../problem.js';
import { COUNT_INVARIANTS } from './count-invariants.js';
import type { Transition } from './invariant.js';
import { firstMoment, nextMoment } from './moment.js';
import { PREFLOW_INVARIANTS } from './preflow-invariants.js';
import { eachStep, Replay } from './replay.js';
import { RULE_INVARIANTS } from './rule-invariants.js';

const OPTION_NAMES = ['rule', 'only'];

const INVARIANTS = { ...PREFLOW_INVARIANTS, ...RULE_INVARIANTS, ...COUNT_INVARIANTS };

/**
 * A fact of the theory, in words.
 *
 * @useDeclaredType
 */
export type InvariantName = keyof typeof INVARIANTS;

/** What `checkTheory` holds a trace to. */
export interface TheoryOptions {
  /** The name of the rule. The classic rules are held to their own order and bound. */
  readonly rule?: string;
  /** Checks this fact alone. Many follow from the others, so they never fail first. */
  readonly only?: InvariantName;
}

/** The phase of the textbook algorithm in which each kind of step may come. */
const PHASES: Partial<Record<Step['type'], number>> = {
  saturate: 0,
  push: 1,
  relabel: 1,
  link: 1,
  cut: 1,
  send: 1,
  cancel: 2,
  return: 2,
};

/**
 * Replays a trace made with `heuristics: false`, and throws at the first step after which a fact
 * of the theory fails. The capacities must be finite, with sums that are exact in doubles.
 * O(E² + VE) a step.
 */
export function checkTheory(
  problem: Problem,
  steps: Iterator<Step<Amount>, unknown> | Step<Amount>[],
  options: TheoryOptions = {},
): void {
  checkOptionNames(options, OPTION_NAMES);
  const { rule, only } = options;
  const names = only ? [only] : (Object.keys(INVARIANTS) as InvariantName[]);
  const check = (transition: Transition): void => {
    for (const name of names) {
      const fault = INVARIANTS[name](transition);
      if (fault) throw new Error(`It must hold that ${name}. ${fault}`);
    }
  };

  const replay = new Replay(problem);
  let moment = firstMoment(problem, replay);
  let phase = 0;
  // The heights are valid only once the sources' arcs are all full, so the opening is checked as
  // a whole, like the start of a round.
  const endOpening = (): void => {
    if (phase > 0) return;
    check({ before: moment, step: { type: 'round' }, after: moment, rule: undefined });
  };

  eachStep(Array.isArray(steps) ? steps.values() : steps, (step) => {
    const stepPhase = PHASES[step.type] ?? -1;
    ensure(stepPhase >= phase, `The textbook algorithm has no '${step.type}' step at this point.`);
    if (stepPhase > 0) endOpening();
    phase = stepPhase;
    // Clearing the flow of cycles comes after the algorithm, and ignores its heights.
    if (phase === 2) return;
    replay.apply(step);
    const before = moment;
    moment = nextMoment(problem, replay, before, step);
    if (phase > 0) check({ before, step, after: moment, rule });
  });
  endOpening();
  const [left] = moment.overflowing;
  ensure(only !== undefined || left === undefined, `Node ${left} still overflows at the end.`);
}
