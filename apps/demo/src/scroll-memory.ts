import { signal } from '@preact/signals';

/** The last move through the browser's history. `top` is where that entry was left, if it was. */
export const arrival = signal<{ top?: number }>({});

/** Browsers limit how often an entry is rewritten, so it is done once scrolling has paused. */
const PAUSE_MS = 300;

let timer: ReturnType<typeof setTimeout> | undefined;

function remember(): void {
  history.replaceState({ top: scrollY }, '');
}

/** Announces that the present entry of the history has been reached. */
export function arrive(): void {
  clearTimeout(timer);
  arrival.value = { top: (history.state as { top?: number } | null)?.top };
}

function onClick(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.href !== location.href) return remember();
  // The browser tells the page nothing of a link to where it is already.
  event.preventDefault();
  arrival.value = {};
}

/** Keeps each entry's place for Back. The browser would restore it before the view is drawn. */
export function rememberScrolling(): void {
  history.scrollRestoration = 'manual';
  addEventListener('click', onClick);
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(remember, PAUSE_MS);
  });
}
