import { constants } from 'node:os';
import { CommanderError } from 'commander';
import { parseArguments, type Request } from './arguments.js';
import { progress } from './progress.js';
import { describeMachine } from './report/machine.js';
import { publish } from './report/page.js';
import { SECTIONS } from './sections/catalogue.js';

const EXIT = { failed: 1, usage: 2 };

/** Runs each section. One that fails is reported and not written, and the others go on. */
async function run({ sections, settings, write, flags }: Request): Promise<void> {
  for (const [index, name] of sections.entries()) {
    progress(`[${index + 1}/${sections.length}] ${name}: ${SECTIONS[name].summary}`);
    try {
      const report = await SECTIONS[name].run(settings);
      const origin = `Measured by \`${['npm run bench --', name, ...flags].join(' ')}\` on ${describeMachine()}.`;
      console.log(`## ${name}\n\n${report.text}\n\n${origin}\n`);
      if (write) publish(name, report, origin);
    } catch (error) {
      progress(`${name} failed. ${(error as Error).message}`);
      process.exitCode = EXIT.failed;
    }
  }
}

// Exiting runs the handlers that stop the solvers and remove their files. Dying would not.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  await run(parseArguments(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
}
