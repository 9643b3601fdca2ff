import {
  checkOptionNames,
  checkOptions,
  describeValue,
  FlowError,
  invalidOption,
  inWindows,
  isArrayLike,
  runInSlices,
  runNow,
  type Steps,
} from '@preflow/core/internal';
import { Box, WINDOW_SIZE } from '../box.js';
import type { Shape } from '../types.js';
import { Energy } from './energy.js';
import { Moves } from './moves.js';
import type {
  ExpansionControls,
  ExpansionOptions,
  ExpansionProgress,
  LabelCosts,
  Labelling,
} from './types.js';

const OPTION_NAMES = ['initial', 'maxSweeps'];

/**
 * Gives each cell one of many labels. It offers each label in turn to all the cells, by one cut, until
 * no such expansion lowers the energy. With the default distances and no negative cost, the energy is
 * then at most twice the least.
 */
export function alphaExpansion(
  shape: Shape,
  costs: LabelCosts,
  options?: ExpansionOptions,
): Labelling {
  return runNow(new Search(shape, costs, options).run());
}

/**
 * `alphaExpansion` in short slices, between which the event loop runs. The result is the same. Leave
 * the costs unchanged until the promise settles.
 */
export async function alphaExpansionAsync(
  shape: Shape,
  costs: LabelCosts,
  options?: ExpansionOptions & ExpansionControls,
): Promise<Labelling> {
  const search = new Search(shape, costs, options);
  return await runInSlices(search.run(), search, options);
}

/** The sweeps through the labels, and how far they have come. */
class Search {
  readonly #energy: Energy;
  readonly #initial: ArrayLike<number> | undefined;
  readonly #maxSweeps: number;
  #progress: ExpansionProgress = { sweeps: 0, label: 0, energy: Infinity };

  constructor(shape: Shape, costs: LabelCosts, options: ExpansionOptions = {}) {
    const box = new Box(shape);
    this.#energy = new Energy(box, costs);
    checkOptions(options, '{ maxSweeps: 3 }');
    checkOptionNames(options, OPTION_NAMES);
    const { initial, maxSweeps = Infinity } = options;
    if (!((Number.isInteger(maxSweeps) || maxSweeps === Infinity) && maxSweeps >= 0)) {
      throw invalidOption('maxSweeps', maxSweeps, 'an integer from 0 up, or Infinity');
    }
    if (initial !== undefined && !(isArrayLike(initial) && initial.length === box.cellCount)) {
      throw invalidOption(
        'initial',
        initial,
        `a list of ${box.cellCount} labels, one for each cell`,
      );
    }
    this.#initial = initial;
    this.#maxSweeps = maxSweeps;
  }

  /** Each sweep is a phase, so that its end is always reported. */
  get phase(): string {
    return String(this.#progress.sweeps);
  }

  progress(): ExpansionProgress {
    return this.#progress;
  }

  *run(): Steps<Labelling> {
    const energy = this.#energy;
    const { labelCount } = energy;
    const labels = yield* energy.read();
    if (this.#initial) yield* this.#takeInitial(this.#initial, labels);
    let measure = yield* energy.measure(labels);
    const energies: number[] = [];
    const moves = new Moves(energy, labels);
    try {
      // A label that has just been expanded has nothing more to gain, so it counts as tried.
      for (let tried = 0; tried < labelCount && energies.length < this.#maxSweeps;) {
        for (let label = 0; label < labelCount && tried < labelCount; label++) {
          this.#progress = { sweeps: energies.length, label, energy: measure.value };
          yield;
          tried = (yield* moves.expand(label)) ? 1 : tried + 1;
        }
        measure = yield* energy.measure(labels);
        energies.push(measure.value);
      }
    } finally {
      moves.end();
    }
    const { value, exact } = measure;
    if (!Number.isFinite(value)) {
      throw new FlowError(
        'UNBOUNDED',
        'No labelling of finite energy was found: an infinite tie joins different labels, or the costs add up to more than the largest double.',
      );
    }
    this.#progress = { ...this.#progress, sweeps: energies.length, energy: value };
    return { labels, energy: value, exact, sweeps: energies.length, energies };
  }

  #takeInitial(initial: ArrayLike<number>, labels: Int32Array): Steps {
    const energy = this.#energy;
    return inWindows(labels.length, WINDOW_SIZE, (start, end) => {
      for (let cell = start; cell < end; cell++) {
        const label = initial[cell];
        if (!(Number.isInteger(label) && label >= 0 && label < energy.labelCount)) {
          throw new FlowError(
            'INVALID_OPTION',
            `The option initial has ${describeValue(label)} at cell ${energy.box.name(cell)}: the labels are the integers from 0 to ${energy.labelCount - 1}.`,
          );
        }
        if (energy.data(cell, label) < Infinity) labels[cell] = label;
      }
    });
  }
}
