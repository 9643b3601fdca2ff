import { type FileSettings, formatAmount, writeJson } from '@preflow/formats';
import type { Command } from 'commander';
import { solveExactly } from '../exact.js';
import { addFileFlags, fileArgument, formatFlag } from '../flags.js';
import { examples } from '../help.js';
import { printChunks, printLines } from '../io/output.js';
import { loadProblems } from '../load-problems.js';
import { loadFile } from '../problem.js';
import { arcTable } from '../report/arc-table.js';
import { counted, nodeList, valueText } from '../report/wording.js';

interface Flags extends FileSettings {
  readonly format: 'summary' | 'value' | 'json';
}

/** The nodes of the smaller side, and whether that is the side that the cut's arcs leave. */
function smallerSide(sourceSide: Uint8Array): { nodes: number[]; isSourceSide: boolean } {
  const isSourceSide = 2 * sourceSide.reduce((sum, mark) => sum + mark, 0) <= sourceSide.length;
  const nodes: number[] = [];
  sourceSide.forEach((mark, node) => {
    if (mark === Number(isSourceSide)) nodes.push(node);
  });
  return { nodes, isSourceSide };
}

async function findGlobalCut(path: string | undefined, flags: Flags): Promise<void> {
  const file = await loadFile(path, flags);
  const { globalMinCut } = await loadProblems(file, 'Finding the global cut…');
  // An undirected edge is two arcs by now, so the directed cut serves for mixed graphs too.
  const cut = await solveExactly(file, (network) => globalMinCut(network));
  const { value, exact, sourceSide, cutArcs } = cut;

  if (flags.format === 'value') return printLines([formatAmount(value)]);
  if (flags.format === 'json') {
    const fields = { value, exact, sourceSide: { side: sourceSide }, cut: { arcs: cutArcs } };
    return printChunks(writeJson(file, fields));
  }
  const { nodes, isSourceSide } = smallerSide(sourceSide);
  return printLines([
    `Global minimum cut: ${valueText(cut)}`,
    `It cuts off ${counted(nodes.length, 'node')} of ${file.names.count}: ${nodeList(file.names, nodes)}.`,
    '',
    `The way ${isSourceSide ? 'out' : 'in'} has ${counted(cutArcs.length, 'arc')}.`,
    ...arcTable(file, cutArcs),
  ]);
}

/** Adds `preflow global-cut`. */
export function addGlobalCut(program: Command): void {
  const command = program
    .command('global-cut')
    .description('find the cheapest way to split the network in two')
    .addArgument(fileArgument())
    .addOption(formatFlag('value', 'json'))
    .addHelpText('after', examples('global-cut examples/roads.csv --undirected'))
    .action(findGlobalCut);
  addFileFlags(command);
}
