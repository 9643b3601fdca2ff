import { FlowError, guardMemory } from '@preflow/core';
import { Inflate, ZipPassThrough } from 'fflate';
import { MAX_TEXT_BYTES } from '../input/decode.js';
import { lineError, printable, quote, tooLarge } from '../text.js';

/** How much is unpacked between two checks. Deflate makes at most a thousand times as much of it. */
const STEP_BYTES = 1 << 14;

const [DIRECTORY_RECORD, DIRECTORY_END, ZIP64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];

/** A number that stands for a longer one, which is among the record's extra fields. */
const IN_ZIP64 = 0xffffffff;

/** Gives a part of an archive, unpacked and checked, by its path in any case. */
export type Parts = (path: string) => Uint8Array | undefined;

/** The error for a workbook that no program wrote like this. */
export function damageError(reason: string): FlowError {
  return lineError(1, `the workbook is damaged or cut short: ${printable(reason.slice(0, 200))}.`);
}

/** Reading past the end of the archive throws, and so does the library for bad data. */
function guardDamage<T>(work: () => T): T {
  try {
    return guardMemory('the workbook', work);
  } catch (cause) {
    throw cause instanceof FlowError ? cause : damageError(String(cause));
  }
}

function inflate(data: Uint8Array, size: number, name: string): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((piece) => {
    const fault = `The workbook's part ${quote(name)} unpacks to more than the ${size} bytes that it declares.`;
    if (length + piece.length > size) throw tooLarge(fault);
    bytes.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < data.length; at += STEP_BYTES)
    inflater.push(data.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= data.length);
  return bytes;
}

/** Opens an archive by its central directory: a part may itself be an archive, with headers of its own. */
export function openZip(archive: Uint8Array): Parts {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const parts = new Map<string, () => Uint8Array>();
  let total = 0;

  const addPart = (at: number): void => {
    const name = new TextDecoder().decode(archive.subarray(at + 46, at + 46 + short(at + 28)));
    let extra = at + 46 + short(at + 28);
    const fields = [word(at + 24), word(at + 20), word(at + 42)];
    while (fields.includes(IN_ZIP64) && short(extra) !== 1) extra += 4 + short(extra + 2);
    const [size, packed, header] = fields.map((field) =>
      field === IN_ZIP64 ? Number(view.getBigUint64((extra += 8) - 4, true)) : field,
    );
    if (/\.xml(\.rels)?$/i.test(name)) total += size;
    parts.set(name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), () => {
      const start = header + 30 + short(header + 26) + short(header + 28);
      const data = archive.subarray(start, start + packed);
      const bytes = short(at + 10) === 0 ? data : inflate(data, Math.min(size, total), name);
      const summer = Object.assign(new ZipPassThrough(name), { ondata: () => undefined });
      summer.push(bytes, true);
      if (summer.crc >>> 0 === word(at + 16)) return bytes;
      throw damageError(`its part ${quote(name)} fails its checksum`);
    });
  };
  guardDamage(() => {
    let end = archive.length - 22;
    while (end >= 0 && word(end) !== DIRECTORY_END) end--;
    if (end < 0) throw damageError('its directory is missing');
    const isZip64 = end >= 20 && word(end - 20) === ZIP64_LOCATOR;
    let at = word(isZip64 ? word(end - 12) + 48 : end + 16);
    while (word(at) === DIRECTORY_RECORD) {
      addPart(at);
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    }
  });
  const fault = `The workbook unpacks to over ${MAX_TEXT_BYTES / 1e6} MB, which is the limit.`;
  if (total > MAX_TEXT_BYTES) throw tooLarge(fault);
  return (path) => guardDamage(() => parts.get(path.toLowerCase())?.());
}
