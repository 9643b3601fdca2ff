import { describeValue, FlowError, isCapacity } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import { parseAmount } from '@preflow/dimacs';
import { INPUT_FORMATS } from './format-names.js';
import { type FileSettings, type ReadOptions, settingName } from './options.js';
import { parseRange } from './table/range.js';

const NAMING_SETTINGS = [
  'from',
  'to',
  'capacity',
  'cost',
  'lowerBound',
  'nodeName',
  'sheet',
] as const;

/** The names of all the `ReadOptions`. */
export const READ_NAMES: readonly (keyof ReadOptions)[] = [
  ...NAMING_SETTINGS,
  'inputFormat',
  'undirected',
  'defaultCapacity',
  'decimal',
  'delimiter',
  'encoding',
  'header',
  'range',
  'rowLabels',
  'costs',
  'otherColumns',
  'signal',
  'onProgress',
  'nameSetting',
  'heapLimit',
];

function readsAsCapacity(value: unknown): boolean {
  try {
    return isCapacity(typeof value === 'string' ? parseAmount(value).amount : value);
  } catch {
    return false;
  }
}

/** Throws `INVALID_OPTION` for a setting that no file could satisfy. */
export function checkOptions(options: ReadOptions): void {
  checkOptionNames(options, READ_NAMES);
  const check = (setting: keyof FileSettings, isValid: boolean, expected: string): void => {
    if (isValid || options[setting] === undefined) return;
    throw new FlowError(
      'INVALID_OPTION',
      `The value of ${settingName(options, setting)} is ${describeValue(options[setting])}: it must be ${expected}.`,
    );
  };
  const { inputFormat, decimal, delimiter = '', defaultCapacity } = options;
  const isFormat = INPUT_FORMATS.some((format) => format === inputFormat);
  check('inputFormat', isFormat, `one of ${INPUT_FORMATS.join(', ')}`);
  check('decimal', decimal === 'point' || decimal === 'comma', 'point or comma');
  check('delimiter', /^[^"\r\n\ufeff]$/.test(delimiter), 'one character, and no quote or line end');
  check('defaultCapacity', readsAsCapacity(defaultCapacity), 'a number from 0 up, or Infinity');
  check('header', typeof options.header === 'boolean', 'true or false');
  check('rowLabels', typeof options.rowLabels === 'boolean', 'true or false');
  check('range', parseRange(String(options.range)) !== undefined, 'two corners, such as B3:F7');
  if (![undefined, 'required', 'optional'].includes(options.costs)) {
    throw new FlowError(
      'INVALID_OPTION',
      `The value of the costs option is ${describeValue(options.costs)}: it must be required or optional.`,
    );
  }
  for (const setting of NAMING_SETTINGS) {
    const name: unknown = options[setting];
    check(setting, typeof name === 'string' && name.trim() !== '', 'a string that is not blank');
  }
}
