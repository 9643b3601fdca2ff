import { doubtOnce } from '../doubts.js';
import type { AmountPlaces, Roles } from '../layout/layout.js';
import { placesWhere, wordsOf } from '../layout/vocabulary.js';
import type { Context } from '../reader.js';
import { lineError, quote } from '../text.js';
import type { EdgeList } from './edge-list.js';

const YES = 'true|yes|t|y|1|1\\.0';
const NO = 'false|no|f|n|0|0\\.0';
const FORWARD = 'directed|forward|one ?-?way|unidirectional|ft|ab|->|→';
const BACKWARD = 'backward|reversed?|tf|ba|<-|←';
const BOTH = 'undirected|both( ways)?|two ?-?way|bi-?directional|bidirected|mutual|<->|↔';

const WAYS = ['forward', 'both', 'backward'] as const;

/**
 * The fields that state direction: their names, what comes of a word that is not known, and the
 * words for each of the `WAYS`. A field that is called `type` is mostly about something else.
 */
const KINDS = [
  ['(is)?directed', 'refuse', `${YES}|${FORWARD}`, `${NO}|${BOTH}`, BACKWARD],
  [
    '(is)?(undirected|bidir(ectional|ected)?|twoway|both(ways|directions)|symmetric)',
    'refuse',
    `${NO}|${FORWARD}`,
    `${YES}|${BOTH}`,
    BACKWARD,
  ],
  ['(is)?oneway', 'warn', `${YES}|${FORWARD}`, `false|no|0|0\\.0|b|${BOTH}`, `-1|${BACKWARD}`],
  ['direction(ality)?|dir|dirflag', 'warn', `1|${FORWARD}`, `0|${BOTH}`, `-1|${BACKWARD}`],
  ['(edge|link)?type', 'ignore', 'directed', 'undirected|mutual|bi-?directional|two ?-?way'],
].map(([name, otherwise, ...words]) => ({
  name: RegExp(`^(${name})$`),
  otherwise,
  words: words.map((list) => RegExp(`^(${list})$`, 'i')),
}));

function kindOf(name: string): (typeof KINDS)[number] | undefined {
  return KINDS.find((kind) => kind.name.test(wordsOf(name).replaceAll(' ', '')));
}

/** The places of the names that may state direction. */
export function directionPlaces(names: readonly string[]): number[] {
  return placesWhere(names, (name) => kindOf(name) !== undefined);
}

/** Takes an edge: whether it runs against its row, whether it goes both ways, and where its amounts are. */
type OnEdge = (isBack: boolean, isUndirected: boolean, amounts: AmountPlaces) => void;

/** Turns a row, or an edge's attributes, into an edge, or into two if it has a way back of its own. */
export class Ways {
  /** The fields that have stated a direction. */
  readonly #spoken = new Set<number>();
  readonly #kinds: ReturnType<typeof kindOf>[];
  readonly #roles: Roles;
  readonly #context: Context;

  constructor(roles: Roles, context: Context) {
    [this.#roles, this.#context, this.#kinds] = [roles, context, roles.names.map(kindOf)];
  }

  /** Hands on the edges that these cells stand for. `isUndirected` holds unless they say otherwise. */
  add(cells: readonly string[], line: number, isUndirected: boolean, onEdge: OnEdge): void {
    const { amounts, reverse, directions } = this.#roles;
    let way: (typeof WAYS)[number] | undefined;
    for (const place of directions)
      if ((way ?? 'forward') === 'forward')
        way = this.#wayOf(cells[place] ?? '', place, line, isUndirected) ?? way;
    way ??= isUndirected ? 'both' : 'forward';
    const role = reverse.capacity === undefined ? 'cost' : 'capacity';
    const place = reverse[role];
    if (place === undefined) return onEdge(way === 'backward', way === 'both', amounts);
    // As in pgRouting, a negative number says that there is no edge in that direction.
    const [there, back] = [cells[amounts[role] ?? -1] ?? '', cells[place] ?? ''];
    const hasWayBack =
      back !== '' && !back.startsWith('-') && (role === 'cost' || Number(back) !== 0);
    if (way !== 'backward' && !there.startsWith('-'))
      onEdge(false, way === 'both' && back === '', amounts);
    if (hasWayBack && (way !== 'forward' || this.#spoken.size === 0)) {
      onEdge(true, false, {
        capacity: reverse.capacity ?? amounts.capacity,
        cost: reverse.cost ?? amounts.cost,
      });
    } else if (way === 'backward' && back === '') onEdge(true, false, amounts);
  }

  /** Once every edge is read: says, for the description, which fields gave directions. */
  finish(edges: EdgeList, describe: (place: number) => string, mayRepeat = false): string[] {
    const { options, doubts } = this.#context;
    const back = this.#roles.reverse.capacity ?? this.#roles.reverse.cost;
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

  #wayOf(
    cell: string,
    place: number,
    line: number,
    isUndirected: boolean,
  ): (typeof WAYS)[number] | undefined {
    const { words = [], otherwise } = this.#kinds[place] ?? {};
    const [way, name] = [
      WAYS[words.findIndex((list) => list.test(cell))],
      this.#roles.names[place],
    ];
    if (way !== undefined) this.#spoken.add(place);
    else if (otherwise === 'refuse' && cell !== '')
      throw lineError(line, `${quote(name)} says ${quote(cell)}, but must say true or false.`);
    else if (otherwise !== 'ignore' && !isUndirected)
      doubtOnce(this.#context.doubts, ['noDirection', line, name, cell]);
    return way;
  }
}
