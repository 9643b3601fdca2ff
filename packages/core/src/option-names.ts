import { describeValue, FlowError } from './errors.js';

/** A name shorter than this is one letter away from too many words to guess what was meant. */
const LETTERS_FOR_ONE_SLIP = 4;
const LETTERS_FOR_TWO_SLIPS = 8;
/** How many strange keys are remembered for a list of names, so that a loop judges each once. */
const KEYS_REMEMBERED = 256;

/** The ways in which the letters that were typed can resemble a name's, the surest first. */
const LIKENESSES: ((typed: string, meant: string, name: string) => boolean)[] = [
  (typed, meant) => typed === meant,
  (typed, meant) => [meant, subjectOf(meant)].map(singular).includes(singular(typed)),
  (typed, meant) => meant.length >= LETTERS_FOR_ONE_SLIP && isWithin(typed, meant, 1),
  (typed, _, name) => lacksOneWord(typed, name),
  // A word that starts otherwise is another word: minimize is no slip for maximize.
  (typed, meant) =>
    meant.length >= LETTERS_FOR_TWO_SLIPS &&
    meant.startsWith(typed.slice(0, 2)) &&
    isWithin(typed, meant, 2),
];

const judged = /* @__PURE__ */ new WeakMap<readonly string[], Map<string, string[]>>();

/**
 * Throws `INVALID_OPTION` for a key that is a near miss of one of `names` that was not given. Any
 * other key passes, since a program may keep its own data beside the options.
 *
 * @param names - Best a constant, since what is learnt about a key is kept with it.
 */
export function checkOptionNames(options: object | undefined, names: readonly string[]): void {
  const given = options as Record<string, unknown>;
  for (const key in given) {
    if (names.includes(key)) continue;
    const meant = namesNear(key, names).find((name) => given[name] === undefined);
    if (meant === undefined || given[key] === undefined) continue;
    throw new FlowError(
      'INVALID_OPTION',
      `There is no option ${describeValue(key)}: did you mean ${meant}?`,
    );
  }
}

/** The names that `key` may stand for, the likeliest first. */
function namesNear(key: string, names: readonly string[]): string[] {
  let byKey = judged.get(names);
  if (!byKey || byKey.size > KEYS_REMEMBERED) {
    judged.set(names, (byKey = new Map<string, string[]>()));
  }
  let near = byKey.get(key);
  if (!near) {
    near = LIKENESSES.flatMap((isLike) =>
      names.filter((name) => isLike(letters(key), letters(name), name)),
    );
    byKey.set(key, near);
  }
  return near;
}

/** What `lowerBounds`, `lower_bounds` and `Lower-Bounds` have in common. */
function letters(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/s$/, '');
}

/** What a getter reads. NetworkX's `capacity` is the adapter's `getEdgeCapacity`. */
function subjectOf(name: string): string {
  return name.replace(/^get(edge|node)/, '');
}

/** Whether `typed` is a name of three words or more with one left out, as `getCapacity` is. */
function lacksOneWord(typed: string, name: string): boolean {
  const words = name.split(/(?=[A-Z])/);
  return words.length > 2 && words.some((word) => letters(name.replace(word, '')) === typed);
}

/** Whether so many letters added, dropped, changed or swapped with the next turn `a` into `b`. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const rest = (fromA: number, fromB: number): boolean =>
    isWithin(a.slice(at + fromA), b.slice(at + fromB), slips - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (isSwap && rest(2, 2));
}
