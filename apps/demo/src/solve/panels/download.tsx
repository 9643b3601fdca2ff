import type { SolutionFormat } from '@preflow/formats';
import { Download as DownloadIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Select } from '../../ui/controls.js';
import { ask } from '../store.js';

const FORMATS = [
  ['csv', 'CSV'],
  ['json', 'JSON'],
  ['dimacs', 'DIMACS'],
  ['dot', 'Graphviz'],
] as const;

/** Long enough for any browser to have started saving. */
const KEEP_MS = 60_000;

async function save(name: string, format: SolutionFormat): Promise<void> {
  const blob = await ask((workbench) => workbench.download(format));
  if (!blob) return;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = `${name.replace(/(\.\w+)?(\.gz)?$/, '')}-flow.${format === 'dimacs' ? 'sol' : format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Saves the solution, under a name made from the file's. */
export function Download({ name }: { name: string }): JSX.Element {
  const [format, setFormat] = useState<SolutionFormat>('csv');
  return (
    <div class="download">
      <Select label="Solution as" value={format} choices={FORMATS} onChange={setFormat} />
      <button type="button" onClick={() => void save(name, format)}>
        <DownloadIcon />
        Download
      </button>
    </div>
  );
}
