import { signal } from '@preact/signals';
import { view } from './navigation.js';
import { isImage } from './picture/photo.js';
import { openPhoto } from './picture/store.js';
import { open } from './solve/store.js';
import type { Upload } from './solve/workbench/read.js';
import { isTyping } from './ui/keys.js';

/** Whether a file is being dragged over the page. */
export const dragging = signal(false);

/** Shows the Solve view and loads a file there. */
export function openFile(file: File, known: Partial<Omit<Upload, 'file'>> = {}): void {
  view.value = 'solve';
  void open({ file, settings: {}, terminals: {}, ...known });
}

const IMAGE_NAME = /\.(a?png|jpe?g|gif|webp|avif|bmp|svg|hei[cf]|tiff?)$/i;

/** Opens a file that the user gave, in any view: an image in Picture, and all else in Solve. */
export async function takeFile(file: File): Promise<void> {
  const isNamedAsImage = file.type.startsWith('image/') || IMAGE_NAME.test(file.name);
  if (!isNamedAsImage && !(view.value === 'picture' && (await isImage(file))))
    return openFile(file);
  view.value = 'picture';
  await openPhoto(file);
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
  void takeFile(file);
}

function onPaste(event: ClipboardEvent): void {
  if (isTyping(event)) return;
  const { clipboardData } = event;
  // A spreadsheet copies its cells both as text and as a picture.
  const text = clipboardData?.getData('text/plain') ?? '';
  const file = clipboardData?.files.item(0);
  const isText = text.trim() !== '' && view.value !== 'picture';
  if (file && !(isText && file.type.startsWith('image/'))) void takeFile(file);
  else if (isText) openText(text);
}

/** Lets a file be dropped, or a file or its text be pasted, anywhere on the page. */
export function acceptDropAndPaste(): void {
  addEventListener('dragover', onDragOver);
  addEventListener('dragleave', (event) => (dragging.value &&= event.relatedTarget !== null));
  addEventListener('drop', onDrop);
  addEventListener('paste', onPaste);
}
