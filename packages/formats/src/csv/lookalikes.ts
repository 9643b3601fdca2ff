import { quote } from '../text.js';

/** Warns of the first two names that differ only by a slip of typing, which splits a node in two. */
export function warnOfLookalikes(names: readonly string[], warnings: string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    // Single letters often stand for different nodes in each case.
    if (name.length < 2) continue;
    const key = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{C}]|\.$/gu, '');
    const other = seen.get(key);
    if (other !== undefined) {
      warnings.push(
        `The names ${quote(other)} and ${quote(name)} look alike, but were read as two nodes.`,
      );
      return;
    }
    seen.set(key, name);
  }
}
