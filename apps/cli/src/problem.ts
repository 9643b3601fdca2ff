import { FlowError } from '@preflow/core';
import {
  type FileProblem,
  type NetworkFile,
  type NodeNames,
  readNetwork,
  type ReadOptions,
  withTerminals,
} from '@preflow/formats';
import type { ProblemFlags, TerminalFlags } from './flags.js';
import { type Origin, readFrom } from './io/input.js';
import { warn } from './io/output.js';

/** A network and the terminals to solve it for: one or more of each. */
export type Problem = FileProblem;

/** Reads a network from a file or standard input. */
export async function readFile(origin: Origin, settings: ReadOptions): Promise<NetworkFile> {
  const file = await readFrom(origin, (input, options) =>
    readNetwork(input, { ...settings, ...options }),
  );
  // The flag gives text, where a command's own default is a number.
  const hasEvery = file.format === 'dimacs' || (file.format === 'matrix' && !file.costs);
  if (hasEvery && typeof settings.defaultCapacity === 'string')
    file.warnings.push(
      'Every edge of this file has a capacity, so --default-capacity has no effect.',
    );
  return file;
}

/** Reads a network that needs no terminals, and prints its warnings. */
export async function loadFile(origin: Origin, settings: ReadOptions): Promise<NetworkFile> {
  const file = await readFile(origin, settings);
  warn(file.warnings);
  return file;
}

/** The name itself if a node has it, or else the names in a list such as `1,2,3`. */
function splitList(names: NodeNames, text: string): string[] {
  const parts = text.split(',');
  const isList =
    names.find(text) === undefined && parts.some((part) => names.find(part) !== undefined);
  return isList ? parts : [text];
}

function findTerminals(file: NetworkFile, flags: TerminalFlags): Problem {
  const [source, sink] = [flags.source, flags.sink].map((texts) =>
    texts?.flatMap((text) => splitList(file.names, text)),
  );
  const problem = withTerminals(file, { source, sink });
  const missing = (['source', 'sink'] as const).filter((role) => problem[role].length === 0);
  if (missing.length === 0) return problem;
  const usage = missing.map((role) => `--${role} NODE`).join(' and ');
  throw new FlowError(
    'INVALID_OPTION',
    `The file names no ${missing.join(' and no ')}: give ${usage}. ${file.names.describeAll()}`,
  );
}

/** Finds a file's terminals, those of the flags or else its own, and prints its warnings. */
export function toProblem(file: NetworkFile, flags: TerminalFlags): Problem {
  let problem: Problem | undefined;
  try {
    return (problem = findTerminals(file, flags));
  } finally {
    // A warning may be just what explains a terminal that is not found.
    warn((problem?.file ?? file).warnings);
  }
}

/** Reads a network, and finds its terminals. */
export async function loadProblem(origin: Origin, flags: ProblemFlags): Promise<Problem> {
  return toProblem(await readFile(origin, flags), flags);
}
