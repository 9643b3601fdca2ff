import { type Amount, FlowError } from '@preflow/core';
import { parseAmount } from '@preflow/dimacs';
import {
  type AssignmentFile,
  closeZones,
  type CostFile,
  type FileSettings,
  hasLowerBounds,
  type NetworkFile,
  readAssignment,
  sumSupplies,
  toCostFile,
} from '@preflow/formats';
import type { CostFlags } from './flags.js';
import { checkOneStandardInput, type Origin, pathOf, readFrom } from './io/input.js';
import { warn } from './io/output.js';
import { readFile, toProblem } from './problem.js';
import { loadSupplies, warnOfIdleSupplyFlags } from './supplies.js';

/** A network with costs. What must flow is said by its terminals, or else by the file's supplies. */
export interface CostProblem {
  /** The network, with its supplies or its limit. */
  readonly file: CostFile;
  /** The sources and the sinks, if the flags name any. */
  readonly terminals?: { readonly source: number[]; readonly sink: number[] };
}

function usageError(message: string): FlowError {
  return new FlowError('INVALID_OPTION', message);
}

function readLimit(text: string): { amount: Amount; exact: boolean } {
  try {
    return parseAmount(text, { noun: 'limit', isSigned: false });
  } catch (cause) {
    if (!(cause instanceof FlowError)) throw cause;
    throw usageError(`--limit: ${cause.message}`);
  }
}

/** The nodes whose supply has this sign. */
export function nodesWithSupply({ supplies = [] }: NetworkFile, sign: 1 | -1): number[] {
  return Array.from(supplies).flatMap((supply, node) =>
    Math.sign(Number(supply)) === sign ? node : [],
  );
}

/** The file without its own supplies, which give way to those of a flag. */
function withoutSupplies(file: NetworkFile, flag: string): NetworkFile {
  const hasAny = Array.prototype.some.call(file.supplies ?? [], Boolean);
  const warnings = hasAny ? [`The file's own supplies are not used, since ${flag} is given.`] : [];
  return { ...file, supplies: undefined, warnings: [...file.warnings, ...warnings] };
}

async function addSupplies(file: NetworkFile, flags: CostFlags): Promise<NetworkFile> {
  const { supplies, description, exact, warnings } = sumSupplies(
    await loadSupplies(file.names, flags),
  );
  return {
    ...file,
    supplies,
    description: `${file.description} ${description}`,
    exact: file.exact && exact,
    warnings: [...file.warnings, ...warnings],
  };
}

function bySupplies(given: NetworkFile): CostProblem {
  const open =
    given.zones && closeZones(given, nodesWithSupply(given, 1), nodesWithSupply(given, -1));
  const file = toCostFile(open ?? given);
  warn(file.warnings);
  const hasNegativeCost = Array.prototype.some.call(file.costs, (cost) => cost < 0);
  if (file.supplies || hasLowerBounds(file) || hasNegativeCost) return { file };
  throw usageError(
    `Nothing says what must flow: give --supplies FILE, or --source NODE and --sink NODE. ${file.names.describeAll()}`,
  );
}

function byTerminals(given: NetworkFile, flags: CostFlags): CostProblem {
  if (hasLowerBounds(given)) {
    throw usageError(
      'The file has lower bounds, which --source and --sink do not take. Say how much must flow with --supplies FILE.',
    );
  }
  const limit = flags.limit === undefined ? undefined : readLimit(flags.limit);
  const exact = given.exact && (limit?.exact ?? true);
  const priced = toCostFile({ ...withoutSupplies(given, '--source'), limit: limit?.amount, exact });
  const { file, ...terminals } = toProblem({ ...priced, lowerBounds: undefined }, flags);
  return { file: toCostFile(file), terminals };
}

/** Reads a network with costs and what must flow through it, and prints the warnings. */
export async function loadCostProblem(origin: Origin, flags: CostFlags): Promise<CostProblem> {
  const hasTerminals = flags.source !== undefined || flags.sink !== undefined;
  if (hasTerminals && flags.supplies !== undefined)
    throw usageError('Give --supplies, or --source and --sink, but not both.');
  if (!hasTerminals && flags.limit !== undefined)
    throw usageError('--limit is the most to send from --source to --sink: give those too.');
  checkOneStandardInput(pathOf(origin) ?? '-', ...(flags.supplies ?? []));
  warnOfIdleSupplyFlags(flags);
  const file = await readFile(origin, { ...flags, costs: 'required' });
  if (hasTerminals) return byTerminals(file, flags);
  if (flags.supplies === undefined) return bySupplies(file);
  return bySupplies(await addSupplies(withoutSupplies(file, '--supplies'), flags));
}

/** Reads an assignment problem, and prints its warnings. */
export async function loadAssignment(
  origin: Origin,
  settings: FileSettings,
): Promise<{ file: AssignmentFile }> {
  const file = await readFrom(origin, (input, options) =>
    readAssignment(input, { ...settings, ...options }),
  );
  warn(file.warnings);
  return { file };
}
