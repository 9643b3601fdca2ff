import { signal } from '@preact/signals';
import type { SolutionFormat } from '@preflow/formats';
import { Download as DownloadIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Select } from '../../ui/controls.js';
import { saveAs } from '../../ui/save.js';
import { ask, loaded, mishap, settled } from '../store.js';

const FORMATS = [
  ['csv', 'CSV'],
  ['json', 'JSON'],
  ['dimacs', 'DIMACS'],
  ['dot', 'Graphviz'],
] as const;

/**
 * Saves the solution once it has caught up with what was typed. `known` is the mishap that the user
 * could see on pressing the button. A later one means that the solution is not what they expect.
 */
async function save(format: SolutionFormat, known: unknown): Promise<void> {
  const upload = loaded.value?.upload;
  // Leaving a box applies its text, and on a touch screen a button does not take the focus.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  await settled();
  if (!upload || loaded.value?.upload !== upload) return;
  if (mishap.value && mishap.value !== known) {
    mishap.value = { ...mishap.value, message: `${mishap.value.message} Nothing was downloaded.` };
    return;
  }
  const blob = await ask((workbench) => workbench.download(format));
  if (blob) saveAs(blob, upload.file.name, `-flow.${format === 'dimacs' ? 'sol' : format}`);
}

const format = signal<SolutionFormat>('csv');

/** Saves the solution, under a name made from the file's. */
export function Download(): JSX.Element {
  // The press itself makes a box apply its text, and that may be refused before the click.
  const press = useRef<{ known: unknown } | undefined>(undefined);
  function onClick(): void {
    void save(format.value, press.current ? press.current.known : mishap.value);
    press.current = undefined;
  }
  return (
    <div class="download">
      <Select
        label="Solution as"
        value={format.value}
        choices={FORMATS}
        onChange={(chosen) => (format.value = chosen)}
      />
      <button
        type="button"
        onPointerDown={() => (press.current = { known: mishap.value })}
        onClick={onClick}
      >
        <DownloadIcon />
        Download
      </button>
    </div>
  );
}
