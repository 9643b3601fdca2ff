import { spawnSync, type SpawnSyncOptions } from 'node:child_process';

/** Runs a command and returns its standard output. If it fails, throws all that it printed. */
export function run(command: string, args: string[], options: SpawnSyncOptions): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    ...options,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1', ...options.env },
    encoding: 'utf8',
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
