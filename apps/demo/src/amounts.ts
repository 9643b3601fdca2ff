import { type Amount, FlowError, fromUnits, toDecimal, toUnits } from '@preflow/core';
import { parseAmount, type ParsedAmount } from '@preflow/dimacs';

/** The sum of two finite amounts as they print: 0.1 and 0.2 make 0.3. */
export function add(first: Amount, second: Amount): Amount {
  const places = Math.max(toDecimal(first).places, toDecimal(second).places);
  const units = toUnits(first, places) + toUnits(second, places);
  const big = typeof first === 'bigint' || typeof second === 'bigint';
  return big && places === 0 ? units : fromUnits(units, places);
}

/** The double that prints as an amount, if there is one. */
export function asDouble(amount: Amount): number | undefined {
  if (typeof amount === 'number') return amount;
  const nearest = Number(amount);
  return nearest < Infinity && toUnits(nearest, 0) === amount ? nearest : undefined;
}

/** A capacity that the user typed. It is refused rather than rounded. An error starts with `where`. */
export function parseCapacity(text: string, where: string): Amount {
  const subject = `${where}: the capacity "${text}"`;
  let parsed: ParsedAmount;
  try {
    parsed = parseAmount(text);
  } catch (cause) {
    const right = 'a number from 0 up, such as 1200, 2.5 or Infinity';
    throw new FlowError('PARSE', `${subject} should be ${right}.`, { cause });
  }
  if (parsed.exact) return parsed.amount;
  throw new FlowError(
    'INVALID_CAPACITY',
    `${subject} cannot be kept exactly: round it to 15 digits.`,
  );
}
