import { FAMILY_NAMES, generate } from '@preflow/generators';
import type fc from 'fast-check';
import { CAPACITY_KINDS, type CapacityKind } from '../capacities.js';
import { loadCases } from '../cases.js';
import {
  type Check,
  forAll,
  register,
  runAll,
  type Runner,
  settle,
  type SuiteOptions,
  within,
} from '../check.js';
import { oracle } from '../oracle.js';
import { type Problem, showProblem } from '../problem.js';
import { largeProblems, smallProblems } from '../random-problems.js';
import { checkTheory } from '../trace/theory.js';
import { checkTrace } from '../trace/totals.js';
import { checkAnswers, checkCase } from './answers.js';
import { checkResult } from './result.js';
import type { Solver } from './solver.js';

/** A large network costs about as much as this many small ones. */
const LARGE_COST = 15;

/** Large enough for a solver's tuned path, and still quick for the oracle. */
const MAX_FAMILY_ARCS = 1500;

/** Enough for long paths and deep trees. The theory is checked anew at every step. */
const THEORY_FAMILY_ARCS = 40;

/** The theory is of one round, on capacities that are used as they stand. */
const THEORY_KINDS: CapacityKind[] = ['small integers', 'integers', 'tenths'];

/** A trace adds up to the last digit only where its amounts are exact. */
const TRACE_KINDS: CapacityKind[] = [
  'integers',
  'money',
  '200-bit integers',
  'integers and Infinity',
];

/** Registers the solver suite with a test runner, one test for each behaviour. */
export function describeSolver(
  runner: Runner,
  name: string,
  solver: Solver,
  options: SuiteOptions = {},
): void {
  register(runner, name, solverChecks(solver, settle(options)));
}

/** Runs the solver suite, and throws at the first fault. */
export function checkSolver(solver: Solver, options: SuiteOptions = {}): void {
  runAll(solverChecks(solver, settle(options)));
}

function solverChecks(solver: Solver, { seed, runs }: Required<SuiteOptions>): Check[] {
  const checks: Check[] = [];
  const add = (
    behaviour: string,
    problems: fc.Arbitrary<Problem>,
    check: (problem: Problem) => void,
    count = runs,
  ): void => {
    // Each check has a seed of its own, or all kinds would get the same shapes.
    const options = { seed: seed * 1000 + checks.length, runs: count };
    checks.push([behaviour, () => forAll(problems, options, showProblem, check)]);
  };
  const addFamilies = (
    behaviour: string,
    arcs: number,
    check: (problem: Problem) => void,
  ): void => {
    const run = (): void => {
      for (const family of FAMILY_NAMES) {
        within(
          () => `generate('${family}', { arcs: ${arcs}, seed: ${seed} }):`,
          () => check(generate(family, { arcs, seed })),
        );
      }
    };
    checks.push([behaviour, run]);
  };
  const answers = (problem: Problem): void => checkAnswers(solver, problem);

  // Traces come first: they stop a wrong rule at its first bad step, where a solve might not end.
  const { trace, textbook, rule } = solver;
  if (trace) {
    if (textbook) {
      const theory = (problem: Problem): void =>
        checkTheory(problem, trace(problem.network, problem.source, problem.sink), { rule });
      for (const kind of THEORY_KINDS) {
        add(`keeps to the theory at every step on ${kind}`, smallProblems(kind), theory);
      }
      addFamilies('keeps to the theory on every benchmark family', THEORY_FAMILY_ARCS, theory);
    }
    for (const kind of TRACE_KINDS) {
      add(`yields steps that add up to its result on ${kind}`, smallProblems(kind), (problem) => {
        const { network, source, sink } = problem;
        const truth = oracle(network, source, sink);
        if (!truth) return;
        checkResult(problem, checkTrace(problem, trace(network, source, sink)), 'source', truth);
      });
    }
  }

  checks.push([
    'answers every known hard case',
    () => {
      for (const known of loadCases()) {
        within(
          () => `${known.id}: ${known.about}`,
          () => checkCase(solver, known),
        );
      }
    },
  ]);
  for (const kind of CAPACITY_KINDS) {
    add(`agrees with the oracle on small networks of ${kind}`, smallProblems(kind), answers);
    const count = Math.ceil(runs / LARGE_COST);
    add(`agrees with the oracle on large networks of ${kind}`, largeProblems(kind), answers, count);
  }
  const familyArcs = Math.min(LARGE_COST * runs, MAX_FAMILY_ARCS);
  addFamilies('agrees with the oracle on every benchmark family', familyArcs, answers);
  return checks;
}
