import { FolderOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { openFile } from '../intake.js';

/** The id of the page's one file input, for other labels to point at. */
export const FILE_INPUT = 'network-file';

function take(input: HTMLInputElement): void {
  const file = input.files?.item(0);
  if (file) openFile(file);
  // Otherwise the same file, mended, could not be chosen again.
  input.value = '';
}

/** The file input, dressed as a button. It takes any extension: the content tells the format. */
export function FileButton(): JSX.Element {
  return (
    <label class="button file-button">
      <FolderOpen />
      Solve your own file
      <input id={FILE_INPUT} type="file" onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}
