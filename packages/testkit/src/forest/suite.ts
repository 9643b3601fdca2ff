import type { ForestFactory } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import fc from 'fast-check';
import {
  type Check,
  ensureSame,
  forAll,
  register,
  runAll,
  type Runner,
  settle,
  type SuiteOptions,
} from '../check.js';
import { type Call, ensureRefused, MAX_COST, play, scripts, showScript } from './script.js';

const OPTION_NAMES = ['strict'];

/** How much the forest suite tries, and demands. */
export interface ForestOptions extends SuiteOptions {
  /**
   * Also demands what the engine never needs: that costs may be infinite, and that a call which
   * breaks the contract throws and changes nothing. The default is false.
   */
  readonly strict?: boolean;
}

/** Deeper than any call stack. */
const DEPTH = 50_000;

/** Registers the forest suite with a test runner, one test for each behaviour. */
export function describeForest(
  runner: Runner,
  name: string,
  forest: ForestFactory,
  options: ForestOptions = {},
): void {
  register(runner, name, forestChecks(forest, options));
}

/** Runs the forest suite, and throws at the first fault. */
export function checkForest(forest: ForestFactory, options: ForestOptions = {}): void {
  runAll(forestChecks(forest, options));
}

function forestChecks(factory: ForestFactory, options: ForestOptions): Check[] {
  const settled = settle(options);
  checkOptionNames(options, OPTION_NAMES);
  const { strict = false } = options;
  const matches =
    (costs: fc.Arbitrary<number>, deltas = costs) =>
    (): void =>
      forAll(scripts(costs, deltas), settled, showScript, (script) =>
        play(factory, script, strict),
      );
  const upTo = (size: number): fc.Arbitrary<number> => fc.integer({ min: -size, max: size });
  const extremes = fc.constantFrom(MAX_COST, MAX_COST - 1, 1 - MAX_COST, -MAX_COST);

  const checks: Check[] = [
    ['matches the model when costs often tie', matches(fc.nat(2), upTo(1))],
    ['matches the model on costs of either sign', matches(upTo(1000))],
    ['keeps integers up to 2^52 exact', matches(fc.oneof(upTo(MAX_COST), extremes, upTo(3)))],
    ['handles a path deeper than the call stack', () => checkDeepPath(factory)],
    ['keeps two forests apart', () => checkIndependence(factory)],
  ];
  if (!strict) return checks;
  const infinite = fc.constantFrom(Infinity, Infinity, Infinity, -Infinity, 1);
  return [
    ...checks,
    ['matches the model on infinite costs', matches(infinite, upTo(2))],
    ['refuses bad arguments and stays intact', () => checkBadArguments(factory)],
  ];
}

function checkDeepPath(factory: ForestFactory): void {
  const forest = factory(DEPTH + 1);
  const middle = DEPTH / 2;
  for (let node = 0; node < DEPTH; node++) forest.link(node, node + 1, node === middle ? 5 : 9);
  forest.addOnPath(0, -2);
  const whole = [forest.root(0), forest.size(0), forest.minOnPath(0), forest.cut(middle)];
  ensureSame('root, size, minOnPath and cut', whole, [DEPTH, DEPTH + 1, middle, 3]);
  const half = [forest.root(0), forest.size(DEPTH), forest.minOnPath(0), forest.cost(1)];
  ensureSame('root, size, minOnPath and cost after the cut', half, [middle, middle, middle - 1, 7]);
}

function checkIndependence(factory: ForestFactory): void {
  const first = factory(2);
  first.link(0, 1, 4);
  const second = factory(2);
  second.link(1, 0, 6);
  const found = [first.root(0), first.cost(0), second.root(1), second.cost(1)];
  ensureSame('The roots and costs of two forests', found, [1, 4, 0, 6]);
}

function checkBadArguments(factory: ForestFactory): void {
  const forest = factory(3);
  forest.link(0, 1, 4);
  const methods = ['root', 'parent', 'size', 'cost', 'cut', 'minOnPath', 'addOnPath'] as const;
  const calls: Call[] = [
    ['link', 2, 0, NaN],
    ['addOnPath', 0, NaN],
    ['addOnPath', 0, Infinity],
  ];
  for (const bad of [-1, 3, 0.5, NaN]) {
    calls.push(['link', bad, 2, 1], ['link', 2, bad, 1]);
    calls.push(...methods.map((method): Call => [method, bad, 1]));
  }
  for (const call of calls) {
    ensureRefused(forest, call);
    const found = [forest.root(0), forest.cost(0), forest.size(1), forest.parent(2)];
    ensureSame('Root, cost, size and parent after a refused call', found, [1, 4, 2, -1]);
  }
}
