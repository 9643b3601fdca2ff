import type { JSX } from 'preact';
import { CompareView } from './compare/view.js';
import { linkError, view, VIEWS } from './navigation.js';
import { dragging } from './solve/intake.js';
import { FileButton } from './solve/panels/file-button.js';
import { SolveView } from './solve/view.js';
import { Notice } from './ui/notice.js';
import { WatchView } from './watch/view.js';

const COMPONENTS = { watch: WatchView, solve: SolveView, compare: CompareView };

/** The whole page. */
export function App(): JSX.Element {
  const Current = COMPONENTS[view.value];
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
        <FileButton />
      </header>
      <main class="stack">
        {linkError.value && <Notice error>{linkError.value}</Notice>}
        <Current />
      </main>
      {dragging.value && <div class="drop-cover">Drop the file to solve it</div>}
    </>
  );
}
