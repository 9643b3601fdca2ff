import { describeValue, FlowError } from './errors.js';
import type { Amount } from './network.js';
import { invalidEntry } from './restate.js';
import { isCapacity } from './validate.js';
import { flowError, type Wording } from './wording.js';

/** Which amounts a list may hold. */
export interface AmountRule {
  /** Whether the rule allows the amount. */
  allows(amount: Amount): boolean;
  /** Completes "it must be …". */
  description: string;
}

/** The rule for capacities. */
export const CAPACITY: AmountRule = {
  allows: isCapacity,
  description: 'a number or a bigint from 0 up, or Infinity',
};

/** The rule for flows and lower bounds. */
export const QUANTITY: AmountRule = {
  allows: (amount) => amount >= 0 && amount < Infinity,
  description: 'a finite number or a bigint, from 0 up',
};

/** The rule for supplies and costs. */
export const SUPPLY: AmountRule = {
  allows: (amount) => amount > -Infinity && amount < Infinity,
  description: 'a finite number or a bigint',
};

/** The rule for the weights of a closure. */
export const WEIGHT: AmountRule = {
  allows: (amount) => amount < Infinity,
  description: 'a finite number, a bigint, or -Infinity',
};

/** Throws unless `list`, which the caller knows as `name`, is an array of allowed amounts. */
export function checkAmounts(name: string, list: ArrayLike<Amount>, rule: AmountRule): void {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) {
    throw new FlowError(
      'INVALID_NETWORK',
      `${name} is ${describeValue(list)}: it must be an array or a typed array.`,
    );
  }
  for (let index = 0; index < list.length; index++) {
    const amount: unknown = list[index];
    if ((typeof amount === 'number' || typeof amount === 'bigint') && rule.allows(amount)) continue;
    throw invalidEntry(name, index, amount, rule.description);
  }
}

/** Throws unless `list` has one entry for each of `count` nodes or arcs. */
export function checkLength(
  name: string,
  list: ArrayLike<Amount>,
  count: number,
  item: 'node' | 'arc' | 'pair' | 'row' | 'column',
): void {
  if (list.length === count) return;
  throw new FlowError(
    'INVALID_NETWORK',
    `${name} has length ${list.length}: it must have ${count}, one entry for each ${item}.`,
  );
}

/** Throws if the named lists hold both bigints and finite numbers. */
export function checkOneKind(lists: Record<string, ArrayLike<Amount>>): void {
  let bigint: Wording | undefined;
  let number: Wording | undefined;
  for (const [name, list] of Object.entries(lists)) {
    const isOneKind = ArrayBuffer.isView(list);
    for (let index = 0; index < list.length; index++) {
      const amount = list[index];
      if (typeof amount === 'bigint') bigint ??= describeEntry(name, index, amount);
      else if (Number.isFinite(amount)) number ??= describeEntry(name, index, amount);
      else continue;
      if (isOneKind) break;
    }
  }
  if (bigint === undefined || number === undefined) return;
  throw flowError(
    'INVALID_CAPACITY',
    (names) =>
      `${number(names)}, but ${bigint(names)}: beside bigints, the only number allowed is Infinity.`,
  );
}

function describeEntry(list: string, index: number, amount: Amount): Wording {
  return (names) => `${names.entry(list, index)} is the ${typeof amount} ${describeValue(amount)}`;
}
