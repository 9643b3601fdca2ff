// V8 aborts the process when its own heap cannot grow, and no code can catch that. So under a
// memory cap the command runs as a child process, whose abort is then reported as TOO_LARGE.
import type { StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { fstatSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { FlowError } from '@preflow/core';

/** Set in the child, so that it starts no child of its own. */
const MARKER = 'PREFLOW_SUPERVISED';

/** A heap below this counts as capped. It costs a second start of Node, and the progress line. */
const SMALL_HEAP_BYTES = 2 ** 30;

/** Without this, each memory of a kernel reserves 10 GB of addresses, which `ulimit -v` refuses. */
const NO_GUARD_PAGES = '--disable-wasm-trap-handler';

const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** How a process ends when an allocation fails in V8 or in a library below it. */
const CRASH_SIGNALS = ['SIGABRT', 'SIGTRAP', 'SIGILL', 'SIGSEGV'];

/** A path that stands for an open descriptor, as a shell's `<(…)` gives. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(?:self|thread-self))\/fd\/(\d+)(?:\/|$)/;

/** As many symbolic links as Linux follows. */
const MAX_LINKS = 40;

/** Whether `ulimit -v` or `ulimit -d` is set. Only Linux enforces them. */
function hasSystemCap(): boolean {
  try {
    return /^Max (address space|data size) +\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
  } catch {
    return false;
  }
}

/** Whether memory is capped, and this process is not the supervised one already. */
export function needsSupervisor(): boolean {
  if (MARKER in process.env) return false;
  return getHeapStatistics().heap_size_limit < SMALL_HEAP_BYTES || hasSystemCap();
}

function isOpen(descriptor: number): boolean {
  try {
    fstatSync(descriptor);
    return true;
  } catch {
    return false;
  }
}

/** The descriptor that an argument names, itself or through symbolic links, or else 0. */
function descriptorOf(argument: string): number {
  let path = resolve(argument.replace(/^--[\w-]+=/, ''));
  for (let links = 0; links < MAX_LINKS && !DESCRIPTOR_PATH.test(path); links++) {
    try {
      path = resolve(dirname(path), readlinkSync(path));
    } catch {
      break;
    }
  }
  return Number(DESCRIPTOR_PATH.exec(path)?.[1] ?? 0);
}

/** Node hides the descriptors that it inherits from its children, so those in use are passed on. */
function childDescriptors(): StdioOptions {
  const named = process.argv.map(descriptorOf).filter(isOpen);
  const further = Array.from({ length: Math.max(2, ...named) - 2 }, (_, index) =>
    named.includes(index + 3) ? index + 3 : 'ignore',
  );
  return ['inherit', 'inherit', 'pipe', ...further];
}

/** Runs this same command as a child process, and ends as that does. */
export async function supervise(): Promise<void> {
  const { spawn } = await import('node:child_process');
  const isKnown = process.allowedNodeEnvironmentFlags.has(NO_GUARD_PAGES);
  const flags = isKnown && hasSystemCap() ? [NO_GUARD_PAGES] : [];
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [MARKER]: '1' },
    stdio: childDescriptors(),
  });
  for (const signal of PASSED_SIGNALS) process.once(signal, () => child.kill(signal));
  // Held back until the end, since it may turn out to be V8's account of the crash.
  let messages = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (messages += text));

  const [status, signal] = (await once(child, 'close')) as [number | null, NodeJS.Signals | null];
  if (signal !== null && CRASH_SIGNALS.includes(signal)) {
    throw new FlowError(
      'TOO_LARGE',
      'There is not enough memory for this network under the present cap.',
    );
  }
  process.stderr.write(messages);
  if (signal === null) process.exitCode = status ?? undefined;
  else process.removeAllListeners(signal).kill(process.pid, signal);
}
