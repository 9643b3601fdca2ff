import { describeValue, FlowError, invalidOption } from '@preflow/core';
import { flowError, INDICES, type Names } from '@preflow/core/internal';
import type { RosterBounds } from '../options.js';

/** How many pairs each row, and then each column, may be in. */
export interface Ranges {
  readonly least: number[];
  readonly most: number[];
}

/** Whether any of the four bounds is given. */
export function isRoster({ rowMin, rowMax, columnMin, columnMax }: RosterBounds): boolean {
  return (
    rowMin !== undefined ||
    rowMax !== undefined ||
    columnMin !== undefined ||
    columnMax !== undefined
  );
}

/** Names for the nodes of a table: its rows, and then its columns. */
export function tableNames(rowCount: number): Names {
  const node = (at: number): string => (at < rowCount ? `row ${at}` : `column ${at - rowCount}`);
  return { ...INDICES, node };
}

/** Checks the bounds, and fills in their defaults. */
export function readRanges(bounds: RosterBounds, rowCount: number, columnCount: number): Ranges {
  const read = (name: keyof RosterBounds): number[] =>
    readBound(bounds, name, rowCount, columnCount);
  const least = [...read('rowMin'), ...read('columnMin')];
  const most = [...read('rowMax'), ...read('columnMax')];
  const node = least.findIndex((count, at) => count > most[at]);
  if (node < 0) return { least, most };
  const side = node < rowCount ? 'row' : 'column';
  const origin = bounds[`${side}Max`] === undefined ? ' by default' : '';
  throw invalidBound(
    node,
    rowCount,
    `${side}Min is ${least[node]}: it must be at most ${side}Max, which is ${most[node]}${origin}`,
  );
}

/** One bound for each row, or for each column. */
function readBound(
  bounds: RosterBounds,
  name: keyof RosterBounds,
  rowCount: number,
  columnCount: number,
): number[] {
  const isMost = name.endsWith('Max');
  const [first, count] = name.startsWith('row') ? [0, rowCount] : [rowCount, columnCount];
  const { [name]: given = isMost ? 1 : 0 } = bounds;
  const expected = `an integer from 0 up${isMost ? ', or Infinity' : ''}`;
  const isBound = (value: unknown): boolean =>
    (Number.isInteger(value) || typeof value === 'bigint' || (isMost && value === Infinity)) &&
    Number(value) >= 0;
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) {
    if (isBound(given)) return new Array<number>(count).fill(Number(given));
    throw invalidOption(name, given, expected);
  }
  const list = Array.from(given as ArrayLike<unknown>);
  if (list.length !== count) {
    throw new FlowError(
      'INVALID_OPTION',
      `The option ${name} has length ${list.length}: it must have ${count}, one entry for each ${name.slice(0, -3)}.`,
    );
  }
  const at = list.findIndex((value) => !isBound(value));
  if (at < 0) return list.map(Number);
  throw invalidBound(
    first + at,
    rowCount,
    `${name} is ${describeValue(list[at])}: it must be ${expected}`,
  );
}

function invalidBound(node: number, rowCount: number, fault: string): FlowError {
  const wording = (names: Names): string => `For ${names.node(node)}, ${fault}.`;
  return flowError('INVALID_OPTION', wording, { nodes: [node] }, tableNames(rowCount));
}
