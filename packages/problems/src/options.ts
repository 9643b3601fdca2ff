import { describeValue, FlowError } from '@preflow/core';

/** Throws unless the option has one of the listed values. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new FlowError(
    'INVALID_OPTION',
    `The option ${name} is ${describeValue(value)}: it must be ${choices.map(describeValue).join(' or ')}.`,
  );
}
