import type { DynamicForest, ForestFactory } from '@preflow/core';
import fc from 'fast-check';
import { ensure, ensureSame } from '../check.js';
import { range } from '../problem.js';
import { modelForest } from './model.js';

/** A method of a forest and its arguments. */
export type Call = readonly [method: keyof DynamicForest, ...args: number[]];

/** Calls to make on a new forest. Some of them break the contract. */
export interface Script {
  /** The size of the forest. */
  readonly nodeCount: number;
  /** The calls, in order. */
  readonly calls: Call[];
}

/** Integer costs up to this size, of either sign, must stay exact. */
export const MAX_COST = 2 ** 52;

const QUERIES = ['root', 'parent', 'size', 'cost', 'minOnPath'] as const;

/** Random scripts. Links outnumber cuts and often join neighbours, so that trees grow deep. */
export function scripts(costs: fc.Arbitrary<number>, deltas = costs): fc.Arbitrary<Script> {
  return fc.integer({ min: 1, max: 24 }).chain((nodeCount) => {
    const node = fc.nat(nodeCount - 1);
    const neighbours = node.map((child) => [child, (child + 1) % nodeCount]);
    const link = fc
      .tuple(fc.oneof(neighbours, fc.tuple(node, node)), costs)
      .map(([ends, cost]): Call => ['link', ...ends, cost]);
    const call = fc.oneof(
      { weight: 5, arbitrary: link },
      { weight: 1, arbitrary: fc.tuple(fc.constant('cut' as const), node) },
      { weight: 3, arbitrary: fc.tuple(fc.constant('addOnPath' as const), node, deltas) },
      { weight: 2, arbitrary: fc.tuple(fc.constant('minOnPath' as const), node) },
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...QUERIES), node) },
    );
    return fc.array(call, { maxLength: 400, size: 'max' }).map((calls) => ({ nodeCount, calls }));
  });
}

/** A script as a message shows it. */
export function showScript({ nodeCount, calls }: Script): string {
  return `${nodeCount} nodes; ${calls.map(showCall).join('; ')}`;
}

/**
 * Makes the calls on a forest and on the model, and throws where they differ.
 *
 * @param strict - Whether a call that breaks the contract is made, and must throw, or is skipped.
 */
export function play(factory: ForestFactory, { nodeCount, calls }: Script, strict: boolean): void {
  const forest = factory(nodeCount);
  const model = modelForest(nodeCount);
  // Asking only at the end lets work that a forest puts off pile up, as it does in use.
  const survey = range(nodeCount).flatMap((node) => QUERIES.map((query): Call => [query, node]));
  for (const call of [...calls, ...survey]) {
    if (breaksContract(model, call)) {
      if (strict) ensureRefused(forest, call);
    } else if (staysExact(model, call)) {
      const [actual, expected] = [forest, model].map((each) => invoke(each, call));
      if (expected !== undefined) ensureSame(showCall(call), actual, expected);
    }
  }
}

/** Throws unless the call does. */
export function ensureRefused(forest: DynamicForest, call: Call): void {
  let refused = false;
  try {
    invoke(forest, call);
  } catch {
    refused = true;
  }
  ensure(refused, `${showCall(call)} breaks the contract, but did not throw.`);
}

function breaksContract(model: DynamicForest, [method, node, parent]: Call): boolean {
  if (method === 'link') return model.parent(node) >= 0 || model.root(parent) === node;
  return (method === 'cut' || method === 'cost') && model.parent(node) < 0;
}

function staysExact(model: DynamicForest, [method, node, delta]: Call): boolean {
  if (method !== 'addOnPath') return true;
  for (let below = node; model.parent(below) >= 0; below = model.parent(below)) {
    const size = Math.abs(model.cost(below) + delta);
    if (size > MAX_COST && size < Infinity) return false;
  }
  return true;
}

function invoke(forest: DynamicForest, [method, ...args]: Call): unknown {
  return forest[method](args[0], args[1], args[2]);
}

function showCall([method, ...args]: Call): string {
  return `${method}(${args.join(', ')})`;
}
