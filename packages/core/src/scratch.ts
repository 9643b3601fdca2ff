/**
 * Hands out working arrays from buffers that it keeps. Fresh pages cost about as much as the work
 * done on them, and a small network's solve is mostly allocation, so buffers are worth reusing.
 * An array's contents are whatever its last user left.
 */
export class Scratch {
  readonly #buffers: ArrayBuffer[] = [];

  /** How many arrays are in use. Setting it back to an earlier value frees the later ones. */
  used = 0;

  /** An array of `length` bytes. */
  uint8(length: number): Uint8Array {
    return new Uint8Array(this.#take(length), 0, length);
  }

  /** An array of `length` integers. */
  int32(length: number): Int32Array {
    return new Int32Array(this.#take(4 * length), 0, length);
  }

  /** An array of `length` doubles. */
  float64(length: number): Float64Array {
    return new Float64Array(this.#take(8 * length), 0, length);
  }

  #take(bytes: number): ArrayBuffer {
    const buffers = this.#buffers;
    const index = this.used;
    if (index === buffers.length || buffers[index].byteLength < bytes) {
      buffers[index] = new ArrayBuffer(bytes);
    }
    this.used++;
    return buffers[index];
  }
}
