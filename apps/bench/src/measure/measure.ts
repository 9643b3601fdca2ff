import { createInterface } from 'node:readline';
import { type Command, start } from './child.js';
import {
  enough,
  type Facts,
  type Limits,
  RUNS,
  type Sample,
  summarize,
  type Timing,
} from './timing.js';

/** Times one solver on one problem. */
export type Measure = (limits: Limits) => Promise<Timing>;

/** Loading is not timed, so its limit only guards against a hang. */
const LOADING_MS = 300_000;

/**
 * Measures a driver, which times its own runs inside one process. It gets the number of runs as
 * its last argument, and prints `ready` when its input is loaded, then a `Sample` in JSON per run.
 */
export function measureDriver(command: Command): Measure {
  return async (limits) => {
    const child = start([...command, String(RUNS)]);
    const stop = (): boolean => child.process.kill('SIGKILL');
    const samples: Sample[] = [];
    let ready = false;
    let timer = setTimeout(stop, LOADING_MS);
    createInterface(child.process.stdout).on('line', (line) => {
      if (child.process.killed) return;
      if (line === 'ready') ready = true;
      else if (line.startsWith('{')) samples.push(JSON.parse(line) as Sample);
      clearTimeout(timer);
      if (samples.length > 0 && enough(samples, limits)) stop();
      else timer = setTimeout(stop, limits.timeoutMs);
    });
    await child.ended.finally(() => clearTimeout(timer));
    if (!ready) throw new Error(`${command.join(' ')} never got ready.`);
    return summarize(samples, limits);
  };
}

/** Measures a command from its start to its end, with a new process for each run. */
export function measureProcess(
  command: Command,
  read: (stdout: string, stderr: string) => Facts,
): Measure {
  return async (limits) => {
    const samples: Sample[] = [];
    do {
      const began = performance.now();
      const child = start(command);
      const timer = setTimeout(() => child.process.kill('SIGKILL'), limits.timeoutMs);
      let output = '';
      child.process.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
      const errors = await child.ended.finally(() => clearTimeout(timer));
      if (child.process.killed) break;
      samples.push({ ms: performance.now() - began, ...read(output, errors) });
    } while (!enough(samples, limits));
    return summarize(samples, limits);
  };
}
