import { type FileSettings, INPUT_FORMATS } from '@preflow/formats';
import type { MinCostMethod } from '@preflow/min-cost';
import { RULE_NAMES, type RuleName } from '@preflow/push-relabel';
import { Argument, type Command, Option } from 'commander';
import { warn } from './io/output.js';

/** The flags that name the terminals. */
export interface TerminalFlags {
  /** Each `--source`. */
  readonly source?: string[];
  /** Each `--sink`. */
  readonly sink?: string[];
}

/** The flags that say how to read a problem. */
export type ProblemFlags = FileSettings & TerminalFlags;

/** The flags that say what must flow through a network with costs. */
export interface CostFlags extends ProblemFlags {
  /** The paths of the tables of supplies, which add up. */
  readonly supplies?: string[];
  /** For each table in turn, or once for all: its sheet, its block, and the column with its nodes. */
  readonly suppliesSheet?: string[];
  readonly suppliesRange?: string[];
  readonly suppliesNode?: string[];
  /** The most to send, as it was typed. */
  readonly limit?: string;
  /** Whether the supplies and demands are only limits. */
  readonly partial?: boolean;
}

/** The flags that say which pairs are the best. */
export interface PairFlags extends FileSettings {
  readonly maximize?: boolean;
  /** As it was typed. */
  readonly costLimit?: string;
  /** For each side, a range or the path of a table. */
  readonly perRow?: string;
  readonly perColumn?: string;
}

/** The flags that say how to solve. */
export interface SolverFlags {
  /** The order of pushes and relabels. */
  readonly rule?: RuleName;
  /** The backend of the `dynamic-tree` rule. */
  readonly forest?: 'splay' | 'naive';
  /** False for the textbook algorithm. */
  readonly heuristics: boolean;
  /** Which of the minimum cuts to give. */
  readonly cutNear: 'source' | 'sink';
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function toDelimiter(text: string): string {
  return text === 'tab' || text === '\\t' ? '\t' : text;
}

/** Warns when a flag that takes one value is given two, since only the last counts. */
export function warnOfRepeats(command: Command): void {
  const given = new Map<string, string>();
  for (const option of command.options.filter(({ parseArg }) => parseArg !== collect)) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const [now, earlier] = [
        `${option.long} ${value ?? ''}`.trim(),
        given.get(option.attributeName()),
      ];
      if (earlier !== undefined && earlier !== now)
        warn([`${earlier} has no effect, since ${now} is given after it.`]);
      given.set(option.attributeName(), now);
    });
  }
}

/** A flag whose value is one of a few words. */
export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** The argument of a command that reads one network. */
export function fileArgument(): Argument {
  return new Argument('[file]', 'the network; with - or none, standard input');
}

/** The `--format` flag of a command that prints a summary by default. */
export function formatFlag(...others: readonly string[]): Option {
  return choice('--format <format>', 'what to print', ['summary', ...others]).default('summary');
}

/** Adds `--source` and `--sink`. */
export function addTerminalFlags(command: Command): void {
  command
    .option('--source <node>', 'where the flow starts; repeat it for several', collect)
    .option('--sink <node>', 'where the flow ends; repeat it for several', collect);
}

/** The `--cost` flag. */
export function costFlag(): Option {
  return new Option('--cost <name>', 'the column or edge attribute with the cost of one unit');
}

/** The `--maximize` flag. */
export function maximizeFlag(): Option {
  return new Option('--maximize', 'the best answer has the greatest total, not the least');
}

/** The `--method` flag. Its choices are spelled out, so that no start waits for their package. */
export function methodFlag(): Option {
  const methods: MinCostMethod[] = ['auto', 'cost-scaling', 'network-simplex'];
  return choice('--method <method>', 'how to solve; all give the same cost', methods);
}

/** Adds the flags behind `PairFlags`, but for `--maximize`. */
export function addPairFlags(command: Command): void {
  command
    .option('--cost-limit <amount>', 'make a pair only where its cost is better than this')
    .option(
      '--per-row <range|file>',
      'how many pairs a row is in: 2, 1..3, or a table of name, least, most',
    )
    .option('--per-column <range|file>', 'the same for a column');
}

/** Adds the flags for tables of supplies. */
export function addSupplyFlags(command: Command): void {
  command
    .option(
      '--supplies <file>',
      'a table of node and amount; repeat it for several, which add up',
      collect,
    )
    .option(
      '--supplies-sheet <sheet>',
      'the sheet with each table, if it is in a workbook',
      collect,
    )
    .option('--supplies-range <cells>', 'the block with each table, such as E1:F9', collect)
    .option('--supplies-node <column>', 'the column with the nodes, by name or number', collect);
}

/** Adds the flags behind `CostFlags`, and those for costs and lower bounds. */
export function addCostFlags(command: Command): void {
  command.option('--limit <amount>', 'the most to send from the source to the sink');
  addSupplyFlags(command);
  command
    .option('--partial', 'take supplies and demands as limits, and send as much as they allow')
    .addOption(costFlag())
    .option('--lower-bound <name>', 'the column or edge attribute with the least flow');
}

/** Adds a flag for each of the other `FileSettings`, but for those that the command has no use for. */
export function addFileFlags(command: Command, unused: readonly string[] = []): void {
  const options = [
    new Option('--undirected', 'every edge carries flow both ways'),
    choice('--input-format <format>', 'the format, if it is not recognised', INPUT_FORMATS),
    new Option('--from <column>', 'the column that edges leave, by name or number'),
    new Option('--to <column>', 'the column that edges enter, by name or number'),
    new Option('--capacity <name>', 'the column or edge attribute with the capacities'),
    new Option('--default-capacity <amount>', 'the capacity of an edge that has none'),
    new Option('--sheet <sheet>', 'the sheet of a workbook, by name or number'),
    new Option('--range <cells>', 'the block of a sheet or a CSV file to read, such as B3:F7'),
    new Option('--row-labels', 'the first column of a matrix has the labels of its rows'),
    new Option('--no-row-labels', 'the first column of a matrix is data like the rest'),
    new Option('--header', 'the first row of a table is a header or a line of counts'),
    new Option('--no-header', 'the first row of a table is data like the rest'),
    choice('--decimal <mark>', 'whether a table writes 1.5 or 1,5', ['point', 'comma']),
    new Option(
      '--delimiter <character>',
      'what separates the cells of a table, or "tab"',
    ).argParser(toDelimiter),
    new Option('--encoding <name>', 'the text encoding, such as latin-1 or shift_jis'),
    new Option('--node-name <attribute>', 'name the nodes of a graph file by this, not by id'),
  ];
  command.optionsGroup('Reading the file:');
  for (const option of options) if (!unused.includes(option.long ?? '')) command.addOption(option);
}

/** The flags behind `SolverFlags`. */
export function solverFlags(): Option[] {
  return [
    choice('--rule <rule>', 'which node the solver works on next; see below', RULE_NAMES),
    choice('--forest <forest>', 'use the dynamic-tree rule, with this kind of tree', [
      'splay',
      'naive',
    ]),
    new Option('--no-heuristics', 'run the textbook algorithm, step for step'),
    choice('--cut-near <terminal>', 'of several minimum cuts, the one nearest to this', [
      'source',
      'sink',
    ]).default('source'),
  ].map((option) => option.helpGroup('Solving:'));
}
