import { type Amount, FlowError } from '@preflow/core';
import { parseAmount, type ParsedAmount } from '@preflow/dimacs';

/** Whether digits are in groups of three, as the page prints them. `2,5` is never read as 25. */
export function isGrouped(text: string): boolean {
  return /^\s*[1-9]\d{0,2}(,\d{3})+(\.\d*)?\s*$/.test(text);
}

/** A capacity that the user typed. It is refused rather than rounded. An error starts with `where`. */
export function parseCapacity(text: string, where: string): Amount {
  const subject = `${where}: the capacity "${text}"`;
  let parsed: ParsedAmount;
  try {
    parsed = parseAmount(isGrouped(text) ? text.replaceAll(',', '') : text);
  } catch (cause) {
    const right = 'a number from 0 up, such as 1,200 or 2.5 or Infinity';
    throw new FlowError('PARSE', `${subject} should be ${right}.`, { cause });
  }
  if (parsed.exact) return parsed.amount;
  throw new FlowError(
    'INVALID_CAPACITY',
    `${subject} cannot be kept exactly: round it to 15 digits.`,
  );
}
