import { type Amount, FlowError } from '@preflow/core';
import { parseAmount } from '@preflow/dimacs';
import {
  closeZones,
  type CostFile,
  hasLowerBounds,
  type NetworkFile,
  readSupplies,
  sumSupplies,
  toCostFile,
} from '@preflow/formats';
import type { CostFlags } from './flags.js';
import { checkOneStandardInput, type Origin, pathOf } from './io/input.js';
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

/** The error for flags that do not fit the file, or each other. */
export function usageError(message: string): FlowError {
  return new FlowError('INVALID_OPTION', message);
}

/** The amount that a flag was given. */
export function readAmount(
  flag: string,
  text: string,
  isSigned: boolean,
): { amount: Amount; exact: boolean } {
  try {
    return parseAmount(text, { noun: 'limit', isSigned });
  } catch (cause) {
    if (!(cause instanceof FlowError)) throw cause;
    throw usageError(`${flag}: ${cause.message}`);
  }
}

/** Throws if the file is a transport table, whose margins any other command would leave out. */
export function refuseTransportTable({ isTransportTable }: NetworkFile): void {
  if (!isTransportTable) return;
  throw usageError(
    'The file is a transport table, with supplies and demands beside its costs: solve it with "preflow transport", or pick the costs alone with --range.',
  );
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
    await loadSupplies(flags, (input, options) => readSupplies(input, file.names, options)),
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
  const limit = flags.limit === undefined ? undefined : readAmount('--limit', flags.limit, false);
  const exact = given.exact && (limit?.exact ?? true);
  const priced = toCostFile({ ...withoutSupplies(given, '--source'), limit: limit?.amount, exact });
  const { file, ...terminals } = toProblem(priced, flags);
  return { file: toCostFile(file), terminals };
}

/** Reads a network with costs and what must flow through it, and prints the warnings. */
export async function loadCostProblem(origin: Origin, flags: CostFlags): Promise<CostProblem> {
  const hasTerminals = flags.source !== undefined || flags.sink !== undefined;
  if (hasTerminals && flags.supplies !== undefined)
    throw usageError('Give --supplies, or --source and --sink, but not both.');
  if (!hasTerminals && flags.limit !== undefined)
    throw usageError('--limit is the most to send from --source to --sink: give those too.');
  if (hasTerminals && flags.partial)
    warn(['--partial has no effect with --source and --sink, which send as much as they can.']);
  checkOneStandardInput(pathOf(origin) ?? '-', ...(flags.supplies ?? []));
  warnOfIdleSupplyFlags(flags);
  const file = await readFile(origin, { ...flags, costs: 'required' });
  refuseTransportTable(file);
  if (hasTerminals) return byTerminals(file, flags);
  if (flags.supplies === undefined) return bySupplies(file);
  return bySupplies(await addSupplies(withoutSupplies(file, '--supplies'), flags));
}
