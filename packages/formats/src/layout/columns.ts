import type { FlowError } from '@preflow/core';
import { type FileSettings, needsCosts, settingName } from '../options.js';
import type { Context } from '../reader.js';
import type { Row } from '../table/rows.js';
import { lineError, quote, quoteAll } from '../text.js';
import { findPairs, loneEnd, type Pair } from './ends.js';
import { numberedColumn } from './header.js';
import type { AmountRole, EdgeLayout } from './layout.js';
import { absentCapacity, chooseRoles } from './roles.js';
import { means, placesOf, placesWhere, wordsOf } from './vocabulary.js';

/** Advice on naming the columns. */
export function columnAdvice({ options }: Context): string {
  const settings = ['from', 'to', needsCosts(options) ? 'cost' : 'capacity'] as const;
  const [from, to, amount] = settings.map((role) => settingName(options, role));
  return `Give the columns, by name or number, with ${from}, ${to} and ${amount}.`;
}

function missingError({ line, cells }: Row, name: string, advice: string): FlowError {
  return lineError(line, `there is no column ${quote(name)} among ${quoteAll(cells)}. ${advice}`);
}

/** The column that a setting gives, by name or by number. */
export function givenColumn(
  header: Row,
  role: keyof FileSettings,
  given: string,
  { options }: Context,
): number {
  const [named, setting] = [placesOf(header.cells, given), settingName(options, role)];
  const fault = `${named.length} columns are called ${quote(given)}. Give the number of one with ${setting}, or pick a block with ${settingName(options, 'range')}.`;
  if (named.length > 1) throw lineError(header.line, fault);
  const column = named.at(0) ?? numberedColumn(given) ?? Infinity;
  if (column < header.cells.length) return column;
  throw missingError(header, given, `Name the right one with ${setting}.`);
}

/** The ends that the user gave, or that the header names as a pair. */
function namedEnds(header: Row, context: Context): (number | undefined)[] {
  const { options, doubts } = context;
  const { cells } = header;
  const column = (role: 'from' | 'to', name = options[role]): number | undefined =>
    name === undefined ? undefined : givenColumn(header, role, name, context);
  const [from, to] = [column('from'), column('to')];
  const pairs = findPairs(cells).filter(
    (pair) => (from ?? pair.from) === pair.from && (to ?? pair.to) === pair.to,
  );
  if (pairs.length === 0) return [from ?? loneEnd(cells, 0), to ?? loneEnd(cells, 1)];
  const [best] = pairs;
  const isRival = ({ marks, isWorded, isPlain, from }: Pair): boolean =>
    marks === best.marks ? !best.isPlain : isWorded || (isPlain && cells[from].length > 2);
  const rival = pairs.find((pair) => pair.from !== best.from && isRival(pair));
  if (rival)
    doubts.push([
      'rivalEnds',
      [cells[best.from], cells[best.to]],
      [cells[rival.from], cells[rival.to]],
    ]);
  return [from ?? column('from', cells[best.from]), to ?? column('to', cells[best.to])];
}

/** The layout of an edge list that has this header. */
export function layoutBelow(header: Row, context: Context): EdgeLayout {
  const { options, doubts } = context;
  const { cells, line } = header;
  const named = namedEnds(header, context);
  const names = cells.map((name, column) => (named.includes(column) ? '' : name));
  const find = (role: AmountRole, given: string): number =>
    givenColumn(header, role, given, context);
  const roles = chooseRoles({ names, noun: 'column', line, find }, context);
  // With no usual names, the ends are the two columns that could have no other use, if there are just two.
  const left = placesWhere(
    roles.free,
    (name) => name !== '' && !means(name, 'cost') && !means(name, 'remark'),
  );
  const missing = named.filter((column) => column === undefined).length;
  if (missing > 0 && left.length !== missing)
    throw missingError(header, named[0] === undefined ? 'from' : 'to', columnAdvice(context));
  const [from, to] = named.map((column) => column ?? left.splice(0, 1)[0]);
  if (missing === 2 && !options.undirected && !needsCosts(options))
    doubts.push(['unusualEnds', line, [cells[from], cells[to]]]);

  const { capacity, cost } = roles.amounts;
  const advice = (role: AmountRole): string =>
    `Name the right one with ${settingName(options, role)}`;
  const otherwise = `or give every edge the same with ${settingName(options, 'defaultCapacity')}`;
  if (cost === undefined && needsCosts(options))
    throw missingError(header, 'cost', `${advice('cost')}.`);
  if (capacity === undefined && absentCapacity(options) === undefined)
    throw missingError(header, 'capacity', `${advice('capacity')}, ${otherwise}.`);
  if ((capacity ?? options.defaultCapacity) === undefined && left.length > 0)
    doubts.push(['noLimit']);
  const isGmns = ['link id', 'from node id', 'lanes', 'capacity'].every((name) =>
    cells.map(wordsOf).includes(name),
  );
  if (isGmns && options.capacity === undefined) doubts.push(['perLane']);
  return { ...roles, kind: 'edges', header, firstLine: line + 1, width: cells.length, from, to };
}
