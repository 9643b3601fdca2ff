type Kind = Uint8ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor;

/** Making a view costs as much as filling a short one, so those below this length are kept. */
const SHORT = 128;

/** One buffer, and the short views of it by length. */
interface Slot {
  readonly buffer: ArrayBuffer;
  readonly views: (ArrayBufferView | undefined)[];
}

/**
 * Hands out working arrays from buffers that it keeps. Fresh pages cost about as much as the work
 * done on them, and a small network's solve is mostly allocation, so buffers are worth reusing.
 * An array's contents are whatever its last user left.
 */
export class Scratch {
  readonly #slots: (Slot | undefined)[] = [];

  /** How many arrays are in use. Setting it back to an earlier value frees the later ones. */
  used = 0;

  /** An array of `length` bytes. */
  uint8(length: number): Uint8Array {
    return this.#take(Uint8Array, length, 0) as Uint8Array;
  }

  /** An array of `length` integers. */
  int32(length: number): Int32Array {
    return this.#take(Int32Array, length, 1) as Int32Array;
  }

  /** An array of `length` doubles. */
  float64(length: number): Float64Array {
    return this.#take(Float64Array, length, 2) as Float64Array;
  }

  /**
   * Returns its argument.
   *
   * @deprecated Nothing needs to be kept.
   */
  keep<T extends object>(worker: T): T {
    return worker;
  }

  #take(Kind: Kind, length: number, kindIndex: number): ArrayBufferView {
    const bytes = Math.max(length * Kind.BYTES_PER_ELEMENT, 8 * SHORT);
    let slot = this.#slots[this.used];
    if (slot === undefined || slot.buffer.byteLength < bytes) {
      slot = { buffer: new ArrayBuffer(bytes), views: new Array<undefined>(3 * SHORT) };
      this.#slots[this.used] = slot;
    }
    this.used++;
    if (length >= SHORT) return new Kind(slot.buffer, 0, length);
    return (slot.views[3 * length + kindIndex] ??= new Kind(slot.buffer, 0, length));
  }
}
