import { checkOptionNames, describeValue, FlowError, isCapacity } from '@preflow/core/internal';
import { parseAmount } from '@preflow/dimacs';
import { INPUT_FORMATS } from './format-names.js';
import { type FileSettings, type ReadOptions, settingName } from './options.js';
import { parseRange } from './table/range.js';

/** What a setting must be, and the test of that. */
type Rule = readonly [expected: string, isValid: (value: unknown) => unknown];

function readsAsCapacity(value: unknown): boolean {
  try {
    return isCapacity(typeof value === 'string' ? parseAmount(value).amount : value);
  } catch {
    return false;
  }
}

const NAME: Rule = [
  'a string that is not blank',
  (text) => typeof text === 'string' && text.trim(),
];
const oneOf = (...values: unknown[]): Rule => [values.join(' or '), (one) => values.includes(one)];

const RULES: Record<Exclude<keyof FileSettings, 'undirected' | 'encoding'> | 'costs', Rule> = {
  ...{ from: NAME, to: NAME, capacity: NAME, cost: NAME, lowerBound: NAME },
  ...{ nodeName: NAME, sheet: NAME, header: oneOf(true, false), rowLabels: oneOf(true, false) },
  inputFormat: oneOf(...INPUT_FORMATS),
  decimal: oneOf('point', 'comma'),
  costs: oneOf('required', 'optional'),
  delimiter: ['one character, and no quote or line end', (c) => /^[^"\r\n\ufeff]$/.test(String(c))],
  defaultCapacity: ['a number from 0 up, or Infinity', readsAsCapacity],
  range: ['two corners, such as B3:F7', (text) => typeof text === 'string' && parseRange(text)],
};

/** The names of all the `ReadOptions`. */
export const READ_NAMES: readonly string[] = [
  ...Object.keys(RULES),
  ...['undirected', 'encoding', 'otherColumns', 'signal', 'onProgress', 'nameSetting', 'heapLimit'],
];

/** Throws `INVALID_OPTION` for a setting that no file could satisfy. */
export function checkOptions(options: ReadOptions): void {
  checkOptionNames(options, READ_NAMES);
  for (const key of Object.keys(RULES) as (keyof typeof RULES)[]) {
    const [[expected, isValid], value] = [RULES[key], options[key]];
    if (value === undefined || isValid(value)) continue;
    const name = key === 'costs' ? 'the costs option' : settingName(options, key);
    const fault = `The value of ${name} is ${describeValue(value)}: it must be ${expected}.`;
    throw new FlowError('INVALID_OPTION', fault);
  }
}
