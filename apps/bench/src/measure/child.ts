import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

/** A program and its arguments. */
export type Command = readonly [program: string, ...args: string[]];

/** A process under measurement. */
export interface Child {
  /** The process itself. */
  readonly process: ChildProcessWithoutNullStreams;
  /** Its standard error, once it has ended or been killed by us. Rejects if it fails. */
  readonly ended: Promise<string>;
}

/** Starts a process that does not outlive this one. */
export function start([program, ...args]: Command): Child {
  const child = spawn(program, args);
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
  const ended = new Promise<string>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      process.off('exit', kill);
      if (status === 0 || child.killed) resolve(errors);
      else
        reject(
          new Error(`${program} ${args.join(' ')} ended with ${signal ?? status}.\n${errors}`),
        );
    });
  });
  return { process: child, ended };
}
