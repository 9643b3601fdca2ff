import { signal } from '@preact/signals';
import { view } from '../navigation.js';
import type { Upload } from './workbench/read.js';
import { open } from './store.js';

/** Whether a file is being dragged over the page. */
export const dragging = signal(false);

/** Shows the Solve view and loads a file there. */
export function openFile(file: File, known: Partial<Omit<Upload, 'file'>> = {}): void {
  view.value = 'solve';
  open({ file, settings: {}, terminals: {}, ...known });
}

/** Loads text as if it were a file. */
export function openText(text: string): void {
  openFile(new File([text], 'Pasted text'));
}

function onDragOver(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  dragging.value = true;
}

function onDrop(event: DragEvent): void {
  dragging.value = false;
  const file = event.dataTransfer?.files.item(0);
  if (!file) return;
  event.preventDefault();
  openFile(file);
}

function onPaste({ clipboardData, target }: ClipboardEvent): void {
  if (target instanceof Element && target.matches('textarea, input[type=text]')) return;
  // A spreadsheet copies its cells both as text and as a picture.
  const text = clipboardData?.getData('text/plain') ?? '';
  const file = clipboardData?.files.item(0);
  if (file && !file.type.startsWith('image/')) openFile(file);
  else if (text.trim() !== '') openText(text);
}

/** Lets a file be dropped, or a file or its text be pasted, anywhere on the page. */
export function acceptDropAndPaste(): void {
  addEventListener('dragover', onDragOver);
  addEventListener('dragleave', (event) => (dragging.value &&= event.relatedTarget !== null));
  addEventListener('drop', onDrop);
  addEventListener('paste', onPaste);
}
