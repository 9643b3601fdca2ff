import { wordsOf } from './vocabulary.js';

/**
 * The words that tell an edge's two ends apart, as in `from_city` and `to_city`. Where a header has
 * several pairs, the earliest is taken.
 */
const WORD_MARKS = [
  ['from', 'to'],
  ['source|src', 'target|dst|dest|destination|sink|tgt|trg'],
  ['tail', 'head'],
  ['origin|orig', 'destination|dest'],
  ['start|begin', 'end|stop|finish'],
  ['init', 'term'],
  ['u', 'v'],
];

/** Marks that nodes' own names have too, as in `n1` and `n2`. */
const SHORT_MARKS = ['12', '01', 'ab', 'ij', 'ft', 'od', 'st'].map((marks) => [...marks]);

/** What may go with a mark and still mean nothing but "node". */
const PLAIN_STEM = '(?:node|vertex|bus)?(?:id|name|no|nr|number|index)?';

/** What comes in pairs without being a node. */
const NO_NODE =
  /\b([xyz]|lat\w*|lon\w*|lng|time|date|year|port|cap\w*|cost|weight|flow|lanes?|speed|type|label)\b/;

/** Two columns that may be an edge's ends. */
export interface Pair {
  /** The column that edges leave. */
  readonly from: number;
  /** The column that edges enter. */
  readonly to: number;
  /** Which marks they have. Pairs with the same marks are two ways to name the same ends. */
  readonly marks: string;
  /** Whether the marks are words, which no reader would take for the names of nodes. */
  readonly isWorded: boolean;
  /** Whether their names say nothing else but "node". */
  readonly isPlain: boolean;
}

/** For each name, what is left without the mark, or undefined if it has none. */
function stemsOf(words: readonly string[], mark: string, isPlain: boolean): (string | undefined)[] {
  const pattern = new RegExp(
    isPlain ? `^(${PLAIN_STEM})(?:${mark})(${PLAIN_STEM})$` : `^(.*)\\b(?:${mark})\\b(.*)$`,
  );
  return words.map((name) => {
    const match = NO_NODE.test(name)
      ? null
      : pattern.exec(isPlain ? name.replaceAll(' ', '') : name);
    return match === null ? undefined : `${match[1]}|${match[2]}`;
  });
}

function pairsWith(words: string[], marks: string[], isPlain: boolean): Pair[] {
  const isWorded = WORD_MARKS.includes(marks);
  const [froms, tos] = marks.map((mark) => stemsOf(words, mark, isPlain));
  return froms.flatMap((stem, from) => {
    const to = stem === undefined ? -1 : tos.indexOf(stem);
    return to < 0 || to === from ? [] : { from, to, marks: marks.join(), isWorded, isPlain };
  });
}

/** Every pair of columns that a header names as the two ends, the likeliest first. */
export function findPairs(names: readonly string[]): Pair[] {
  const words = names.map(wordsOf);
  const group = (list: string[][], isPlain: boolean): Pair[] =>
    list.flatMap((marks) => pairsWith(words, marks, isPlain));
  const matched = group(WORD_MARKS, true).concat(
    group(SHORT_MARKS, true),
    group(WORD_MARKS, false),
  );
  if (matched.length > 0) return matched;
  const numbered = group(SHORT_MARKS, false);
  if (numbered.length > 0) return numbered;
  // Failing all that, the marks need not belong together: `source` and `to`.
  const [from, to] = [0, 1].map((end) => loneEnd(names, end));
  return from === undefined || to === undefined
    ? []
    : [{ from, to, marks: '', isWorded: true, isPlain: true }];
}

/** The column with a usual name for one end, 0 or 1, whatever the other is called. */
export function loneEnd(names: readonly string[], end: number): number | undefined {
  const words = names.map(wordsOf);
  return WORD_MARKS.map((marks) =>
    stemsOf(words, marks[end], true).findIndex((stem) => stem !== undefined),
  ).find((column) => column >= 0);
}
