import { markedEncoding } from '@preflow/core/internal';
import { INPUT_FORMATS, type InputFormat } from '../format-names.js';
import { FORMATS } from '../formats.js';
import type { Head } from '../reader.js';
import { refuseUnread } from '../refusals.js';
import { lineError } from '../text.js';

/** How much of a file's start is looked at to recognise it. */
export const HEAD_BYTES = 1 << 16;

/** The head of a file, from its first `HEAD_BYTES`. */
export function toHead(bytes: Uint8Array): Head {
  const decoded = new TextDecoder(markedEncoding(bytes)).decode(bytes);
  const text = decoded.trimStart().replace(/\r\n?/g, '\n');
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  return { bytes, text, lines, isWhole: bytes.length < HEAD_BYTES };
}

/** The format of a file. One that is known and not read is refused by its name. */
export function detectFormat(head: Head): InputFormat {
  if (head.text === '' && head.isWhole) throw lineError(1, 'the file is empty.');
  refuseUnread(head);
  const find = (sign: 'isMarked' | 'resembles'): InputFormat | undefined =>
    INPUT_FORMATS.find((format) => FORMATS[format][sign]?.(head));
  return find('isMarked') ?? find('resembles') ?? 'csv';
}
