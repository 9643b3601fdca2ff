import { type FileSettings, needsCosts, numberedColumn, settingName } from '../options.js';
import type { Row } from '../table/rows.js';
import { lineError, quote, quoteAll } from '../text.js';
import { findPairs, loneEnd, type Pair } from './ends.js';
import { namesAmount } from './header.js';
import type { AmountRole, EdgeLayout } from './layout.js';
import { absentCapacity, chooseRoles } from './roles.js';
import type { View } from './view.js';
import { means, placesOf, placesWhere, wordsOf } from './vocabulary.js';

/** The columns of an edge list, and where its rows start. */
export type Placed = Omit<EdgeLayout, 'kind' | 'reach'>;

type Setting = keyof FileSettings;

/** The columns by which a link table of the General Modeling Network Specification is known. */
const GMNS = ['link id', 'from node id', 'lanes', 'capacity'];

/** Advice on naming the columns. */
export function columnAdvice({ options }: View): string {
  const settings = ['from', 'to', needsCosts(options) ? 'cost' : 'capacity'] as const;
  const [from, to, amount] = settings.map((role) => settingName(options, role));
  return `Give the columns, by name or number, with ${from}, ${to} and ${amount}.`;
}

function missingError({ line, cells }: Row, name: string, advice: string): Error {
  return lineError(line, `there is no column ${quote(name)} among ${quoteAll(cells)}. ${advice}`);
}

/** The column that a setting gives, by name or by number. */
export function givenColumn(header: Row, role: Setting, given: string, { options }: View): number {
  const [named, setting] = [placesOf(header.cells, given), settingName(options, role)];
  const fault = `${named.length} columns are called ${quote(given)}. Give the number of one with ${setting}, or pick a block with ${settingName(options, 'range')}.`;
  if (named.length > 1) throw lineError(header.line, fault);
  const column = named.at(0) ?? numberedColumn(given) ?? Infinity;
  if (column < header.cells.length) return column;
  throw missingError(header, given, `Name the right one with ${setting}.`);
}

/** The ends that the user gave, or that the header names as a pair. */
function namedEnds(header: Row, view: View): (number | undefined)[] {
  const { cells } = header;
  const column = (role: 'from' | 'to', name = view.options[role]): number | undefined =>
    name === undefined ? undefined : givenColumn(header, role, name, view);
  const [from, to] = [column('from'), column('to')];
  const fits = (pair: Pair): boolean =>
    (from ?? pair.from) === pair.from && (to ?? pair.to) === pair.to;
  const [best, ...others] = findPairs(cells).filter(fits);
  if (best === undefined) return [from ?? loneEnd(cells, 0), to ?? loneEnd(cells, 1)];
  const isRival = ({ marks, isWorded, isPlain, from }: Pair): boolean =>
    marks === best.marks ? !best.isPlain : isWorded || (isPlain && cells[from].length > 2);
  const rival = others.find((pair) => pair.from !== best.from && isRival(pair));
  const namesOf = (pair: Pair): string[] => [cells[pair.from], cells[pair.to]];
  if (rival) view.doubts.push(['rivalEnds', namesOf(best), namesOf(rival)]);
  return [from ?? column('from', cells[best.from]), to ?? column('to', cells[best.to])];
}

/** The layout of an edge list that has this header. */
export function layoutBelow(header: Row, view: View): Placed {
  const { cells, line } = header;
  const named = namedEnds(header, view);
  // Whatever the three columns of a list of pairs are called, as in `worker,job,hours`, the last is the cost.
  const titled = cells.filter((name) => name !== '' && !means(name, 'remark'));
  const isPlain = !view.isNetwork && titled.length === 3 && !namesAmount(cells, view.options);
  const options = isPlain
    ? { ...view.options, cost: view.options.cost ?? titled[2] }
    : view.options;
  const names = cells.map((name, column) => (named.includes(column) ? '' : name));
  const find = (role: AmountRole, given: string): number => givenColumn(header, role, given, view);
  const roles = chooseRoles({ names, noun: 'column', line, find }, { ...view, options });
  // With no usual names, the ends are the two columns that could have no other use, if there are just two.
  const left = placesWhere(roles.free, (name) => titled.includes(name) && !means(name, 'cost'));
  const missing = named.filter((column) => column === undefined).length;
  if (missing > 0 && left.length !== missing)
    throw missingError(header, named[0] === undefined ? 'from' : 'to', columnAdvice(view));
  const [from, to] = named.map((column) => column ?? left.splice(0, 1)[0]);
  if (missing === 2 && !options.undirected && !needsCosts(options))
    view.doubts.push(['unusualEnds', line, [cells[from], cells[to]]]);

  const { capacity, cost } = roles.amounts;
  const advice = (role: Setting): string => `Name the right one with ${settingName(options, role)}`;
  const otherwise = `or give every edge the same with ${settingName(options, 'defaultCapacity')}`;
  if (cost === undefined && needsCosts(options))
    throw missingError(header, 'cost', `${advice('cost')}.`);
  if (capacity === undefined && absentCapacity(options) === undefined)
    throw missingError(header, 'capacity', `${advice('capacity')}, ${otherwise}.`);
  const isOpen = view.isNetwork && (capacity ?? options.defaultCapacity) === undefined;
  if (isOpen && left.length > 0) view.doubts.push(['noLimit']);
  const isGmns = GMNS.every((name) => cells.map(wordsOf).includes(name));
  if (isGmns && options.capacity === undefined) view.doubts.push(['perLane']);
  return { ...roles, header, firstLine: line + 1, width: cells.length, from, to };
}
