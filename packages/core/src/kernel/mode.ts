import { describeValue, FlowError } from '../errors.js';

/** When the compiled kernels are used. */
export type KernelMode = 'auto' | 'off' | 'required';

const MODES: readonly unknown[] = ['auto', 'off', 'required'];

let mode: KernelMode = 'auto';

/**
 * Says, for every solve that starts from now on, whether to use the kernels, which are WebAssembly.
 *
 * - `'auto'`, the default, uses them where they work and pay, and plain JavaScript elsewhere.
 * - `'off'` never touches WebAssembly.
 * - `'required'` uses them on problems of any size, and throws where they do not work.
 */
export function setKernel(choice: KernelMode): void {
  if (!MODES.includes(choice)) {
    throw new FlowError(
      'INVALID_OPTION',
      `setKernel was given ${describeValue(choice)}: it takes "auto", "off" or "required".`,
    );
  }
  mode = choice;
}

/** Whether to try a kernel, on a problem that is or is not large enough for it to pay. */
export function wantsKernel(pays: boolean): boolean {
  return mode === 'required' || (mode === 'auto' && pays);
}

/** A kernel cannot go on. Its caller catches this, and solves the problem in plain JavaScript. */
export class NoKernel extends Error {}

/** The error for a kernel that cannot go on: `NoKernel`, or a `FlowError` if one is required. */
export function kernelFailure(fault: 'compile' | 'memory', cause?: unknown): Error {
  if (mode !== 'required') return new NoKernel();
  const [code, reason] =
    fault === 'compile'
      ? (['INVALID_OPTION', 'WebAssembly cannot be compiled here'] as const)
      : (['TOO_LARGE', 'it cannot get the memory that it needs'] as const);
  return new FlowError(
    code,
    `The kernel is required, but ${reason}. After setKernel('auto'), plain JavaScript takes over.`,
    { cause },
  );
}
