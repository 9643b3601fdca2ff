import { peekQuestion, type Question } from '@preflow/formats';
import { flagOf, type Origin, readFrom } from '../io/input.js';
import { warn } from '../io/output.js';
import type { Checker, LoadChecker, VerifyFlags } from './findings.js';

/** The check for what each command answers. Those for costs load their solver's package. */
const CHECKS: Record<Question | 'solve', () => Promise<{ check: LoadChecker }>> = {
  solve: () => import('./max-flow.js'),
  'min-cost': () => import('./min-cost.js'),
  transport: () => import('./transport.js'),
  assign: () => import('./assign.js'),
};

const PAIR_FLAGS = ['costLimit', 'perRow', 'perColumn'] as const;

/** The flags of `verify` that each of those commands does not have. */
const IDLE_FLAGS: Record<Question | 'solve', readonly string[]> = {
  solve: ['supplies', 'limit', 'partial', 'maximize', ...PAIR_FLAGS],
  'min-cost': ['maximize', ...PAIR_FLAGS],
  transport: ['source', 'sink', 'limit', ...PAIR_FLAGS],
  assign: ['source', 'sink', 'supplies', 'limit', 'partial', 'undirected'],
};

/** The commands whose answers can be checked. */
export const VERIFIED_COMMANDS: readonly string[] = Object.keys(CHECKS);

function open(path: string): Promise<{ question: Question | undefined; origin: Origin }> {
  return readFrom(path, async (whole, _, source) => {
    const { question, input } = await peekQuestion(whole);
    return { question, origin: { ...source, input } };
  });
}

function questionOfFlags(flags: VerifyFlags): Question | undefined {
  if (flags.maximize && flags.supplies) return 'transport';
  if (flags.maximize || PAIR_FLAGS.some((key) => flags[key] !== undefined)) return 'assign';
  return (flags.supplies ?? flags.limit ?? flags.partial ?? flags.lowerBound) === undefined
    ? undefined
    : 'min-cost';
}

/** Reads a problem as the question that the flags, the solution or the problem itself make of it. */
export async function loadChecker(
  problemPath: string,
  solutionPath: string,
  flags: VerifyFlags,
): Promise<{ checker: Checker; solution: Origin }> {
  const problem = await open(problemPath);
  const solution = await open(solutionPath);
  const question =
    flags.for ??
    // A plan shares its flags with the two other questions.
    (solution.question === 'transport' ? 'transport' : questionOfFlags(flags)) ??
    solution.question ??
    problem.question ??
    (flags.cost === undefined ? 'solve' : 'min-cost');
  for (const [key, flag] of IDLE_FLAGS[question].map((key) => [key, flagOf(key)]))
    if (Reflect.get(flags, key) !== undefined)
      warn([`The solution is checked as one of ${question}, where ${flag} has no effect.`]);
  const { check } = await CHECKS[question]();
  return { checker: await check(problem.origin, flags), solution: solution.origin };
}
