import type { Amount } from '@preflow/core';
import {
  type CostFile,
  type CostSolution,
  formatAmount,
  oneWayFlows,
  SOLUTION_FORMATS,
  writeCostSolution,
} from '@preflow/formats';
import type { MinCostMethod } from '@preflow/min-cost';
import type { Command } from 'commander';
import { type CostProblem, loadCostProblem, nodesWithSupply } from '../cost-problem.js';
import { showCostProgress } from '../cost-progress.js';
import { solveCostsExactly } from '../exact.js';
import {
  addCostFlags,
  addFileFlags,
  addTerminalFlags,
  type CostFlags,
  fileArgument,
  formatFlag,
  methodFlag,
} from '../flags.js';
import { examples } from '../help.js';
import { warn } from '../io/output.js';
import { showsProgress } from '../io/status.js';
import { type AnswerFormat, printAnswer } from '../report/answer.js';
import { amountTable, largest } from '../report/arc-table.js';
import { counted, leftOverLines, nodeList, valueText } from '../report/wording.js';

interface Flags extends CostFlags {
  readonly format: AnswerFormat;
  readonly method?: MinCostMethod;
}

async function findCheapest(
  problem: CostProblem,
  { method, partial }: Flags,
): Promise<CostSolution> {
  const { terminals } = problem;
  const solvers = await import('@preflow/min-cost');
  const [bySupplies, byTerminals] = showsProgress
    ? [solvers.minCostFlowAsync, solvers.minCostMaxFlowAsync]
    : [solvers.minCostFlow, solvers.minCostMaxFlow];
  const options = { method, onProgress: showCostProgress };
  const solve = async (file: CostFile): Promise<CostSolution> => {
    const { network, costs, supplies, lowerBounds, limit } = file;
    return terminals
      ? byTerminals(network, terminals.source, terminals.sink, costs, {
          ...options,
          limit,
          lowerBounds,
        })
      : bySupplies(network, costs, { ...options, supplies, lowerBounds, partial });
  };
  const result = await solveCostsExactly(problem.file, solve);
  const { limit = Infinity } = problem.file;
  if (result.value !== undefined && limit !== Infinity && result.value < limit) {
    const [sent, wanted] = [result.value, limit].map(formatAmount);
    warn([`Only ${sent} can be sent, which is less than the limit of ${wanted}.`]);
  }
  return { ...result, ...terminals };
}

function describeTask({ file, terminals }: CostProblem, value: Amount = 0): string {
  const { names } = file;
  if (terminals) {
    const [from, to] = [terminals.source, terminals.sink].map((nodes) => nodeList(names, nodes));
    return `It sends ${formatAmount(value)} from ${from} to ${to}`;
  }
  const [senders, takers] = [nodesWithSupply(file, 1), nodesWithSupply(file, -1)];
  if (senders.length === 0) return 'No node has a supply, so the flow goes round';
  return `From ${counted(senders.length, 'node')} with a supply to ${counted(takers.length, 'node')} with a demand`;
}

function summary(problem: CostProblem, result: CostSolution): string[] {
  const { file } = problem;
  const flow = oneWayFlows(file, result.flows);
  const used: number[] = [];
  for (let arc = 0; arc < flow.length; arc++) if (flow[arc] > 0) used.push(arc);
  const columns = { flow, capacity: file.network.capacities, 'unit cost': file.costs };
  return [
    `Minimum cost: ${valueText({ value: result.cost, exact: result.exact })}`,
    `${describeTask(problem, result.value)}, over ${counted(file.names.count, 'node')} and ${counted(file.edgeCount, 'arc')}.`,
    '',
    `In use: ${counted(used.length, 'arc')}.`,
    ...amountTable(file, largest(flow, used), used.length, columns),
    ...(result.unused ? leftOverLines(file.names, result.unused, result.unused, -1) : []),
  ];
}

function minCost(path: string | undefined, flags: Flags): Promise<void> {
  return printAnswer(flags.format, {
    load: () => loadCostProblem(path, flags),
    solve: (problem) => findCheapest(problem, flags),
    value: ({ cost }) => cost,
    summary,
    write: async (format, { file }, solve) => writeCostSolution(format, file, await solve()),
  });
}

/** Adds `preflow min-cost`. */
export function addMinCost(program: Command): void {
  const command = program
    .command('min-cost')
    .description('find the cheapest flow that meets supplies, or that joins a source to a sink')
    .addArgument(fileArgument())
    .addOption(formatFlag('value', ...SOLUTION_FORMATS))
    .addOption(methodFlag())
    .addHelpText(
      'after',
      examples(
        'min-cost examples/shipping.csv --supplies examples/supplies.csv',
        'min-cost examples/shipping.csv --source Mill --sink Town --limit 10',
        'min-cost examples/shipping.csv --supplies examples/supplies.csv --format csv',
      ),
    )
    .action(minCost);
  addTerminalFlags(command);
  addCostFlags(command);
  addFileFlags(command);
}
