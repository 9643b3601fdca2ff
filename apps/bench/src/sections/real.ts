import { basename } from 'node:path';
import { readInstance } from '../instances/dimacs.js';
import { inOrderOf } from '../instances/make.js';
import { type RealProblem, realProblems } from '../instances/real/catalogue.js';
import { progress } from '../progress.js';
import type { Settings } from '../settings.js';
import { againstPeers } from './against-peers.js';
import type { Section } from './section.js';

/** The headline comparison. */
export const real: Section = {
  summary: 'maxFlow against the same libraries on problems from public data, or on your --files',
  async run(settings) {
    const skipped: string[] = [];
    const own = settings.files?.map((path) => ({
      name: basename(path),
      build: () => readInstance(path),
    }));
    const contests = (own ?? publicProblems(settings, skipped)).map(({ name, build }) => ({
      name,
      build: async () => inOrderOf(await build(), settings),
    }));
    const note = describeSkipped(skipped);
    if (contests.length === 0) return { text: note };
    const report = await againstPeers(contests, settings);
    return skipped.length > 0 ? { ...report, text: `${report.text}\n\n${note}` } : report;
  },
};

/** A sentence on the problems that could not be built. */
export function describeSkipped(skipped: string[]): string {
  return `Skipped for want of their data: ${skipped.join('; ')}.`;
}

/** The chosen problems whose data is there. The names of the others are added to `skipped`. */
export function publicProblems(settings: Settings, skipped: string[]): RealProblem[] {
  return realProblems(settings)
    .filter(({ kind }) => settings.problems?.includes(kind) ?? true)
    .filter(({ name, missing }) => {
      if (!missing) return true;
      progress(`  ${name} is skipped: there is no ${missing}. --data names the folder.`);
      skipped.push(name);
      return false;
    });
}
