import { FolderOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { takeFile } from '../intake.js';
import { view } from '../navigation.js';

/** The id of the page's one file input, for other labels to point at. */
export const FILE_INPUT = 'network-file';

function take(input: HTMLInputElement): void {
  const file = input.files?.item(0);
  if (file) void takeFile(file);
  // Otherwise the same file, mended, could not be chosen again.
  input.value = '';
}

/** The file input, dressed as a button. A network may have any extension. */
export function FileButton(): JSX.Element {
  const forPicture = view.value === 'picture';
  return (
    <label class="button file-button">
      <FolderOpen />
      {forPicture ? 'Cut your own picture' : 'Solve your own file'}
      <input
        id={FILE_INPUT}
        type="file"
        accept={forPicture ? 'image/*' : undefined}
        onChange={(event) => take(event.currentTarget)}
      />
    </label>
  );
}
