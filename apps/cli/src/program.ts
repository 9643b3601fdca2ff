import { printable } from '@preflow/formats';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addAssign } from './commands/assign.js';
import { addBottlenecks } from './commands/bottlenecks.js';
import { addGenerate } from './commands/generate.js';
import { addGlobalCut } from './commands/global-cut.js';
import { addMinCost } from './commands/min-cost.js';
import { addPaths } from './commands/paths.js';
import { addSolve } from './commands/solve.js';
import { addTransport } from './commands/transport.js';
import { addVerify } from './commands/verify.js';
import { warnOfRepeats } from './flags.js';
import { examples } from './help.js';

const NOTES = `
Files may be DIMACS, edge lists or matrices in CSV or .xlsx, graphs in JSON, GraphML, GEXF,
GML or Pajek, or Matrix Market, KONECT or TNTP, gzipped or not.
Exit status: 0 done, 1 a solution that does not verify, 2 bad input or usage.`;

const COMMANDS = [
  addSolve,
  addMinCost,
  addTransport,
  addAssign,
  addVerify,
  addGenerate,
  addBottlenecks,
  addPaths,
  addGlobalCut,
];

/** The `preflow` command and its subcommands. It throws instead of exiting. */
export function createProgram(): Command {
  const program = new Command('preflow')
    .description('Maximum flow, minimum cut and minimum-cost flow of the network in a file.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
    .addHelpText(
      'after',
      examples(
        'solve examples/pipeline.max',
        'solve examples/roads.csv --source Harbour --sink Airport',
        'min-cost examples/shipping.csv --supplies examples/supplies.csv',
        'generate rmf-long --arcs 1000000 | preflow solve',
        'solve --help',
      ) + `\n${NOTES}`,
    );
  for (const add of COMMANDS) {
    add(program);
  }
  program.commands.forEach(warnOfRepeats);
  return program;
}
