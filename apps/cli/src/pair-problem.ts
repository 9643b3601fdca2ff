import {
  type AssignmentFile,
  type CostFile,
  NodeNames,
  readAssignment,
  readRanges,
  toCostFile,
} from '@preflow/formats';
import { nodesWithSupply, readAmount, refuseTransportTable, usageError } from './cost-problem.js';
import type { PairFlags } from './flags.js';
import { checkOneStandardInput, flagOf, type Origin, pathOf, readFrom } from './io/input.js';
import { warn } from './io/output.js';

/** The least and the most pairs for each of a file's nodes. Those of the other side have 0. */
export interface SideBounds {
  readonly least: number[];
  readonly most: number[];
}

/** An assignment problem. The file's `limit` is the cost limit. */
export interface PairProblem {
  readonly file: AssignmentFile & CostFile;
  readonly rows?: SideBounds;
  readonly columns?: SideBounds;
}

/** `2`, `1..3`, `1..` or `..3`. Anything else that is made of such characters is a slip, not a path. */
const RANGE = /^(?:(\d+)|(\d*)\.\.(\d*))$/;
const SLIP = /^[\d.,:\s-]*\d[\d.,:\s-]*$/;

async function loadBounds(
  file: AssignmentFile,
  flags: PairFlags,
  key: 'perRow' | 'perColumn',
): Promise<SideBounds | undefined> {
  const text = flags[key];
  if (text === undefined) return undefined;
  const nodes = nodesWithSupply(file, key === 'perRow' ? 1 : -1);
  const byNode = (bound: (place: number) => number): number[] => {
    const list = new Array<number>(file.names.count).fill(0);
    nodes.forEach((node, place) => (list[node] = bound(place)));
    return list;
  };
  const match = RANGE.exec(text);
  if (match || SLIP.test(text)) {
    const [, exactly, from = exactly, to = exactly]: (string | undefined)[] = match ?? [];
    const [least, most] = [Number(from), to ? Number(to) : Infinity];
    if (least <= most) return { least: byNode(() => least), most: byNode(() => most) };
    throw usageError(
      `${flagOf(key)} is ${text}: it must be a count, a range such as 1..3 with the least first, or a file.`,
    );
  }
  const names = new NodeNames(nodes.map((node) => file.names.nameOf(node)));
  const { encoding } = flags;
  const table = await readFrom(text, (input, options) =>
    readRanges(input, names, { ...options, encoding }),
  );
  warn(table.warnings.map((warning) => `${text}: ${warning}`));
  return {
    least: byNode((place) => table.least[place]),
    most: byNode((place) => table.most[place]),
  };
}

/** Reads an assignment problem with its limit and its bounds, and prints the warnings. */
export async function loadAssignment(origin: Origin, flags: PairFlags): Promise<PairProblem> {
  checkOneStandardInput(pathOf(origin) ?? '-', flags.perRow, flags.perColumn);
  const limit =
    flags.costLimit === undefined ? undefined : readAmount('--cost-limit', flags.costLimit, true);
  const given = await readFrom(origin, (input, options) =>
    readAssignment(input, { ...flags, ...options }),
  );
  refuseTransportTable(given);
  const file = limit ? toCostFile({ ...given, limit: limit.amount }) : given;
  warn(file.warnings);
  const rows = await loadBounds(file, flags, 'perRow');
  return { file, rows, columns: await loadBounds(file, flags, 'perColumn') };
}
