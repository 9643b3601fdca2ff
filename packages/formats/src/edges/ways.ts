import { doubtOnce } from '../doubts.js';
import type { AmountPlaces, Roles } from '../layout/layout.js';
import { placesWhere, wordsOf } from '../layout/vocabulary.js';
import type { Context } from '../reader.js';
import type { Row } from '../table/rows.js';
import { lineError, quote } from '../text.js';
import type { EdgeList } from './edge-list.js';

const YES = 'true|yes|t|y|1|1\\.0';
const NO = 'false|no|f|n|0|0\\.0';
const FORWARD = 'directed|forward|one ?-?way|unidirectional|ft|ab|->|→';
const BACKWARD = 'backward|reversed?|tf|ba|<-|←';
const BOTH = 'undirected|both( ways)?|two ?-?way|bi-?directional|bidirected|mutual|<->|↔';

const TWO_WAY = 'undirected|bidir(ectional|ected)?|twoway|both(ways|directions)|symmetric';
const WAYS = ['forward', 'both', 'backward'] as const;
type Way = (typeof WAYS)[number];

const whole = (words: string): RegExp => RegExp(`^(${words})$`, 'i');

/**
 * The fields that state direction: their names, what comes of a word that is not known, and the
 * words for each of the `WAYS`. A field that is called `type` is mostly about something else.
 */
const KINDS = [
  ['(is)?directed', 'refuse', `${YES}|${FORWARD}`, `${NO}|${BOTH}`, BACKWARD],
  [`(is)?(${TWO_WAY})`, 'refuse', `${NO}|${FORWARD}`, `${YES}|${BOTH}`, BACKWARD],
  ['(is)?oneway', 'warn', `${YES}|${FORWARD}`, `false|no|0|0\\.0|b|${BOTH}`, `-1|${BACKWARD}`],
  ['direction(ality)?|dir|dirflag', 'warn', `1|${FORWARD}`, `0|${BOTH}`, `-1|${BACKWARD}`],
  ['(edge|link)?type', 'ignore', 'directed', 'undirected|mutual|bi-?directional|two ?-?way'],
].map(([name, otherwise, ...words]) => ({ name: whole(name), otherwise, words: words.map(whole) }));

function kindOf(name: string): (typeof KINDS)[number] | undefined {
  return KINDS.find((kind) => kind.name.test(wordsOf(name).replaceAll(' ', '')));
}

/** The places of the names that may state direction. */
export function directionPlaces(names: readonly string[]): number[] {
  return placesWhere(names, (name) => kindOf(name) !== undefined);
}

/** Takes an edge that was added, and where its amounts are. */
type OnEdge = (edge: number, amounts: AmountPlaces) => void;

/** Turns a row, or an edge's attributes, into an edge, or into two if it has a way back of its own. */
export class Ways {
  /** The fields that have stated a direction. */
  readonly #spoken = new Set<number>();
  readonly #kinds: ReturnType<typeof kindOf>[];
  readonly roles: Roles;
  readonly #context: Context;

  constructor(roles: Roles, context: Context) {
    [this.roles, this.#context, this.#kinds] = [roles, context, roles.names.map(kindOf)];
  }

  /** Adds the edges that a row stands for. `isBoth` holds unless its cells say otherwise. */
  add(
    edges: EdgeList,
    tail: number,
    head: number,
    isBoth: boolean,
    row: Row,
    onEdge: OnEdge,
  ): void {
    const { amounts, reverse, directions } = this.roles;
    let way: Way | undefined;
    for (let at = 0; at < directions.length && (way ?? 'forward') === 'forward'; at++)
      way = this.#wayOf(row, directions[at], isBoth) ?? way;
    way ??= isBoth ? 'both' : 'forward';
    const place = reverse.capacity ?? reverse.cost;
    if (place === undefined && way === 'backward')
      return onEdge(edges.addEdge(head, tail), amounts);
    if (place === undefined) return onEdge(edges.addEdge(tail, head, way === 'both'), amounts);
    // As in pgRouting, a negative number says that there is no edge in that direction.
    const role = place === reverse.capacity ? 'capacity' : 'cost';
    const [there = '', back = ''] = [row.cells[amounts[role] ?? -1], row.cells[place]];
    const hasWayBack = back !== '' && back[0] !== '-' && (role === 'cost' || Number(back) !== 0);
    if (way !== 'backward' && there[0] !== '-')
      onEdge(edges.addEdge(tail, head, way === 'both' && back === ''), amounts);
    const { capacity = amounts.capacity, cost = amounts.cost } = reverse;
    if (hasWayBack && (way !== 'forward' || this.#spoken.size === 0))
      onEdge(edges.addEdge(head, tail), { capacity, cost });
    else if (way === 'backward' && back === '') onEdge(edges.addEdge(head, tail), amounts);
  }

  /** Once every edge is read: says, for the description, which fields gave directions. */
  finish(edges: EdgeList, describe: (place: number) => string, mayRepeat = false): string[] {
    const { options, doubts } = this.#context;
    const back = this.roles.reverse.capacity ?? this.roles.reverse.cost;
    // OSMnx lists a two-way street from each of its ends.
    const isStreets = [...this.#spoken].some((place) => this.#kinds[place]?.name.test('oneway'));
    if ((isStreets || mayRepeat) && edges.isListedBothWays()) {
      edges.undirected.length = 0;
      doubts.push(['listedBothWays']);
    }
    if (options.undirected && back !== undefined) doubts.push(['waysAddUp']);
    const stated = Array.from(this.#spoken, (place) => `direction in ${describe(place)}`);
    return back === undefined ? stated : [`the way back in ${describe(back)}`, ...stated];
  }

  #wayOf({ cells, line }: Row, place: number, isUndirected: boolean): Way | undefined {
    const cell = cells[place] ?? '';
    const { words = [], otherwise } = this.#kinds[place] ?? {};
    const way = WAYS[words.findIndex((list) => list.test(cell))];
    const name = this.roles.names[place];
    if (way !== undefined) this.#spoken.add(place);
    else if (otherwise === 'refuse' && cell !== '')
      throw lineError(line, `${quote(name)} says ${quote(cell)}, but must say true or false.`);
    else if (otherwise !== 'ignore' && !isUndirected)
      doubtOnce(this.#context.doubts, ['noDirection', line, name, cell]);
    return way;
  }
}
