import { type Amount, FlowError } from '@preflow/core';
import {
  type AssignmentFile,
  NodeNames,
  type PairSolution,
  restateError,
  SOLUTION_FORMATS,
  toPairing,
  writePairSolution,
} from '@preflow/formats';
import type { Command } from 'commander';
import { showCostProgress } from '../cost-progress.js';
import { solveCostsExactly } from '../exact.js';
import {
  addFileFlags,
  addPairFlags,
  costFlag,
  formatFlag,
  maximizeFlag,
  type PairFlags,
} from '../flags.js';
import { examples } from '../help.js';
import { warn } from '../io/output.js';
import { showsProgress } from '../io/status.js';
import { loadAssignment, type PairProblem } from '../pair-problem.js';
import { type AnswerFormat, printAnswer } from '../report/answer.js';
import { amountTable } from '../report/arc-table.js';
import { counted, LISTED, nodeList, valueText } from '../report/wording.js';

interface Flags extends PairFlags {
  readonly format: AnswerFormat;
}

async function findPairs(
  { file, rows, columns }: PairProblem,
  { maximize }: Flags,
): Promise<PairSolution> {
  const { minCostMatching, minCostMatchingAsync } = await import('@preflow/min-cost');
  const solve = showsProgress ? minCostMatchingAsync<Amount> : minCostMatching;
  const { leftNodes, rightNodes, pairs, edgesOf } = toPairing(file);
  const [rowMin, rowMax] = [rows?.least, rows?.most].map(
    (list) => list && leftNodes.map((node) => list[node]),
  );
  const [columnMin, columnMax] = [columns?.least, columns?.most].map(
    (list) => list && rightNodes.map((node) => list[node]),
  );
  const options = { maximize, rowMin, rowMax, columnMin, columnMax, onProgress: showCostProgress };
  const result = await solveCostsExactly(file, async ({ costs, limit: costLimit }) => {
    try {
      return await solve(leftNodes.length, rightNodes.length, pairs, costs, {
        ...options,
        costLimit,
      });
    } catch (error) {
      // The solver numbers the rows first and then the columns, which a file need not do.
      if (!(error instanceof FlowError) || error.nodes === undefined) throw error;
      const names = [...leftNodes, ...rightNodes].map((node) => file.names.nameOf(node));
      throw restateError(error, new NodeNames(names));
    }
  });
  const most = Math.min(leftNodes.length, rightNodes.length);
  if (result.size < most && (rows ?? columns ?? file.limit) === undefined) {
    warn([
      `The pairs that are allowed leave some out on both sides: ${result.size} of ${most} are made.`,
    ]);
  }
  return { ...result, edges: edgesOf(result.pairs, maximize) };
}

function summary(file: AssignmentFile, result: PairSolution, { maximize }: Flags): string[] {
  const { cost, exact, edges } = result;
  const { names, network, costs } = file;
  const paired = new Set(edges.flatMap((edge) => [network.tails[edge], network.heads[edge]]));
  const alone = Array.from(file.supplies, (_, node) => node).filter((node) => !paired.has(node));
  return [
    `${maximize ? 'Greatest total' : 'Minimum cost'}: ${valueText({ value: cost, exact })}`,
    '',
    `${counted(edges.length, 'pair')}, of ${counted(file.edgeCount, 'candidate')}.`,
    ...amountTable(file, edges.slice(0, LISTED), edges.length, { costs }),
    ...(alone.length > 0 ? [`In no pair: ${nodeList(names, alone)}.`] : []),
  ];
}

function assign(path: string | undefined, flags: Flags): Promise<void> {
  return printAnswer(flags.format, {
    load: () => loadAssignment(path, flags),
    solve: (problem) => findPairs(problem, flags),
    value: ({ cost }) => cost,
    summary: ({ file }, result) => summary(file, result, flags),
    write: async (format, { file }, solve) => writePairSolution(format, file, await solve()),
  });
}

/** Adds `preflow assign`. */
export function addAssign(program: Command): void {
  const command = program
    .command('assign')
    .description('pair rows with columns, such as people with jobs, at the least total cost')
    .argument('[file]', 'a matrix, a list of pairs or DIMACS; with - or none, standard input')
    .addOption(formatFlag('value', ...SOLUTION_FORMATS))
    .addOption(maximizeFlag())
    .addOption(costFlag())
    .addHelpText(
      'after',
      examples(
        'assign examples/jobs.csv',
        'assign examples/jobs.csv --maximize --format csv',
        'assign examples/jobs.csv --per-row 1..2 --per-column 2',
      ),
    )
    .action(assign);
  addPairFlags(command);
  addFileFlags(command, ['--undirected', '--capacity', '--default-capacity']);
}
