import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { docsPlace } from '../navigation.js';
import { arrival } from '../scroll-memory.js';
import { wideScreen } from '../ui/media.js';
import { Notice } from '../ui/notice.js';
import { CONTENTS, renderPage } from './pages.js';

/** The list of pages. Where it has no room beside the page, it is folded above it. */
function Contents({ current }: { current: string }): JSX.Element {
  return (
    <details key={wideScreen.value || current} class="card contents" open={wideScreen.value}>
      <summary>Pages</summary>
      <nav aria-label="Pages">
        {Object.entries(CONTENTS).map(([part, entries]) => (
          <ul key={part} aria-label={part}>
            {entries.map(({ path, title }) => (
              <li key={path}>
                <a href={`#docs/${path}`} aria-current={path === current ? 'page' : undefined}>
                  {title}
                </a>
              </li>
            ))}
          </ul>
        ))}
      </nav>
    </details>
  );
}

/** Goes to where the reader left this page, or else to the heading that the link names. */
function useReadingPlace(path: string, anchor: string): void {
  useLayoutEffect(() => {
    const { top } = arrival.value;
    const heading = top === undefined && document.getElementById(anchor);
    const go = (): void => (heading ? heading.scrollIntoView() : scrollTo(0, top ?? 0));
    go();
    // A picture takes its room only when it has loaded, which moves all that is below it.
    const images = document.querySelectorAll<HTMLImageElement>('.manual img');
    for (const image of images) image.onload = image.complete ? null : go;
  }, [path, anchor, arrival.value]);
}

/** The project's manual. */
export function DocsView(): JSX.Element {
  const [path, anchor] = docsPlace.value.split(':');
  const html = useMemo(() => renderPage(path), [path]);
  useReadingPlace(path, anchor);
  return (
    <div class="docs">
      <Contents current={path} />
      {html === undefined ? (
        <Notice error>
          The manual has no page {path}. <a href="#docs">Go to the first page.</a>
        </Notice>
      ) : (
        // Only the project's own Markdown comes this way, never a user's text.
        <article class="card manual" dangerouslySetInnerHTML={{ __html: html }} />
      )}
    </div>
  );
}
