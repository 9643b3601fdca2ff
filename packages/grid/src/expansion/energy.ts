import {
  checkOptionNames,
  describeValue,
  FlowError,
  inWindows,
  isArrayLike,
  type Measure,
  powerOfTen,
  Scale,
  type Steps,
} from '@preflow/core/internal';
import { LONG } from '@preflow/push-relabel/internal';
import { type Box, malformed, WINDOW_SIZE } from '../box.js';
import { firstInexact } from '../numbers/counting.js';
import { finer, Range } from '../numbers/range.js';
import { Total } from '../numbers/total.js';
import { checkObject, fieldsOf, type Link, readTies } from '../problem.js';
import { readDistances } from './distances.js';
import type { LabelCosts } from './types.js';

const COST_NAMES = '{ labelCount, dataCosts, ties }';

/** Costs of more places than this together would leave no digits for the energy. */
const MAX_PLACES = 12;

/**
 * The costs of a labelling. Short decimals are counted in their last place, so that products and sums
 * of them are exact. Other doubles are taken as they are.
 */
export class Energy {
  readonly box: Box;
  readonly labelCount: number;
  readonly links: readonly Link[];
  /** The unit is 10^-places, unless that is `LONG`. */
  places = LONG;

  readonly #costs: LabelCosts;
  readonly #dataCost: (cell: number, label: number) => number;
  /** In units. Null if any two different labels are 1 apart. */
  #distances: Float64Array | null = null;
  #dataFactor = 1;
  #tieFactor = 1;

  /** Checks all but the costs themselves. `read` comes next. */
  constructor(box: Box, costs: LabelCosts) {
    checkObject('The second argument', costs, COST_NAMES);
    checkOptionNames(costs, ['labelCount', 'dataCosts', 'distances', 'ties']);
    const { labelCount, dataCosts } = costs;
    if (!(Number.isInteger(labelCount) && labelCount > 0 && labelCount < 2 ** 31)) {
      throw malformed('labelCount', labelCount, 'an integer from 1 up');
    }
    const length = box.cellCount * labelCount;
    if (typeof dataCosts === 'function') this.#dataCost = dataCosts;
    else if (isArrayLike(dataCosts) && dataCosts.length === length) {
      this.#dataCost = (cell, label) => dataCosts[cell * labelCount + label];
    } else {
      const expected = `a function, or a list of ${length} numbers, one for each cell * labelCount + label`;
      throw malformed('dataCosts', dataCosts, expected);
    }
    this.box = box;
    this.labelCount = labelCount;
    this.links = readTies(box, costs.ties);
    this.#costs = costs;
    for (const { forward, backward } of this.links) {
      if (backward === forward) continue;
      throw malformed(backward.name, backward.costs, 'left out, since labels have no direction');
    }
  }

  /** Checks every cost and chooses the unit. Returns each cell's cheapest label. O(cells · labels). */
  *read(): Steps<Int32Array> {
    const { box, labelCount } = this;
    const given = this.#costs.distances;
    const distances = given === undefined ? null : yield* readDistances(given, labelCount);
    const between = new Range();
    if (distances) between.add(distances.slice());
    const ties = yield* new Range().addFields(fieldsOf(this.links));
    if (ties.bigintsIn !== undefined) {
      throw new FlowError(
        'INVALID_CAPACITY',
        `${ties.bigintsIn} has a bigint: it must have numbers.`,
      );
    }
    const data = new Range();
    const cheapest = new Int32Array(box.cellCount);
    const size = Math.ceil(WINDOW_SIZE / labelCount);
    const window = new Float64Array(size * labelCount);
    yield* inWindows(box.cellCount, size, (start, end) => {
      for (let cell = start; cell < end; cell++) {
        cheapest[cell] = this.#readCell(cell, window, (cell - start) * labelCount);
      }
      data.add(window.subarray(0, (end - start) * labelCount));
    });

    const isShort = finer(ties.places, between.places) !== LONG;
    const places = isShort ? finer(data.places, ties.places + between.places) : LONG;
    this.#distances = distances;
    if (places === LONG || places > MAX_PLACES) return cheapest;
    this.places = places;
    this.#dataFactor = powerOfTen(places);
    this.#tieFactor = powerOfTen(places - between.places);
    const factor = powerOfTen(between.places);
    this.#distances = distances?.map((distance) => count(distance, factor)) ?? null;
    return cheapest;
  }

  /** What a label costs in a cell, in units. */
  data(cell: number, label: number): number {
    return count(this.#dataCost(cell, label), this.#dataFactor);
  }

  /** A tie's cost, so that its product with a distance is in units. */
  weight(cost: number): number {
    return count(cost, this.#tieFactor);
  }

  distance(a: number, b: number): number {
    if (this.#distances) return this.#distances[a * this.labelCount + b];
    return a === b ? 0 : 1;
  }

  /** The energy of a labelling. O(cells · ties). */
  *measure(labels: Int32Array): Steps<Measure> {
    const { box, places } = this;
    const total = new Total();
    let largest = 0;
    const pay = (units: number): void => {
      total.add(units);
      largest = Math.max(largest, Math.abs(units));
    };
    yield* inWindows(box.cellCount, WINDOW_SIZE, (start, end) => {
      for (let cell = start; cell < end; cell++) pay(this.data(cell, labels[cell]));
      for (const { step, offset, forward } of this.links) {
        box.eachRun(step, start, end, (from, to) => {
          for (let cell = from; cell < to; cell++) {
            const distance = this.distance(labels[cell], labels[cell + offset]);
            if (distance > 0) pay(distance * this.weight(Number(forward.at(cell))));
          }
        });
      }
    });
    if (places === LONG || largest >= firstInexact(places)) {
      return { value: total.value / this.#dataFactor, exact: largest === 0 };
    }
    return new Scale<number>(places, false).measure(total.units);
  }

  /** Checks a cell's data costs, and writes them from `first` on. Returns the cheapest label. */
  #readCell(cell: number, costs: Float64Array, first: number): number {
    let cheapest = 0;
    for (let label = 0; label < this.labelCount; label++) {
      const cost: unknown = this.#dataCost(cell, label);
      if (!(typeof cost === 'number' && cost > -Infinity)) {
        throw new FlowError(
          'INVALID_CAPACITY',
          `Label ${label} costs ${describeValue(cost)} at cell ${this.box.name(cell)}: it must cost a finite number, or Infinity.`,
          { nodes: [cell] },
        );
      }
      costs[first + label] = cost;
      if (cost < costs[first + cheapest]) cheapest = label;
    }
    if (costs[first + cheapest] < Infinity) return cheapest;
    throw new FlowError('UNBOUNDED', `Every label costs Infinity at cell ${this.box.name(cell)}.`, {
      nodes: [cell],
    });
  }
}

/** A cost in units. One that is finite stays so. */
function count(cost: number, factor: number): number {
  if (factor === 1 || cost === Infinity) return cost;
  return Math.max(-Number.MAX_VALUE, Math.min(Math.round(cost * factor), Number.MAX_VALUE));
}
