// A `console` sample is a terminal's transcript: `$ ` commands, each followed by what it prints.
import { cpSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../config/workspace.js';
import { run } from '../run.js';
import type { Sample } from './pages.js';

/** A folder with the repository's examples, where commands may write files as they like. */
export function createWorkingFolder(parent: string): string {
  const folder = mkdtempSync(join(parent, 'terminal-'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Types a sample's commands into one shell, and returns the transcript that results. */
export function replay({ text }: Sample, folder: string): string {
  const commands = [...text.matchAll(/^\$ ((?:.*\\\n)*.*)/gm)].map(([, command]) => command);
  const script = [
    'exec 2>&1',
    `preflow() { node ${quote(join(ROOT, 'apps/cli/dist/main.js'))} "$@"; }`,
    // Keeps the status of the command before, for `echo $?`.
    `prompt() { local status=$?; printf '$ %s\\n' "$1"; return $status; }`,
    ...commands.flatMap((command) => [`prompt ${quote(command)}`, command]),
    'exit 0',
  ];
  return run('bash', ['-c', script.join('\n')], { cwd: folder });
}

/** Hides what differs from run to run, and the spaces at lines' ends, which editors remove. */
export function withoutTimes(transcript: string): string {
  return transcript.replace(/<? ?\b\d[\d.,]* ?(µs|ms|s)\b/g, ' TIME').replace(/ +$/gm, '');
}
