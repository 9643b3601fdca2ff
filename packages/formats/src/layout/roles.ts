import { directionPlaces } from '../edges/ways.js';
import { needsCosts, type ReadOptions, settingName } from '../options.js';
import type { Context } from '../reader.js';
import { lineError, quoteAll } from '../text.js';
import { AMOUNT_NOUNS, AMOUNT_ROLES } from './layout.js';
import type { AmountPlaces, AmountRole, Roles } from './layout.js';
import { means, placesWhere, stemOf, usualPlaces, wordsOf } from './vocabulary.js';

/** Names that are too loose to be taken for a role, and too like one to be passed over in silence. */
const LOOKALIKES = {
  capacity:
    /(?<!handi)caps?\b|^r ?cap|^(max|maximum|limit|bandwidth|throughput|upper\b.*)$|kapazit/,
  lowerBound:
    /^(min|minimum|lower)\b(?! ?(speed|time|cost|price|[xyz]\b|lat|lon))|\b(least|floor|lb)$/,
  direction: /direct(ed|ion)|\b(one|two|both) ?ways?\b|\bbidir/,
};

/** The columns of a table, or the attributes of a graph's edges. */
export interface Fields {
  /** Their names. One that has another use already is blank. */
  readonly names: readonly string[];
  /** What messages call one, and the line that they give. */
  readonly noun: 'column' | 'attribute';
  readonly line: number;
  /** The place that a setting names. Throws if there is none. */
  readonly find: (role: AmountRole, given: string) => number;
  /** The names of a format's all-purpose number, in order of preference. By default `weight`. */
  readonly weights?: readonly string[];
  /** Whether that number is the only one that the format has, so that taking it is no guess. */
  readonly isWeightSure?: boolean;
}

/** Raises a doubt for each of these unused names that looks as if it would change the answer. */
export function doubtUnused(names: readonly string[], context: Context, isOfEdges = true): void {
  const { options, doubts } = context;
  for (const name of names) {
    const isLike = (role: keyof typeof LOOKALIKES): boolean => LOOKALIKES[role].test(wordsOf(name));
    const role = (['lowerBound', 'capacity'] as const).find(
      (one) => means(name, one) || isLike(one),
    );
    const hasFlag = isOfEdges && (role === 'capacity' || needsCosts(options));
    if (role && options[role] === undefined)
      doubts.push(['unused', name, `a ${AMOUNT_NOUNS[role]}`, hasFlag ? role : undefined]);
    else if (isOfEdges && !options.undirected && isLike('direction'))
      doubts.push(['unused', name, 'a direction, which is read from "directed" or "direction"']);
  }
}

/**
 * Gives a file's fields their roles: those that the user named, then those with a usual name, and
 * last `weight`, as the cost if one is still needed and otherwise as the capacity.
 */
export function chooseRoles(fields: Fields, { options, doubts }: Context): Roles {
  const { names, noun, weights = ['weight'] } = fields;
  const free = [...names];
  const take = (places: readonly number[], role: AmountRole, way = ''): number | undefined => {
    for (const place of places) free[place] = '';
    if (places.length < 2) return places.at(0);
    const fault = `the ${noun}s ${quoteAll(places.map((place) => names[place]))} could each be the ${way}${AMOUNT_NOUNS[role]}.`;
    throw lineError(fields.line, `${fault} Name one with ${settingName(options, role)}.`);
  };
  const [amounts, reverse]: AmountPlaces[] = [{}, {}];
  for (const role of AMOUNT_ROLES) {
    const given = options[role];
    if (given !== undefined) amounts[role] = take([fields.find(role, given)], role);
  }
  for (const role of AMOUNT_ROLES) {
    const usual = usualPlaces(free, role);
    const isWelcome =
      options.costs &&
      usual.length === 1 &&
      (role === 'cost' ? !means(free[usual[0]], 'outlay') : amounts.cost !== undefined);
    if (role === 'capacity' || needsCosts(options) || isWelcome)
      amounts[role] ??= take(usual, role);
  }
  for (const role of ['cost', 'capacity'] as const) {
    const places = weights.map((weight) => free.map(wordsOf).indexOf(weight));
    const place = places.find((found) => found >= 0);
    const isNeeded = amounts[role] === undefined && (role === 'capacity' || needsCosts(options));
    if (!isNeeded || place === undefined) continue;
    amounts[role] = take([place], role);
    if (!fields.isWeightSure) doubts.push(['standIn', noun, names[place], role]);
  }
  for (const role of ['capacity', 'cost'] as const) {
    const there = names[amounts[role] ?? -1] ?? '';
    // In pgRouting's tables the way back is told by its cost, even where costs are not asked for.
    if (there === '' ? role === 'capacity' : means(there, 'reverse')) continue;
    const isTwin = (name: string): boolean => stemOf(name) === stemOf(there);
    const twins = placesWhere(free, (name) => means(name, 'reverse') && isTwin(name));
    const isTold = (there !== '' && twins.length > 0) || options[role] !== undefined;
    reverse[role] = take(isTold ? twins : usualPlaces(free, role, true), role, 'reverse ');
  }
  const directions = directionPlaces(free);
  for (const place of directions) free[place] = '';
  doubtUnused(free, { options, doubts });
  return { names, amounts, reverse, directions, free };
}

/** The capacity of every edge in a file that has none: the default, or no limit if it is about costs. */
export function absentCapacity(options: ReadOptions): ReadOptions['defaultCapacity'] {
  return options.defaultCapacity ?? (needsCosts(options) ? Infinity : undefined);
}

type Describe = (place: number) => string;

/** For a file's description: where each amount came from. */
export function describeAmounts(
  places: AmountPlaces,
  describe: Describe,
  options: ReadOptions,
): string[] {
  return AMOUNT_ROLES.flatMap((role) => {
    const place = places[role];
    if (place !== undefined) return `${AMOUNT_NOUNS[role]} in ${describe(place)}`;
    return role === 'capacity' ? `every capacity ${absentCapacity(options) ?? 1}` : [];
  });
}

/** The same, for a format that has one number for each edge, or none. */
export function describeOnly(where: string | undefined, options: ReadOptions): string[] {
  if (where === undefined) return [`every capacity ${options.defaultCapacity ?? 1}`];
  return describeAmounts(needsCosts(options) ? { cost: 0 } : { capacity: 0 }, () => where, options);
}
