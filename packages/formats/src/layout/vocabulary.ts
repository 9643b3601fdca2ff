const GLUED = /^(reverse|rev|back|min|max|unit|net)(?=cap|cost|flow|qty|demand|supply)/;

/** A name as lower-case words, without its unit: `maxCapacity_AB (t/h)` is `max capacity ab`. */
export function wordsOf(name: string): string {
  const [beforeUnit] = name.split(/[([]/, 1);
  const spaced = beforeUnit.replace(/(\p{Ll})(?=\p{Lu})|(\p{L})(?=\d)/gu, '$& ').toLowerCase();
  // igraph drops the underscores from the names that it writes in GML.
  const parted = spaced.replace(GLUED, '$1 ');
  return parted.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}

const QUANTITY = '(flow|qty|quantity|amount|units|load|volume|shipment)';

/** What columns, rows and attributes are called, as `wordsOf` leaves it. The earlier pattern wins. */
const NAMES = {
  capacity: [
    /^capacity$/,
    /^cap$/,
    /^max ?capacity$/,
    /^(?!.*\b(min|minimum|lower|cost|price|used|utili[sz]ation|ratio|factor)\b).*(capacit|\bcap\b)/,
    RegExp(`^(upper( ?(bound|limit))?|ub|max(imum)? ?${QUANTITY})$`),
  ],
  cost: [
    /^costs?$/,
    /^(unit ?cost|cost per .*)$/,
    /^(?!.*\b(fixed|total)\b).*\bcosts?\b/,
    /\bprice\b/,
  ],
  /** A cost that is paid once, and not for each unit of flow. */
  outlay: [
    /\b(upgrad|widen|expan[ds]|build|construct|install|invest|capital|repair|replace|mainten|project|setup)/,
  ],
  lowerBound: [
    /^(lower( ?(bound|limit|cap|capacity))?|lb|low|min(imum)?( ?(flow|cap|capacity))?|(cap|capacity|flow) min)$/,
    RegExp(`^(min(imum)? ?${QUANTITY}|${QUANTITY} min)$`),
  ],
  supply: [
    /^supply$/,
    /^(?!.*\b(cost|price|type|node|name|id)\b)(.*\b(suppl(y|ies)|balance|production)\b|net\b(?!.*(demand|consum)))/,
  ],
  demand: [
    /^demand$/,
    /^(?!.*\b(cost|price|type|node|name|id|supply)\b).*\b(demands?|demanded|consumption|need(s|ed)?|required|requirements?|wanted|orders?|intake|deficit|bedarf|nachfrage)\b/,
  ],
  /** In a table of supplies: an amount of either sign, and the node that has it. */
  amount: [/^(amount|value|quantity|qty|b)$/],
  node: [/\b(node|vertex)\b/, /\b(id|name|label)\b/, /^(site|place|location|city|town|plant)$/],
  /** In a table of ranges. */
  least: [/\b(min(imum)?|least|fewest|low(er)?|lb)\b/],
  most: [/\b(max(imum)?|most|high(er)?|upper|ub|limit|capacity)\b/],
  /** What people write above the labels of a matrix's rows. */
  corner: [
    /^(|(row )?labels?|index|unnamed 0|no|nr|number|costs?|row|from( to)?)$/,
    /^(.* (id|no|name)|id|name|node|worker|person|employee|agent|driver|machine|job|task|course|plant)s?$/,
  ],
  total: [
    /^(((grand|sub|row|col|column) ?)?(totals?|sum)|total \w+|all|average|mean|summe|gesamt)$/,
  ],
  remark: [/^(notes?|remarks?|comments?|description|info)$/],
  /** The limits beside and below a transport table, but not places such as `Supply 2`. */
  margin: [
    /^(?!\w+ (\d{1,3}|[a-z])$|.*\b(depot|point|node|site|cent(er|re))\b).*\b(suppl(y|ies)|demands?|capacity|availab\w+|stock|require\w+|need(s|ed)?)\b/,
  ],
  /** The words that mark a column as being about the way back. */
  reverse: [/\b(reversed?|rev|backwards?|back|bwd|ba|ji|return|opposite|opp|inverse|to from)\b/],
};

/** What a name can say of its column, row or attribute. */
export type Meaning = keyof typeof NAMES;

/** Whether a name is a usual one for that. */
export function means(name = '', meaning: Meaning): boolean {
  const words = wordsOf(name);
  return NAMES[meaning].some((pattern) => pattern.test(words));
}

/** The places of the items that pass a test. */
export function placesWhere<T>(list: readonly T[], is: (item: T, at: number) => boolean): number[] {
  return list.flatMap((item, place) => (is(item, place) ? place : []));
}

/** The places of the name that a user gave: as it is written, or else in any case. */
export function placesOf(names: readonly string[], given: string): number[] {
  const wanted = given.trim().normalize();
  const exact = placesWhere(names, (name) => name.normalize() === wanted);
  if (exact.length > 0) return exact;
  return placesWhere(names, (name) => name.normalize().toLowerCase() === wanted.toLowerCase());
}

/** The places that have the most usual name for something, in one direction. More than one is a tie. */
export function usualPlaces(names: readonly string[], meaning: Meaning, isBack = false): number[] {
  const words = names.map(wordsOf);
  const placesFor = (pattern: RegExp): number[] =>
    placesWhere(words, (name) => pattern.test(name) && means(name, 'reverse') === isBack);
  return NAMES[meaning].map(placesFor).find((places) => places.length > 0) ?? [];
}

/** A name without the words that say which way it is about: `capacity` for `capacity_ab`. */
export function stemOf(name: string): string {
  const words = wordsOf(name).replace(NAMES.reverse[0], '');
  return words.replace(/\b(forwards?|fwd|ab|ij|from to)\b| /g, '');
}
