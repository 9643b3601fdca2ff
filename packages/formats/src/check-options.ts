import { describeValue, FlowError, isCapacity } from '@preflow/core';
import { parseAmount } from '@preflow/dimacs';
import {
  type FileSettings,
  INPUT_FORMATS,
  type InputFormat,
  type ReadOptions,
  settingName,
} from './options.js';

function readsAsCapacity(value: unknown): boolean {
  try {
    return isCapacity(typeof value === 'string' ? parseAmount(value).amount : value);
  } catch {
    return false;
  }
}

/** Throws `INVALID_OPTION` for a setting that no file could satisfy. */
export function checkOptions(options: ReadOptions): void {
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
  for (const setting of ['from', 'to', 'capacity', 'nodeName'] as const) {
    const name: unknown = options[setting];
    check(setting, typeof name === 'string' && name.trim() !== '', 'a string that is not blank');
  }
}

/** The settings that would change the answer, and so must not be ignored in silence. */
const FORMATS_BY_SETTING: [keyof FileSettings, InputFormat[]][] = [
  ['from', ['csv']],
  ['to', ['csv']],
  ['decimal', ['csv']],
  ['capacity', ['csv', 'json', 'graphml', 'gexf']],
  ['nodeName', ['json', 'graphml', 'gexf']],
];

/** A warning for each setting that the file's format has no use for. */
export function unusedSettings(options: ReadOptions, format: InputFormat): string[] {
  return FORMATS_BY_SETTING.filter(
    ([setting, formats]) => options[setting] !== undefined && !formats.includes(format),
  ).map(
    ([setting]) =>
      `The file was read as ${format}, where ${settingName(options, setting)} has no effect.`,
  );
}
