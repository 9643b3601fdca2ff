import { markedEncoding } from '@preflow/core/internal';
import { SaxesParser } from 'saxes';
import { damageError } from './zip.js';
import { tooLarge } from '../text.js';

/** How much XML is parsed at a time. */
const STEP_BYTES = 1 << 15;

/** Past these the parser would hold too much. A cell has at most 32,767 characters. */
const [MAX_DEPTH, MAX_GAP] = [100, 1 << 21];

/** What to do with the elements of a part, which go by their names without a prefix. */
export interface Handlers {
  readonly open?: (name: string, attributes: Readonly<Record<string, string | undefined>>) => void;
  /** A string in several runs has their text joined, without its phonetic guide. */
  readonly close?: (name: string, text: string) => void;
}

/** Parses a part of a workbook a step at a time, and yields how many bytes are done. */
export function* scan(bytes: Uint8Array, { open, close }: Handlers): Generator<number> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder(markedEncoding(bytes));
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, runs, depth, gap, isGuide] = ['', '', 0, 0, false];
  parser.on('opentag', (tag) => {
    const name = local(tag.name);
    text = '';
    gap = 0;
    if (++depth > MAX_DEPTH) throw damageError('its XML is nested too deeply');
    if (name === 'rPh') isGuide = true;
    open?.(name, tag.attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', (tag) => {
    const name = local(tag.name);
    depth--;
    if (name === 't' && !isGuide && runs.length < MAX_GAP) runs += text;
    else if (name === 'rPh') isGuide = false;
    else if (name === 'si' || name === 'is') [text, runs] = [runs, ''];
    close?.(name, text);
  });
  parser.on('error', ({ message }) => {
    throw damageError(message.replace(/\.$/, ''));
  });
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    if ((gap += STEP_BYTES) > MAX_GAP)
      throw tooLarge('A cell of the workbook is longer than the limit of 2 MB.');
    parser.write(decoder.decode(bytes.subarray(at, at + STEP_BYTES), { stream: true }));
    yield at;
  }
  parser.close();
}
