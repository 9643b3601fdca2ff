import { readNetwork, type TerminalNames } from '@preflow/formats';
import type { RuleName } from '@preflow/push-relabel';
import { SETTING_LABELS, type Settings } from '../settings.js';
import type { Controls } from './controls.js';
import type { State } from './state.js';
import { withNames, withNodes } from './terminals.js';

/** A file, and what the user has said about it. */
export interface Upload {
  /** Its content and name. */
  file: File;
  /** How to read it. */
  settings: Settings;
  /** The terminals to take in place of the file's own, where it has nodes of those names. */
  terminals: TerminalNames;
}

/** Reads an upload into a state that has not been solved. */
export async function read(upload: Upload, rule: RuleName, controls: Controls): Promise<State> {
  const { noCosts, ...settings } = upload.settings;
  const file = await readNetwork(upload.file, {
    ...settings,
    ...(noCosts ? { cost: undefined, lowerBound: undefined } : { costs: 'optional' }),
    otherColumns: true,
    nameSetting: (setting) => `“${SETTING_LABELS[setting]}”`,
    signal: controls.signal,
    onProgress: ({ phase, done, total }) =>
      controls.onActivity({
        title: phase === 'read' ? 'Reading the file' : 'Parsing the file',
        share: total ? done / total : undefined,
      }),
  });
  const terminals = { source: [file.source ?? []].flat(), sink: [file.sink ?? []].flat() };
  const unchanged = { edits: new Map(), originals: new Map() };
  let state = withNodes({ asRead: file, file, rule, terminals, ...unchanged }, terminals);
  for (const role of ['source', 'sink'] as const) {
    const names = upload.terminals[role]?.filter((name) => file.names.find(name) !== undefined);
    if (names?.length) state = withNames(state, role, names);
  }
  return state;
}
