/**
 * Words in which a number stands for a node. The page sets nodes' names apart, so that a node
 * called "a" does not read as the article.
 */
export type Phrase = (string | number)[];

/** A template tag. A number in it is a node, so an amount or a height must be given as text. */
export function say(words: TemplateStringsArray, ...slots: (string | number | Phrase)[]): Phrase {
  return words.flatMap((word, index) => [word, slots[index] ?? []].flat());
}

/** Nodes in a row, with arrows between them. */
export function chain(nodes: number[]): Phrase {
  return nodes.flatMap((node, index) => (index === 0 ? [node] : ['\u00a0→\u00a0', node]));
}

/** Items with commas between them, and "and" before the last. */
export function list(items: (number | Phrase)[]): Phrase {
  const before = (index: number): string => (index === items.length - 1 ? ' and ' : ', ');
  return items.flatMap((item, index) => (index === 0 ? item : say`${before(index)}${item}`));
}
