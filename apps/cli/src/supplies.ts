import { FlowError } from '@preflow/core';
import type { FileSettings, Input, ReadOptions, Supplies } from '@preflow/formats';
import type { CostFlags } from './flags.js';
import { flagOf, readFrom } from './io/input.js';
import { warn } from './io/output.js';

/** The flag behind each setting that the tables of supplies do not share with the network. */
const OWN_FLAGS = { sheet: 'suppliesSheet', range: 'suppliesRange', from: 'suppliesNode' } as const;

function nameSetting(setting: keyof FileSettings): string {
  return flagOf(
    setting === 'sheet' || setting === 'range' || setting === 'from' ? OWN_FLAGS[setting] : setting,
  );
}

/** Warns of flags that are about a table of supplies, if there is none. */
export function warnOfIdleSupplyFlags(flags: CostFlags): void {
  const idle = flags.supplies ? [] : Object.values(OWN_FLAGS).filter((key) => flags[key]);
  warn(idle.map((key) => `${flagOf(key)} has no effect without --supplies.`));
}

/** Reads each table of supplies. A flag that is given once holds for all, so one workbook may have several. */
export async function loadSupplies<Table extends Supplies>(
  flags: CostFlags,
  read: (input: Input, options: ReadOptions) => Promise<Table>,
): Promise<Table[]> {
  const keys = ['supplies', ...Object.values(OWN_FLAGS)] as const;
  const count = Math.max(...keys.map((key) => flags[key]?.length ?? 0));
  const odd = keys.find((key) => ![1, count].includes(flags[key]?.length ?? 1));
  if (odd !== undefined) {
    const fault = `There are ${count} tables of supplies: give ${flagOf(odd)} once for all, or once for each.`;
    throw new FlowError('INVALID_OPTION', fault);
  }
  const tables: Table[] = [];
  const seen = new Set<string>();
  for (let place = 0; place < count; place++) {
    const [path, sheet, range, from] = keys.map((key) => flags[key]?.[place] ?? flags[key]?.[0]);
    const settings = {
      encoding: flags.encoding,
      decimal: flags.decimal,
      sheet,
      range,
      from,
      nameSetting,
    };
    const table = await readFrom(path, (input, options) =>
      read(input, { ...options, ...settings }),
    );
    const isRepeat = seen.add(JSON.stringify([path, sheet, range])).size <= place;
    const warnings = [
      ...table.warnings,
      ...(isRepeat ? ['The table is given twice, and so counts twice.'] : []),
    ];
    tables.push({ ...table, warnings: warnings.map((text) => `${path}: ${text}`) });
  }
  return tables;
}
