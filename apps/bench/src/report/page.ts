import { readFileSync } from 'node:fs';
import { inApp, replaceFile } from '../places.js';
import type { Report } from '../sections/section.js';
import { describeMachine } from './machine.js';

/** The page of headline figures, which names the machine, and the page of all the others. */
export const PAGES = ['performance', 'benchmarks'].map((name) => inApp(`../../docs/${name}.md`));

/** Where the page names the machine. */
const MACHINE = /(?<=<!-- machine -->).*(?=<!-- \/machine -->)/;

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

/** The line under a section. It names the machine only if that is not the one that the page names. */
export function describeOrigin(page: string, command: string, machine: string): string {
  return `Measured by \`${command}\`${MACHINE.exec(page)?.[0] === machine ? '' : ` on ${machine}`}.`;
}

/** Puts a section's report on the page, with its chart if it has one, above a line on its origin. */
export function publish(section: string, { lead, text, chart }: Report, command: string): void {
  const pages = PAGES.map((path) => readFileSync(path, 'utf8'));
  const index = Math.max(
    0,
    pages.findIndex((page) => page.includes(`<!-- bench:${section} -->`)),
  );
  const chartFile = `images/performance-${section}.svg`;
  const parts = [
    lead,
    chart && `![${chart.description}](${chartFile})`,
    text,
    describeOrigin(pages[0], command, describeMachine()),
  ];
  const rewritten = replaceSection(pages[index], section, parts.filter(Boolean).join('\n\n'));
  if (chart) replaceFile(inApp(`../../docs/${chartFile}`), chart.svg);
  replaceFile(PAGES[index], rewritten);
}

/** Makes this machine the page's own, once every section has been measured on it. */
export function adoptMachine(): void {
  const machine = describeMachine();
  for (const path of PAGES) {
    const page = readFileSync(path, 'utf8').replaceAll(`\` on ${machine}.`, '`.');
    replaceFile(
      path,
      page.replace(MACHINE, () => machine),
    );
  }
}
