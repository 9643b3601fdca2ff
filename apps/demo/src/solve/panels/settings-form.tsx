import type { FileSettings } from '@preflow/formats';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Checkbox, Select, TextField } from '../../ui/controls.js';
import type { Upload } from '../workbench/read.js';
import type { Chosen } from '../workbench/report.js';
import { FORMATS, SETTING_LABELS, settingsFor } from '../settings.js';
import { attemptFormat, loaded, open } from '../store.js';

type Setting = keyof FileSettings;

const MENUS: Partial<Record<Setting, [value: string, title: string][]>> = {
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

const PLACEHOLDERS: Partial<Record<Setting, string>> = {
  defaultCapacity: 'None',
  nodeName: 'The node’s id',
  range: 'Such as B3:F7',
  delimiter: 'Detect',
  encoding: 'Detect',
};

interface FieldProps {
  setting: Setting;
  settings: FileSettings;
  onChange: (settings: FileSettings) => void;
}

function Field({ setting, settings, onChange }: FieldProps): JSX.Element {
  const label = SETTING_LABELS[setting];
  const value = String(settings[setting] ?? '');
  const set = (to: string | boolean): void =>
    onChange({ ...settings, [setting]: to === '' ? undefined : to });
  if (setting === 'undirected') {
    return <Checkbox label={label} checked={value === 'true'} onChange={set} />;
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

/** Too many terminals to name can only be the file's own, which reading it again brings back. */
function namesOf({ names, count }: Chosen): string[] | undefined {
  return names.length === count ? names : undefined;
}

/** Settles what the parser cannot tell from a file, and reads the file again. */
export function SettingsForm({
  upload,
  open: shown,
}: {
  upload: Upload;
  open: boolean;
}): JSX.Element {
  const [settings, setSettings] = useState(upload.settings);
  useEffect(() => setSettings(upload.settings), [upload]);

  function readAgain(event: Event): void {
    event.preventDefault();
    const now = loaded.value?.upload.file === upload.file && loaded.value.report.terminals;
    const terminals = now
      ? { source: namesOf(now.source), sink: namesOf(now.sink) }
      : upload.terminals;
    open({ ...upload, settings, terminals });
  }

  return (
    <details class="card" open={shown}>
      <summary>
        How to read {upload.file.name} <span class="hint">format, direction…</span>
      </summary>
      <form class="stack" onSubmit={readAgain}>
        <div class="settings">
          {settingsFor(settings.inputFormat ?? attemptFormat.value, settings).map((setting) => (
            <Field key={setting} setting={setting} settings={settings} onChange={setSettings} />
          ))}
        </div>
        <div class="actions">
          <button class="primary">Read again</button>
        </div>
      </form>
    </details>
  );
}
