import { checkSize, describeValue, FlowError, guardMemory } from '@preflow/core';
import { CATALOGUE, FAMILY_NAMES, type FamilyName } from './catalogue.js';
import type { AddArc, Family, GeneratedProblem } from './family.js';
import { createRandom } from './random.js';

/** Which network of a family to make. */
export interface GenerateOptions {
  /** Asks for about this many arcs, in the family's usual proportions. Excludes the size options. */
  readonly arcs?: number;
  /** Any integer. The default is 1. */
  readonly seed?: number;
  /** The family's own size options, which `FAMILIES` lists. */
  readonly [size: string]: number | undefined;
}

/** Makes a network of a family. The same arguments always give the same network. O(V + E). */
export function generate(family: FamilyName, options: GenerateOptions = {}): GeneratedProblem {
  if (!FAMILY_NAMES.includes(family)) {
    throw invalid(
      `There is no family ${describeValue(family)}: choose one of ${FAMILY_NAMES.join(', ')}.`,
    );
  }
  if (typeof options !== 'object' || (options as unknown) === null) {
    throw invalid(`The options are ${describeValue(options)}: give an object, as { arcs: 1000 }.`);
  }
  const { seed = 1, ...wanted } = options;
  const random = createRandom(seed);
  const recipe: Family = CATALOGUE[family];
  const sizes = chooseSizes(family, wanted);
  const { nodes, arcs } = recipe.count(sizes);
  checkSize(nodes, arcs);

  return guardMemory(`${nodes} nodes and ${arcs} arcs`, () => {
    const tails = new Int32Array(arcs);
    const heads = new Int32Array(arcs);
    const capacities = new Float64Array(arcs);
    let count = 0;
    const add: AddArc = (tail, head, capacity) => {
      tails[count] = tail;
      heads[count] = head;
      capacities[count++] = capacity;
    };
    const terminals = recipe.build(sizes, add, random);
    const network = {
      nodeCount: nodes,
      tails: tails.subarray(0, count),
      heads: heads.subarray(0, count),
      capacities: capacities.subarray(0, count),
    };
    return { network, ...terminals };
  });
}

function chooseSizes(family: FamilyName, wanted: GenerateOptions): Record<string, number> {
  const recipe: Family = CATALOGUE[family];
  const names = Object.keys(recipe.options);
  const { arcs, ...given } = wanted;
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!names.includes(name)) {
      throw invalid(
        `${family} has no option ${describeValue(name)}: size it by ${names.join(' and ')}, or by arcs.`,
      );
    }
    if (arcs !== undefined) throw invalid(`arcs and ${name} both set the size: give only one.`);
    checkCount(name, value, recipe.options[name].min);
  }
  if (arcs !== undefined) {
    checkCount('arcs', arcs, 1);
    checkSize(0, arcs);
  }
  const sizes = arcs === undefined ? given : recipe.fit(arcs);
  return Object.fromEntries(
    Object.entries(recipe.options).map(([name, option]) => [
      name,
      Math.max(option.min, Math.round(sizes[name] ?? option.default)),
    ]),
  );
}

function checkCount(name: string, value: number, min: number): void {
  if (Number.isInteger(value) && value >= min) return;
  throw invalid(`${name} is ${describeValue(value)}: it must be an integer from ${min} up.`);
}

function invalid(message: string): FlowError {
  return new FlowError('INVALID_OPTION', message);
}
