import { type FileSettings, readNetwork } from '@preflow/formats';
import type { RuleName } from '@preflow/push-relabel';
import { SETTING_LABELS } from '../settings.js';
import type { Role, TerminalNames } from './report.js';
import type { Controls } from './solve.js';
import type { State } from './state.js';

/** A file, and what the user has said about it. */
export interface Upload {
  /** Its content and name. */
  file: File;
  /** How to read it. */
  settings: FileSettings;
  /** The terminals to take in place of the file's own, where it has nodes of those names. */
  terminals: TerminalNames;
}

/** Reads an upload into a state that has not been solved. */
export async function read(upload: Upload, rule: RuleName, controls: Controls): Promise<State> {
  const file = await readNetwork(upload.file, {
    ...upload.settings,
    nameSetting: (setting) => `“${SETTING_LABELS[setting]}”`,
    signal: controls.signal,
    onProgress: ({ phase, done, total }) =>
      controls.onActivity({
        title: phase === 'read' ? 'Reading the file' : 'Parsing the file',
        share: total ? done / total : undefined,
      }),
  });
  const nodesFor = (role: Role): number[] => {
    const name = upload.terminals[role];
    const chosen = name === undefined ? undefined : file.names.find(name);
    return [chosen ?? file[role] ?? []].flat();
  };
  const terminals = { source: nodesFor('source'), sink: nodesFor('sink') };
  return { file, rule, terminals, originals: new Map() };
}
