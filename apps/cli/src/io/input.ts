import { type FileHandle, open } from 'node:fs/promises';
import { FlowError } from '@preflow/core';
import type { Input, ReadOptions, ReadProgress } from '@preflow/formats';
import { systemReason } from '../errors.js';
import { freeHeap } from './heap.js';
import { printMessage } from './output.js';
import { drawStatus, showStatus } from './status.js';

/** Large enough that reading costs little beside parsing, and small enough to stay in cache. */
const READ_BYTES = 1 << 18;

/** Text of this length takes about a second to parse, in one step that shows no progress. */
const SLOW_PARSE_LENGTH = 5_000_000;

/** The path that stands for standard input. */
export const STANDARD_INPUT = '-';

/** A file that has been opened. */
interface Source {
  readonly path: string | undefined;
  readonly input: Input;
  /** In bytes, or 0 where that is not known. */
  readonly size: number;
}

/** Where to read: a path, standard input if there is none, or a file that is open already. */
export type Origin = string | undefined | Source;

/** The path that an origin has or had. */
export function pathOf(origin: Origin): string | undefined {
  return typeof origin === 'object' ? origin.path : origin;
}

/** Throws if more than one of the paths is standard input, which can be read only once. */
export function checkOneStandardInput(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === STANDARD_INPUT).length <= 1) return;
  throw new FlowError(
    'INVALID_OPTION',
    'Only one of the files can be standard input: give the name of the other.',
  );
}

/** Fills one buffer again and again: a stream's spent chunks would add tens of megabytes to the peak. */
async function* readChunks(handle: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(READ_BYTES);
  try {
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, READ_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}

async function openSource(path: string | undefined): Promise<Source> {
  if (path !== undefined && path !== STANDARD_INPUT) {
    const handle = await open(path);
    const { size } = await handle.stat();
    return { path, input: readChunks(handle), size };
  }
  if (process.stdin.isTTY) {
    if (path === undefined) {
      throw new FlowError(
        'INVALID_OPTION',
        'No file was given. Name one, such as examples/pipeline.max, or pipe one in, or give - to type one.',
      );
    }
    printMessage('Type or paste the file, and then press Ctrl-D.');
  }
  return { path, input: process.stdin, size: 0 };
}

function showProgress({ phase, done, total }: ReadProgress, size: number): void {
  const whole = total ?? size;
  // A file that was opened earlier may be unpacked already, and so longer than its size.
  const amount =
    whole > 0 && done <= whole
      ? `${Math.floor((100 * done) / whole)}%`
      : `${Math.floor(done / 1e6)} MB`;
  if (phase === 'read') showStatus(`Reading… ${amount}`);
  else if (done === 0 && whole > SLOW_PARSE_LENGTH) drawStatus('Parsing…');
  else showStatus(`Parsing… ${amount}`);
}

/** The flag for a setting: `--node-name` for `nodeName`. */
export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Runs a reader of @preflow/formats on a file or on standard input. Its errors name the file. */
export async function readFrom<T>(
  origin: Origin,
  read: (input: Input, options: ReadOptions, source: Source) => Promise<T>,
): Promise<T> {
  const path = pathOf(origin);
  const isFile = path !== undefined && path !== STANDARD_INPUT;
  try {
    const source = typeof origin === 'object' ? origin : await openSource(path);
    const { input, size } = source;
    const options: ReadOptions = { nameSetting: flagOf, heapLimit: freeHeap() };
    // Progress would write over what the user is typing.
    if (!isFile && process.stdin.isTTY) return await read(input, options, source);
    showStatus('Reading…');
    return await read(input, { ...options, onProgress: (now) => showProgress(now, size) }, source);
  } catch (cause) {
    if (cause instanceof FlowError) {
      throw isFile ? new FlowError(cause.code, `${path}: ${cause.message}`, { cause }) : cause;
    }
    const reason = systemReason(cause);
    if (reason === undefined) throw cause;
    const name = isFile ? JSON.stringify(path) : 'standard input';
    throw new FlowError('INVALID_OPTION', `Cannot read ${name}: ${reason}.`, { cause });
  }
}
