import { describeValue, FlowError } from '@preflow/core';

/** Gives the next number of a sequence, from 0 up to but not including 1. */
export type Random = () => number;

/** Rounds that are thrown away, so that neighbouring seeds give unrelated sequences. */
const WARM_UP = 15;

/**
 * A seeded stand-in for `Math.random`, with 32 bits a draw and the same sequence on every
 * platform. It is Doty-Humphrey's SFC32, which is not fit for cryptography.
 */
export function createRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed)) {
    throw new FlowError(
      'INVALID_OPTION',
      `The seed is ${describeValue(seed)}: it must be an integer below 2^53.`,
    );
  }
  const state = Int32Array.of(0, seed, Math.floor(seed / 2 ** 32), 1);
  const random = (): number => {
    const sum = state[0] + state[1] + state[3]++;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < WARM_UP; round++) random();
  return random;
}

/** A uniform integer from 0 to `count - 1`. */
export function below(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** A uniform integer from 1 to `most`. */
export function upTo(random: Random, most: number): number {
  return 1 + below(random, most);
}

/**
 * Returns a function that draws `count` distinct integers below `range`, in random order and in
 * O(count). Each draw overwrites the one before.
 */
export function createSampler(random: Random, range: number, count: number): () => Int32Array {
  const pool = new Int32Array(range).map((_, index) => index);
  const sample = pool.subarray(0, count);
  return () => {
    for (let index = 0; index < sample.length; index++) {
      const other = index + below(random, range - index);
      const drawn = pool[other];
      pool[other] = pool[index];
      pool[index] = drawn;
    }
    return sample;
  };
}
