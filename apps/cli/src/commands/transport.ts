import {
  formatAmount,
  SOLUTION_FORMATS,
  type TransportFile,
  type TransportSolution,
  writeTransportSolution,
} from '@preflow/formats';
import type { Command } from 'commander';
import { showCostProgress } from '../cost-progress.js';
import { solveCostsExactly } from '../exact.js';
import {
  addFileFlags,
  addSupplyFlags,
  costFlag,
  type CostFlags,
  formatFlag,
  maximizeFlag,
} from '../flags.js';
import { examples } from '../help.js';
import { warn } from '../io/output.js';
import { showsProgress } from '../io/status.js';
import { type AnswerFormat, printAnswer } from '../report/answer.js';
import { planLines, priceLines } from '../report/plan-table.js';
import { counted, valueText } from '../report/wording.js';
import { loadTransport } from '../transport-problem.js';

interface Flags extends CostFlags {
  readonly format: AnswerFormat;
  readonly maximize?: boolean;
  readonly prices?: boolean;
}

async function findPlan(file: TransportFile, { maximize }: Flags): Promise<TransportSolution> {
  const { networkTransport, networkTransportAsync } = await import('@preflow/min-cost');
  const solve = showsProgress ? networkTransportAsync : networkTransport;
  const options = { maximize, onProgress: showCostProgress };
  const plan = await solveCostsExactly<TransportFile, TransportSolution>(
    file,
    ({ network, costs, supplies, demands }) => solve(network, costs, supplies, demands, options),
  );
  if ([plan.unused, plan.unmet].every((left) => Array.prototype.some.call(left, Boolean))) {
    warn([
      `The open lanes leave both supply unused and demand unmet: ${formatAmount(plan.shipped)} is shipped.`,
    ]);
  }
  return plan;
}

function summary(
  file: TransportFile,
  plan: TransportSolution,
  { maximize, prices }: Flags,
): string[] {
  const { cost, exact, shipped } = plan;
  return [
    `${maximize ? 'Greatest total' : 'Minimum cost'}: ${valueText({ value: cost, exact })}`,
    `It ships ${formatAmount(shipped)} from ${counted(file.plants.length, 'plant')} to ${counted(file.towns.length, 'town')}.`,
    '',
    ...planLines(file, plan),
    ...(prices ? ['', ...priceLines(file, plan)] : []),
  ];
}

function transport(path: string | undefined, flags: Flags): Promise<void> {
  const { format, prices } = flags;
  if (prices && !['summary', 'json', 'csv'].includes(format)) {
    warn([`--prices has no effect with --format ${format}.`]);
  }
  return printAnswer(format, {
    load: () => loadTransport(path, flags),
    solve: ({ file }) => findPlan(file, flags),
    value: ({ cost }) => cost,
    summary: ({ file }, plan) => summary(file, plan, flags),
    write: async (as, { file }, solve) =>
      writeTransportSolution(as, file, await solve(), { prices }),
  });
}

/** Adds `preflow transport`. */
export function addTransport(program: Command): void {
  const command = program
    .command('transport')
    .description('ship from plants to towns at the least cost, as much as supply and demand allow')
    .argument(
      '[file]',
      'a table with a Supply column and a Demand row, or a matrix or list of lanes; with - or none, standard input',
    )
    .addOption(formatFlag('value', ...SOLUTION_FORMATS))
    .addOption(maximizeFlag())
    .option('--prices', "show the prices, and each unused lane's reduced cost")
    .addOption(costFlag())
    .addHelpText(
      'after',
      examples('transport examples/plants.csv', 'transport examples/plants.csv --prices'),
    )
    .action(transport);
  addSupplyFlags(command);
  addFileFlags(command);
}
