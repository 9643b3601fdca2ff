import { checkSize, describeValue, FlowError, guardMemory } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import type { GeneratedNetwork, Sized } from './family.js';
import { createRandom, type Random } from './random.js';

/** Which network of a family to make. */
export interface GenerateOptions {
  /** Asks for about this many arcs, in the family's usual proportions. Excludes the size options. */
  readonly arcs?: number;
  /** Any integer. The default is 1. */
  readonly seed?: number;
  /** The family's own size options, which `FAMILIES` lists. */
  readonly [size: string]: number | undefined;
}

/** A network that is being generated, with room for all the arcs that its family may add. */
export class Draft {
  readonly sizes: Record<string, number>;
  readonly random: Random;
  readonly room: GeneratedNetwork;
  arcCount = 0;

  constructor(sizes: Record<string, number>, random: Random, nodeCount: number, arcs: number) {
    this.sizes = sizes;
    this.random = random;
    this.room = {
      nodeCount,
      tails: new Int32Array(arcs),
      heads: new Int32Array(arcs),
      capacities: new Float64Array(arcs),
    };
  }

  /** Appends an arc, and returns its id. */
  readonly add = (tail: number, head: number, capacity: number): number => {
    this.room.tails[this.arcCount] = tail;
    this.room.heads[this.arcCount] = head;
    this.room.capacities[this.arcCount] = capacity;
    return this.arcCount++;
  };

  /** The arcs that have been added. */
  network(): GeneratedNetwork {
    const { nodeCount, tails, heads, capacities } = this.room;
    return {
      nodeCount,
      tails: tails.subarray(0, this.arcCount),
      heads: heads.subarray(0, this.arcCount),
      capacities: capacities.subarray(0, this.arcCount),
    };
  }
}

/** Checks a family's name and options, and has `fill` make its problem in an empty draft. */
export function withDraft<Recipe extends Sized, Problem>(
  catalogue: Readonly<Record<string, Recipe>>,
  family: string,
  options: GenerateOptions,
  fill: (recipe: Recipe, draft: Draft) => Problem,
): Problem {
  const names = Object.keys(catalogue);
  if (!names.includes(family)) {
    throw invalid(
      `There is no family ${describeValue(family)}: choose one of ${names.join(', ')}.`,
    );
  }
  if (typeof options !== 'object' || (options as unknown) === null) {
    throw invalid(`The options are ${describeValue(options)}: give an object, as { arcs: 1000 }.`);
  }
  const { seed = 1, ...wanted } = options;
  const random = createRandom(seed);
  const recipe = catalogue[family];
  checkOptionNames(options, ['arcs', 'seed', ...Object.keys(recipe.options)]);
  const sizes = chooseSizes(family, recipe, wanted);
  const { nodes, arcs } = recipe.count(sizes);
  checkSize(nodes, arcs);
  return guardMemory(`${nodes} nodes and ${arcs} arcs`, () =>
    fill(recipe, new Draft(sizes, random, nodes, arcs)),
  );
}

function chooseSizes(
  family: string,
  recipe: Sized,
  wanted: GenerateOptions,
): Record<string, number> {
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
