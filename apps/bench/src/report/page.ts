import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { inApp } from '../places.js';
import type { Report } from '../sections/section.js';

/** The performance page. */
export const PAGE = inApp('../../docs/performance.md');

/** The chart's name, beside the page. */
const CHART = 'performance.svg';

/** The page with new text between a section's markers, and all else as it was. */
export function replaceSection(page: string, section: string, text: string): string {
  const [opening, closing] = [`<!-- bench:${section} -->`, `<!-- /bench:${section} -->`];
  const start = page.indexOf(opening);
  const end = page.indexOf(closing, start);
  if (start < 0 || end < 0) {
    throw new Error(`The page has no place for ${section}: add ${opening} and then ${closing}.`);
  }
  return `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`;
}

/** Puts a section's report on the page, with its chart if it has one, above a line on its origin. */
export function publish(section: string, { text, chart }: Report, origin: string): void {
  const picture = chart ? [`![${chart.description}](${CHART})`] : [];
  const page = replaceSection(
    readFileSync(PAGE, 'utf8'),
    section,
    [...picture, text, origin].join('\n\n'),
  );
  if (chart) replaceFile(inApp(`../../docs/${CHART}`), chart.svg);
  replaceFile(PAGE, page);
}

function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}
