import { readMargins, readTransport, type TransportFile, withMargins } from '@preflow/formats';
import { usageError } from './cost-problem.js';
import type { CostFlags } from './flags.js';
import { checkOneStandardInput, type Origin, pathOf, readFrom } from './io/input.js';
import { warn } from './io/output.js';
import { loadSupplies, warnOfIdleSupplyFlags } from './supplies.js';

/** Reads a transport problem with its tables of supplies, and prints the warnings. */
export async function loadTransport(
  origin: Origin,
  flags: CostFlags,
): Promise<{ file: TransportFile }> {
  checkOneStandardInput(pathOf(origin) ?? '-', ...(flags.supplies ?? []));
  warnOfIdleSupplyFlags(flags);
  const lanes = await readFrom(origin, (input, options) =>
    readTransport(input, { ...flags, ...options }),
  );
  const tables =
    flags.supplies &&
    (await loadSupplies(flags, (input, options) => readMargins(input, lanes, options)));
  const file = tables ? withMargins(lanes, tables) : lanes;
  warn(file.warnings);
  const missing = (['supplies', 'demands'] as const).filter(
    (key) => !Array.prototype.some.call(file[key], Boolean),
  );
  if (missing.length === 0 || file.isTransportTable) return { file };
  throw usageError(
    `There are no ${missing.join(' and no ')}: give the table a Supply column and a Demand row, or give --supplies FILE with a column "supply", "demand" or both.`,
  );
}
