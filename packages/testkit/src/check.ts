import { describeValue, FlowError } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import fc from 'fast-check';

const OPTION_NAMES = ['seed', 'runs'];

/** How much a suite tries. */
export interface SuiteOptions {
  /** Picks the random inputs. The default is 1. */
  readonly seed?: number;
  /** How many random inputs a check tries; fewer where they are large. The default is 30. */
  readonly runs?: number;
}

/** What a suite needs of a test runner. The modules `vitest` and `node:test` both fit. */
export interface Runner {
  /** Groups tests. */
  describe(name: string, body: () => void): unknown;
  /** Registers a test. */
  it(name: string, options: { timeout: number }, body: () => void): unknown;
}

/** One behaviour, and a function that throws unless it holds. */
export type Check = readonly [behaviour: string, run: () => void];

/** Only a guard against hangs: no check measures time. */
const TIMEOUT_MS = 120_000;

/** Fills in the defaults. */
export function settle(options: SuiteOptions): Required<SuiteOptions> {
  checkOptionNames(options, OPTION_NAMES);
  const { seed = 1, runs = 30 } = options;
  if (Number.isInteger(runs) && runs > 0) return { seed, runs };
  throw new FlowError(
    'INVALID_OPTION',
    `runs is ${describeValue(runs)}: it must be an integer from 1 up.`,
  );
}

/** Makes each check a test. */
export function register(runner: Runner, name: string, checks: Check[]): void {
  runner.describe(name, () => {
    for (const [behaviour, run] of checks) runner.it(behaviour, { timeout: TIMEOUT_MS }, run);
  });
}

/** Runs the checks, and throws at the first that fails. */
export function runAll(checks: Check[]): void {
  for (const [behaviour, run] of checks) within(() => `Failed: ${behaviour}`, run);
}

/** Throws unless `condition` holds. */
export function ensure(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** Throws unless two values, or two lists, are the same. */
export function ensureSame(what: string, actual: unknown, expected: unknown): void {
  const [found, wanted] = [actual, expected].map(show);
  ensure(found === wanted, `${what}: expected ${wanted}, but found ${found}.`);
}

function show(value: unknown): string {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return describeValue(value);
  return `[${Array.from(value as ArrayLike<unknown>, show).join(', ')}]`;
}

/** Runs `work`, and puts a line of context before the message of whatever it throws. */
export function within<T>(context: () => string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${context()}\n${messageOf(cause)}`, { cause });
  }
}

/** Runs `check` on random inputs. If one fails, throws with the smallest found that does. */
export function forAll<T>(
  inputs: fc.Arbitrary<T>,
  { seed, runs }: Required<SuiteOptions>,
  describe: (input: T) => string,
  check: (input: T) => void,
): void {
  const outcome = fc.check(fc.property(inputs, check), { seed, numRuns: runs, unbiased: true });
  if (outcome.counterexample === null) return;
  const cause = outcome.errorInstance;
  const input = describe(outcome.counterexample[0]);
  throw new Error(`${messageOf(cause)}\nInput, from seed ${seed}: ${input}`, { cause });
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
