import { batch, computed, signal } from '@preact/signals';
import { messageOf } from './format.js';
import { arrive } from './scroll-memory.js';
import { decodeLink } from './watch/model/link.js';
import { link, watch } from './watch/store.js';

/** The page's views, by the fragment that opens each. */
export const VIEWS = {
  watch: 'Watch',
  picture: 'Picture',
  solve: 'Solve',
  compare: 'Compare',
  docs: 'Docs',
};

/** The name of a view. */
type View = keyof typeof VIEWS;

/** The view on screen. */
export const view = signal<View>('watch');

const FIRST_PAGE = 'README.md';

/** The page that the Docs view shows, and after a colon the heading to go to, if any. */
export const docsPlace = signal(FIRST_PAGE);

/** Why the link in the address bar could not be opened, if it could not. */
export const linkError = signal<string | undefined>(undefined);

/** Browsers refuse a page that rewrites its address much more often than this. */
const REWRITE_MS = 120;

const fragment = computed(() => {
  if (view.value === 'docs' && docsPlace.value !== FIRST_PAGE) return `docs/${docsPlace.value}`;
  return view.value === 'watch' ? link.value : view.value;
});

/** Shows what an address names, or else says why it cannot. */
function open(address: string): void {
  const given = new URL(address).hash.slice(1) || 'watch';
  batch(() => {
    arrive();
    linkError.value = undefined;
    const name = given.startsWith('docs/') ? 'docs' : given;
    view.value = Object.hasOwn(VIEWS, name) ? (name as View) : 'watch';
    if (name === 'docs') docsPlace.value = given.slice('docs/'.length) || FIRST_PAGE;
    if (name === view.value) return;
    try {
      const bookmark = decodeLink(given);
      watch(bookmark, bookmark.position);
    } catch (error) {
      linkError.value = messageOf(error);
    }
  });
}

/** Opens what the address names, and from then on keeps the address and the screen in step. */
export function followAddress(): void {
  open(location.href);
  /** The fragment as of the last time that the address was read or written. */
  let settled = fragment.value;
  let lastWrite = -Infinity;

  addEventListener('hashchange', ({ newURL }) => {
    open(newURL);
    // A bad link stays in the address bar, with its message, until the user moves on.
    settled = linkError.value ? fragment.value : new URL(newURL).hash.slice(1);
  });

  function write(): void {
    if (fragment.value === settled) return;
    [settled, lastWrite] = [fragment.value, performance.now()];
    linkError.value = undefined;
    history.replaceState(null, '', `#${settled}`);
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  fragment.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(write, lastWrite + REWRITE_MS - performance.now());
  });
}
