import { Kernel, Lease } from '@preflow/core/internal';
import type { GridExports } from './exports.js';
import narrowBinary from './narrow.binary.js';
import wideBinary from './wide.binary.js';

const narrow = /* @__PURE__ */ new Kernel<GridExports>(narrowBinary);
const wide = /* @__PURE__ */ new Kernel<GridExports>(wideBinary);

/** Below this, a tie's two ways together fit the narrow kernel's 32 bits. A counting that rounds is far above it. */
const NARROW_TIE = 2 ** 31;

/** A kernel for work that needs no layout. */
export function leaseAny(): Lease<GridExports> {
  return new Lease(narrow);
}

/** A solver's hold on one of the two kernels. */
export class Memory {
  #kernel: Kernel<GridExports> | undefined;
  #lease: Lease<GridExports> | undefined;

  /** The memory of the smaller kernel that serves: the same as before, if it can be. */
  leaseFor(maxTie: number): Lease<GridExports> {
    const kernel = maxTie < NARROW_TIE ? narrow : wide;
    if (kernel !== this.#kernel) this.end();
    this.#kernel = kernel;
    return (this.#lease ??= new Lease(kernel));
  }

  /** For the time between solves. */
  rest(): void {
    this.#lease?.rest();
  }

  end(): void {
    this.#lease?.end();
    this.#lease = undefined;
  }
}
