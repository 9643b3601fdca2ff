import { type Amount, FlowError, fromUnits, toDecimal, toUnits } from '@preflow/core';
import { parseAmount } from '@preflow/dimacs';

/** The sum of two finite amounts as they print: 0.1 and 0.2 make 0.3. */
export function add(first: Amount, second: Amount): Amount {
  const places = Math.max(toDecimal(first).places, toDecimal(second).places);
  const units = toUnits(first, places) + toUnits(second, places);
  const big = typeof first === 'bigint' || typeof second === 'bigint';
  return big && places === 0 ? units : fromUnits(units, places);
}

/** A capacity that the user typed. An error starts with `where`. */
export function parseCapacity(text: string, where: string): Amount {
  try {
    return text.trim() === '∞' ? Infinity : parseAmount(text);
  } catch (cause) {
    const right = 'a number from 0 up, such as 1200, 2.5 or Infinity';
    throw new FlowError('PARSE', `${where}: the capacity "${text}" should be ${right}.`, { cause });
  }
}
