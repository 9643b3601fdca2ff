import { describeValue, FlowError } from '@preflow/core';

/** Throws unless `options` is an object, so that a bare value in its place is not ignored. */
export function checkOptions(options: unknown, example: string): void {
  if (typeof options === 'object' && options !== null && !Array.isArray(options)) return;
  throw new FlowError(
    'INVALID_OPTION',
    `The options are ${describeValue(options)}: they must be an object, such as ${example}.`,
  );
}

/** Throws unless the option has one of the listed values. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new FlowError(
    'INVALID_OPTION',
    `The option ${name} is ${describeValue(value)}: it must be ${choices.map(describeValue).join(' or ')}.`,
  );
}
