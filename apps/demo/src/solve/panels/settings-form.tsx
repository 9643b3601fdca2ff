import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox, Select, TextField } from '../../ui/controls.js';
import { keptFor } from '../../ui/kept.js';
import type { Upload } from '../workbench/read.js';
import {
  FORMATS,
  PROBLEMS,
  type Setting,
  SETTING_LABELS,
  type Settings,
  settingsFor,
} from '../settings.js';
import { type Attempt, type Loaded, reopen } from '../store.js';

const MENUS: Partial<Record<Setting, [value: string, title: string][]>> = {
  problem: Object.entries(PROBLEMS),
  inputFormat: Object.entries(FORMATS).map(([format, { title }]) => [format, title]),
  decimal: [
    ['point', 'Point: 1,234.5'],
    ['comma', 'Comma: 1.234,5'],
  ],
  header: [
    ['true', 'A header, or counts'],
    ['false', 'Data'],
  ],
  rowLabels: [
    ['true', 'The labels of the rows'],
    ['false', 'Data'],
  ],
};

const SWITCHES: Setting[] = ['undirected', 'noCosts'];

const PLACEHOLDERS: Partial<Record<Setting, string>> = {
  defaultCapacity: 'None',
  nodeName: 'The node’s id',
  range: 'Such as B3:F7',
  delimiter: 'Detect',
  encoding: 'Detect',
};

interface FieldProps {
  setting: Setting;
  settings: Settings;
  onChange: (settings: Settings) => void;
}

function Field({ setting, settings, onChange }: FieldProps): JSX.Element {
  const label = SETTING_LABELS[setting];
  const value = String(settings[setting] ?? '');
  const set = (to: string | boolean): void =>
    onChange({ ...settings, [setting]: to === '' ? undefined : to });
  if (SWITCHES.includes(setting)) {
    return <Checkbox label={label} checked={value === 'true'} onChange={(on) => set(on || '')} />;
  }
  const menu = MENUS[setting];
  if (!menu) {
    const placeholder = PLACEHOLDERS[setting] ?? 'Name or number';
    return <TextField label={label} placeholder={placeholder} value={value} onInput={set} />;
  }
  return (
    <Select<string>
      label={label}
      value={value}
      choices={[['', 'Detect'], ...menu]}
      onChange={(choice) => set(/^(true|false)$/.test(choice) ? choice === 'true' : choice)}
    />
  );
}

/** What the form says, which counts only when the file is read again. */
const draftOf = keptFor(({ settings }: Upload) => settings);

/** Settles what the parser cannot tell from a file, and reads the file again. */
export function SettingsForm({
  attempt,
  open: shown,
}: {
  attempt: Attempt & Partial<Loaded>;
  open?: boolean;
}): JSX.Element {
  const { upload, format, report } = attempt;
  const draft = draftOf(upload);
  const settings = draft.value;
  const isPending = JSON.stringify(settings) !== JSON.stringify(upload.settings);
  const [wasPending] = useState(isPending);

  function readAgain(event: Event): void {
    event.preventDefault();
    // Undo brings this reading back, and its form must then say how it was read.
    void reopen(upload, settings).then(() => (draft.value = upload.settings));
  }

  return (
    <details class="card" open={shown === true || wasPending}>
      <summary>
        How to read {upload.file.name} <span class="hint">format, direction…</span>
      </summary>
      <form class="stack" onSubmit={readAgain}>
        <div class="settings">
          {settingsFor(
            settings.inputFormat ?? format,
            settings.problem ?? report?.problem ?? 'network',
            settings,
          ).map((setting) => (
            <Field
              key={setting}
              setting={setting}
              settings={settings}
              onChange={(next) => (draft.value = next)}
            />
          ))}
        </div>
        <div class="actions">
          <button class="primary">Read again</button>
          {isPending && <span class="hint">These settings have not been applied yet.</span>}
        </div>
      </form>
    </details>
  );
}
