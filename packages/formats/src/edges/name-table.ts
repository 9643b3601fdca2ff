import { guardMemory } from '@preflow/core';
import { FIRST_LENGTH, grown } from './growth.js';
import { tooLarge } from '../text.js';

/** The most named nodes: a `Map`, in which callers look names up, holds little more. */
const MAX_NAMES = 16_000_000;

/** From this length on, a piece cut from a string keeps the whole of that string in memory. */
const SHARED_LENGTH = 13;

/** Bytes of heap for a name beside its characters, with room for the list of them to grow. */
const HEAP_PER_NAME = 100;

/** A record has a name's number and its length, and then its characters, two to a word. */
const RECORD_HEAD = 2;

/** Throws if a file has, or announces on this line, more names than the limit. */
export function checkNameCount(count: number, line?: number): void {
  if (count > MAX_NAMES) throw tooLarge(`At most ${MAX_NAMES} nodes can have names.`, line);
}

function sizeOf(nameLength: number): number {
  return RECORD_HEAD + ((nameLength + 1) >> 1);
}

/** Writes a name's record, all but its number, and returns its hash. */
function writeName(name: string, records: Int32Array, start: number): number {
  const { length } = name;
  let hash = (records[start + 1] = length);
  for (let at = 0, word = start + RECORD_HEAD; at < length; at += 2) {
    const pair = name.charCodeAt(at) | (at + 1 < length ? name.charCodeAt(at + 1) << 16 : 0);
    records[word++] = pair;
    hash = Math.imul(hash ^ pair, 0x9e3779b1);
    // The high bits are folded in, since only the low ones choose a slot.
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Numbers names in order of appearance. A large file spends most of its time here, waiting for
 * memory. So a search reads only two typed arrays, where a `Map` would follow several pointers.
 */
export class NameTable {
  /** The names. */
  readonly keys: string[] = [];
  /** An estimate of the JavaScript heap that they take, in bytes. */
  heap = 0;
  /** Pairs of a hash and the start of a record, by open addressing. At most half are in use. */
  #slots = new Int32Array(2 * FIRST_LENGTH);
  /** The names' records. None starts at 0, which marks a free slot. */
  #records: Int32Array = new Int32Array(FIRST_LENGTH);
  /** Where they end. Names that are being sought are written from there on. */
  #end = 1;

  /** The number of a name, which is added if it is new. */
  add(name: string): number {
    const end = this.#end;
    const hash = this.#write(name, end);
    const slot = this.#seek(hash, end);
    const slots = this.#slots;
    if (slots[slot + 1] !== 0) return this.#records[slots[slot + 1]];
    slots[slot] = hash;
    slots[slot + 1] = end;
    this.#end += sizeOf(name.length);
    return (this.#records[end] = this.#keep(name));
  }

  /**
   * The number of each name, or -1 if it is new. It is quicker than a search for each: the first
   * reads of all the searches are made together, so that the waits for memory overlap.
   */
  findAll(names: readonly string[]): Int32Array {
    const slots = this.#slots;
    const found = new Int32Array(names.length);
    const hashes = new Int32Array(names.length);
    for (let at = 0, own = this.#end; at < names.length; own += sizeOf(names[at++].length)) {
      hashes[at] = this.#write(names[at], own);
    }
    const records = this.#records;
    const mask = slots.length - 1;
    for (let at = 0; at < names.length; at++) found[at] = slots[((hashes[at] << 1) & mask) + 1];
    // This only brings both ends of the likeliest record into the cache.
    for (let at = 0; at < names.length; at++) {
      found[at] = records[found[at]] | records[found[at] + sizeOf(names[at].length) - 1];
    }
    for (let at = 0, own = this.#end; at < names.length; at++, own += sizeOf(records[own + 1])) {
      const start = slots[this.#seek(hashes[at], own) + 1];
      found[at] = start === 0 ? -1 : records[start];
    }
    return found;
  }

  /** The slot of the name whose record is at `own`, or else the free slot where it belongs. */
  #seek(hash: number, own: number): number {
    const records = this.#records;
    const slots = this.#slots;
    const mask = slots.length - 1;
    const size = sizeOf(records[own + 1]);
    let slot = (hash << 1) & mask;
    for (let start; (start = slots[slot + 1]) !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      let word = 1;
      while (word < size && records[start + word] === records[own + word]) word++;
      if (word === size) break;
    }
    return slot;
  }

  #write(name: string, start: number): number {
    const end = start + sizeOf(name.length);
    if (end > this.#records.length)
      this.#records = grown<Int32Array>(this.#records, end, Int32Array);
    return writeName(name, this.#records, start);
  }

  #keep(name: string): number {
    checkNameCount(this.keys.length + 1);
    // Joining and cutting makes a copy, which lets go of the text that the name came from.
    const count = this.keys.push(name.length < SHARED_LENGTH ? name : ` ${name}`.slice(1));
    this.heap += HEAP_PER_NAME + 2 * name.length;
    if (4 * count > this.#slots.length) this.#grow();
    return count - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = guardMemory('the names', () => new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
