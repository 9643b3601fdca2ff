import { describeValue, FlowError, isArrayLike, type Steps } from '@preflow/core/internal';
import { malformed } from '../box.js';

/** Distances that were computed in doubles, such as 3 × 0.1, may miss a metric by this share. */
const ROUNDING = 1e-12;

/** The same, if they were stored in single precision. */
const SINGLE_ROUNDING = 2 ** -22;

/** Checks that distances are a metric, in which different labels may also be 0 apart. Returns a copy. O(labels³). */
export function* readDistances(given: ArrayLike<number>, count: number): Steps<Float64Array> {
  if (!isArrayLike(given) || given.length !== count * count) {
    const expected = `a list of ${count * count} numbers, one for each a * labelCount + b`;
    throw malformed('distances', given, expected);
  }
  const tolerance = 1 + (given instanceof Float32Array ? SINGLE_ROUNDING : ROUNDING);
  const distances = new Float64Array(count * count);
  const show = (a: number, b: number): string =>
    `from label ${a} to label ${b} is ${describeValue(given[a * count + b])}`;
  const refuse = (fault: string): FlowError =>
    new FlowError('INVALID_CAPACITY', `The distances are no metric: the distance ${fault}.`);

  for (let a = 0; a < count; a++) {
    for (let b = 0; b < count; b++) {
      const distance = given[a * count + b];
      if (!(Number.isFinite(distance) && distance >= 0)) {
        throw refuse(`${show(a, b)}, and must be a finite number from 0 up`);
      }
      if (a === b && distance !== 0) throw refuse(`${show(a, b)}, and must be 0`);
      const back = b < a ? distances[b * count + a] : distance;
      if (Math.max(distance, back) > Math.min(distance, back) * tolerance) {
        throw refuse(`${show(b, a)}, but that ${show(a, b)}`);
      }
      distances[a * count + b] = back;
    }
  }
  for (let a = 0; a < count; a++) {
    for (let via = 0; via < count; via++) {
      const b = findShortCut(distances, count, a, via, tolerance);
      if (b < 0) continue;
      throw refuse(`${show(a, b)}, but that ${show(a, via)} and that ${show(via, b)}`);
    }
    yield;
  }
  return distances;
}

/** A label above `a` to which the way by `via` is shorter than the direct one, or -1. */
function findShortCut(
  distances: Float64Array,
  count: number,
  a: number,
  via: number,
  tolerance: number,
): number {
  const first = distances[a * count + via];
  for (let b = a + 1; b < count; b++) {
    if (distances[a * count + b] > (first + distances[via * count + b]) * tolerance) return b;
  }
  return -1;
}
