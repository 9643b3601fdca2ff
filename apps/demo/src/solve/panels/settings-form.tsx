import type { FileSettings } from '@preflow/formats';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Checkbox, Select, TextField } from '../../ui/controls.js';
import type { Upload } from '../workbench/read.js';
import { SETTING_LABELS } from '../settings.js';
import { loaded, open } from '../store.js';

const MENUS = {
  inputFormat: [
    ['dimacs', 'DIMACS'],
    ['csv', 'CSV edge list'],
    ['json', 'graphology JSON'],
    ['graphml', 'GraphML'],
    ['gexf', 'GEXF'],
  ],
  decimal: [
    ['point', 'Point: 1,234.5'],
    ['comma', 'Comma: 1.234,5'],
  ],
} as const;

const PLACEHOLDERS = {
  from: 'Name or number',
  to: 'Name or number',
  capacity: 'Name or number',
  defaultCapacity: 'None',
  nodeName: 'The node’s id',
  delimiter: 'Detect',
  encoding: 'Detect',
};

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
  const set = (key: keyof FileSettings, value: string | boolean): void =>
    setSettings({ ...settings, [key]: value || undefined });

  function readAgain(event: Event): void {
    event.preventDefault();
    const current = loaded.value?.upload.file === upload.file ? loaded.value : undefined;
    open({ ...upload, settings, terminals: current?.report.terminals ?? upload.terminals });
  }

  return (
    <details class="card" open={shown}>
      <summary>
        How to read {upload.file.name} <span class="hint">columns, decimal mark, undirected…</span>
      </summary>
      <form class="stack" onSubmit={readAgain}>
        <div class="settings">
          {(Object.keys(MENUS) as (keyof typeof MENUS)[]).map((key) => (
            <Select<string>
              key={key}
              label={SETTING_LABELS[key]}
              value={settings[key] ?? ''}
              choices={[['', 'Detect'], ...MENUS[key]]}
              onChange={(value) => set(key, value)}
            />
          ))}
          {(Object.keys(PLACEHOLDERS) as (keyof typeof PLACEHOLDERS)[]).map((key) => (
            <TextField
              key={key}
              label={SETTING_LABELS[key]}
              placeholder={PLACEHOLDERS[key]}
              value={String(settings[key] ?? '')}
              onInput={(value) => set(key, value)}
            />
          ))}
          <Checkbox
            label={SETTING_LABELS.undirected}
            checked={settings.undirected ?? false}
            onChange={(checked) => set('undirected', checked)}
          />
        </div>
        <div class="actions">
          <button class="primary">Read again</button>
        </div>
      </form>
    </details>
  );
}
