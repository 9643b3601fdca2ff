import type { Kernel, KernelExports } from './kernel.js';
import { kernelFailure } from './mode.js';

/**
 * An idle solver with no more bytes than this keeps a copy of them, and no instance. Each instance
 * reserves 10 GB of addresses, so a process cannot have very many.
 */
const COPIED_BYTES = 2 << 20;

const PAGE_BYTES = 1 << 16;

/** One solver's hold on an instance of a kernel. A view of its memory lasts until the next call. */
export class Lease<Exports extends KernelExports> {
  readonly #kernel: Kernel<Exports>;
  #instance: Exports | undefined;
  #copy: Uint8Array | undefined;

  /** @throws `NoKernel` */
  constructor(kernel: Kernel<Exports>) {
    this.#kernel = kernel;
    this.#instance = kernel.borrow();
  }

  /**
   * The kernel's functions. After `rest` they may be another instance's, with the same memory.
   *
   * @throws `NoKernel`
   */
  get exports(): Exports {
    return (this.#instance ??= this.#wake());
  }

  uint8(address: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address >>> 0, length);
  }

  int32(address: number, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address >>> 0, length);
  }

  float64(address: number, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address >>> 0, length);
  }

  /** For the time between solves: gives the instance back, unless it is full of this solver's data. */
  rest(): void {
    const instance = this.#instance;
    if (!instance) return;
    const used = instance.used();
    if (used > COPIED_BYTES && 2 * used > instance.memory.buffer.byteLength) return;
    const copy = this.uint8(0, used).slice();
    this.end();
    this.#copy = copy;
  }

  /** Gives the instance back for good. */
  end(): void {
    if (this.#instance) this.#kernel.giveBack(this.#instance);
    this.#instance = this.#copy = undefined;
  }

  #wake(): Exports {
    const copy = this.#copy as Uint8Array;
    const instance = this.#kernel.borrow();
    const { memory } = instance;
    try {
      const missing = copy.length - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      throw kernelFailure('memory', cause);
    }
    new Uint8Array(memory.buffer).set(copy);
    this.#copy = undefined;
    return instance;
  }
}
