import { describeValue, invalidOption } from '@preflow/core';

/** Throws unless the option has one of the listed values. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw invalidOption(name, value, choices.map(describeValue).join(' or '));
}
