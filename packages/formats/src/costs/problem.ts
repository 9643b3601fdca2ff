import { add, type Amount, FlowError, settleProblem, widen } from '@preflow/core/internal';
import { type Doubt, wordDoubts } from '../doubts.js';
import type { Margins, NetworkFile, Supplies, TransportFile } from '../network-file.js';
import { quote } from '../text.js';

/** A file with costs, whose numbers are all doubles or all bigints, as the solvers want them. */
export interface CostFile extends NetworkFile {
  /** Each arc's cost. */
  readonly costs: ArrayLike<Amount>;
  /** The most to send from a source to a sink. */
  readonly limit?: Amount;
}

/**
 * Makes a file with costs ready for a solver. If one of its numbers is a bigint, all become bigints,
 * unless another has a fraction: then all become doubles, with a warning if that rounds one. O(V + E).
 */
export function toCostFile<File extends NetworkFile & Pick<CostFile, 'limit'>>(
  file: File,
): File & CostFile {
  const fault = "The file has no costs: read it with the option { costs: 'required' }.";
  if (file.costs === undefined) throw new FlowError('INVALID_OPTION', fault);
  const { problem, rounded } = settleProblem({ ...file, costs: file.costs });
  if (rounded === undefined) return problem;
  const warnings = wordDoubts([['rounded', `number ${quote(String(rounded))}`]]);
  return { ...problem, exact: false, warnings: [...file.warnings, ...warnings] };
}

/**
 * A file of whole doubles in bigints, in which a total of any size is exact. For any other file it
 * gives undefined. `checkRoom` gets the count of the numbers first, so that it can refuse their memory.
 */
export function widenCosts(
  file: CostFile,
  checkRoom?: (count: number) => void,
): CostFile | undefined {
  return widen(file, checkRoom);
}

/** Several tables of supplies for the same nodes as one, with each node's amounts added up. O(V) each. */
export function sumSupplies(tables: readonly Supplies[]): Supplies {
  const plus = (sum: Amount, amount: Amount): Amount =>
    sum && amount ? add(sum, amount) : sum || amount;
  return tables.reduce((sum, { supplies, description, exact, warnings }) => ({
    supplies: Array.from(supplies, (amount, node) => plus(sum.supplies[node], amount)),
    description: `${sum.description} ${description}`,
    exact: sum.exact && exact,
    warnings: [...sum.warnings, ...warnings],
  }));
}

/** Whether an edge must carry anything. */
export function hasLowerBounds({ lowerBounds = [] }: NetworkFile): boolean {
  return Array.prototype.some.call(lowerBounds, Boolean);
}

/** A transport problem with the sums of some tables, in place of its own supplies or demands. O(V) each. */
export function withMargins(file: TransportFile, tables: readonly Margins[]): TransportFile {
  const sum = sumSupplies(tables);
  const sums = {
    supplies: sum.supplies,
    demands: sumSupplies(tables.map((table) => ({ ...table, supplies: table.demands }))).supplies,
  };
  const doubts: Doubt[] = [];
  const hasAny = (list: ArrayLike<Amount>): boolean => Array.prototype.some.call(list, Boolean);
  const [[supplies, plants], [demands, towns]] = (['supplies', 'demands'] as const).map((key) => {
    const [own, noun] =
      key === 'supplies' ? [new Set(file.plants), 'supply'] : [new Set(file.towns), 'demand'];
    if (hasAny(sums[key]) && hasAny(file[key])) doubts.push(['ownMargin', key]);
    const amounts = hasAny(sums[key]) ? sums[key] : file[key];
    const more = Array.from(amounts).flatMap((amount, node) =>
      amount && !own.has(node) ? node : [],
    );
    if (more.length > 0) doubts.push(['laneless', file.names.describe(more[0]), noun]);
    return [amounts, [...own, ...more]] as const;
  });
  const isTown = new Set(towns);
  const hub = plants.find((node) => isTown.has(node) && !supplies[node] && !demands[node]);
  if (hub !== undefined) doubts.push(['hub', file.names.describe(hub)]);
  return toCostFile({
    ...{ ...file, supplies, demands, plants, towns },
    description: `${file.description} ${sum.description}`,
    exact: file.exact && sum.exact,
    warnings: [...file.warnings, ...sum.warnings, ...wordDoubts(doubts)],
  });
}
