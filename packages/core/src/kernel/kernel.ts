import { kernelFailure } from './mode.js';

/** What every kernel exports, beside its own functions. */
export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  /** Frees everything. */
  reset(): void;
  /** How many bytes, from address 0, are in use. */
  used(): number;
}

/** A memory never shrinks, so an idle instance that has more than this is left to the collector. */
const KEPT_BYTES = 4 << 20;

const IMPORTS = {
  heap: {
    outOfMemory(): never {
      throw kernelFailure('memory');
    },
  },
  // Only a build with assertions asks for this.
  env: {
    abort(_message: number, _file: number, line: number): never {
      throw new Error(`Assertion at line ${line}`);
    },
  },
};

/** A compiled kernel, which lends an instance to each solve. Making one compiles nothing yet. */
export class Kernel<Exports extends KernelExports> {
  readonly #binary: string;
  #module: WebAssembly.Module | undefined;
  /** Why there has never been an instance. To try again is slow, and a browser reports each try. */
  #failure: [fault: 'compile' | 'memory', cause: unknown] | undefined;
  #hasRun = false;
  #spare: Pick<WeakRef<Exports>, 'deref'> | undefined;

  /** @param binary - As the build writes it. */
  constructor(binary: string) {
    this.#binary = binary;
  }

  /**
   * An instance with nothing in its memory, for the caller alone.
   *
   * @throws `NoKernel`, as does any call of the instance that runs out of memory.
   */
  borrow(): Exports {
    const instance = this.#spare?.deref() ?? this.#instantiate();
    this.#spare = undefined;
    instance.reset();
    return instance;
  }

  /** Keeps an instance for the next solve, since fresh pages cost as much as the work on them. */
  giveBack(instance: Exports): void {
    if (instance.memory.buffer.byteLength <= KEPT_BYTES) {
      this.#spare = { deref: () => instance };
    } else if (typeof WeakRef === 'function') {
      this.#spare = new WeakRef(instance);
    }
  }

  #instantiate(): Exports {
    if (this.#failure) throw kernelFailure(...this.#failure);
    try {
      this.#module ??= new WebAssembly.Module(decode(this.#binary));
      const { exports } = new WebAssembly.Instance(this.#module, IMPORTS);
      this.#hasRun = true;
      return exports as unknown as Exports;
    } catch (cause) {
      const fault = this.#module ? 'memory' : 'compile';
      if (!this.#hasRun) this.#failure = [fault, cause];
      throw kernelFailure(fault, cause);
    }
  }
}

/**
 * A byte below 90 is one character from `#` on. A space before that adds 90, and a `!` adds 180. Unlike
 * base64 this keeps equal runs of bytes equal, so it compresses a quarter better.
 */
function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 35) bytes[length] = 90 * (code - 31);
    else bytes[length++] += code - 35;
  }
  return bytes.subarray(0, length);
}
