import { writeDimacs } from '@preflow/dimacs';
import {
  FAMILIES,
  FAMILY_NAMES,
  type FamilyName,
  generate,
  type GenerateOptions,
} from '@preflow/generators';
import { Argument, type Command, InvalidArgumentError } from 'commander';
import { examples } from '../help.js';
import { printChunks } from '../io/output.js';

function toInteger(text: string): number {
  const number = text.trim() === '' ? NaN : Number(text);
  if (Number.isSafeInteger(number)) return number;
  throw new InvalidArgumentError('It must be an integer, such as 5000 or 1e6.');
}

function familiesHelp(): string {
  const entries = FAMILY_NAMES.flatMap((name) => [
    `  ${name}: ${FAMILIES[name].description}`,
    ...Object.entries(FAMILIES[name].options).map(
      ([size, option]) =>
        `      ${`--${size}`.padEnd(10)} ${option.description} (default: ${option.default})`,
    ),
  ]);
  return `\nFamilies, and their size options:\n${entries.join('\n')}`;
}

function printFamily(family: FamilyName, options: GenerateOptions): Promise<void> {
  const { network, source, sink } = generate(family, options);
  return printChunks(writeDimacs(network, source, sink));
}

/** Adds `preflow generate`. */
export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('print a benchmark network as DIMACS')
    .addArgument(new Argument('<family>', 'the kind of network').choices(FAMILY_NAMES))
    .option('--arcs <count>', 'about this many arcs, in place of the size options', toInteger)
    .option('--seed <integer>', 'the same seed gives the same network', toInteger, 1)
    .addHelpText('after', familiesHelp)
    .addHelpText(
      'after',
      examples(
        'generate rmf-long --arcs 1e6 > long.max',
        'generate rlg-wide --rows 100 --columns 20 --seed 7',
      ),
    )
    .action(printFamily);
  // The help lists these by family, since each has its own meaning and default for them.
  for (const size of new Set(FAMILY_NAMES.flatMap((name) => Object.keys(FAMILIES[name].options)))) {
    command.addOption(command.createOption(`--${size} <count>`).argParser(toInteger).hideHelp());
  }
}
