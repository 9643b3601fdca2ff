import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { CompareView } from './compare/view.js';
import { linkError, view, VIEWS } from './navigation.js';
import { dragging } from './intake.js';
import { PictureView } from './picture/view.js';
import { arrival } from './scroll-memory.js';
import { SolveView } from './solve/view.js';
import { deferred } from './ui/deferred.js';
import { FileButton } from './ui/file-button.js';
import { Notice } from './ui/notice.js';
import { WatchView } from './watch/view.js';

const COMPONENTS = {
  watch: WatchView,
  picture: PictureView,
  solve: SolveView,
  compare: CompareView,
  docs: deferred<object>(async () => (await import('./docs/view.js')).DocsView),
};

/** The whole page. */
export function App(): JSX.Element {
  const Current = COMPONENTS[view.value];
  useLayoutEffect(() => {
    // Docs finds its own place, once its page is there.
    if (view.value !== 'docs') scrollTo(0, arrival.value.top ?? 0);
  }, [arrival.value]);
  return (
    <>
      <header class="masthead">
        <h1>
          <img src="icon.svg" alt="" width={26} height={26} />
          preflow <small>maximum flow, step by step</small>
        </h1>
        <nav aria-label="Views">
          {Object.entries(VIEWS).map(([name, title]) => (
            <a key={name} href={`#${name}`} aria-current={name === view.value ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <div class="masthead-end">
          <a href="#docs/README.md:install">Install</a>
          <FileButton />
        </div>
      </header>
      <main class="stack">
        {linkError.value && <Notice error>{linkError.value}</Notice>}
        <Current />
      </main>
      <footer class="colophon">
        <span>
          Install from a clone: <code>npm install --allow-git=all git+file:///path/to/preflow</code>
        </span>
        <a href="#docs/README.md:install">Other ways to install</a>
        <a href="#docs/docs/recipes.md">Recipes</a>
        <a href="#docs/docs/demo.md">About this page</a>
      </footer>
      {dragging.value && (
        <div class="drop-cover">Drop a network to solve it, or a picture to cut it</div>
      )}
    </>
  );
}
