import { checkOptionNames, peek } from '@preflow/core/internal';
import { gunzipIfNeeded } from '@preflow/dimacs';
import { READ_NAMES } from '../check-options.js';
import { toChunks } from '../input/chunks.js';
import { HEAD_BYTES, toHead } from '../input/detect.js';
import type { Input, ReadOptions } from '../options.js';

/** What a solution with costs answers. One table of edges could be asked either, or for a maximum flow. */
export type Question = 'min-cost' | 'assign' | 'transport';

/** The lines that tell each: a solution's comment, and a DIMACS problem's header. */
const TELLING_LINES: readonly [Question, RegExp][] = [
  ['min-cost', /^(c preflow min-cost|p\s+min\s+\d+\s+\d+)$/i],
  ['assign', /^(c preflow assign|p\s+asn\s+\d+\s+\d+)$/i],
  ['transport', /^c preflow transport$/i],
];

/** The comment by which a solution says what it answers. */
export function questionLine(question: Question): string {
  return `c preflow ${question}\n`;
}

/**
 * Looks at the start of a solution or of a DIMACS problem for a question about costs, which decides
 * how the problem is to be read. The input that it gives back is the whole file, unpacked.
 */
export async function peekQuestion(
  file: Input,
  options: ReadOptions = {},
): Promise<{ question: Question | undefined; input: Input }> {
  checkOptionNames(options, READ_NAMES);
  const { signal } = options;
  const [start, input] = await peek(gunzipIfNeeded(toChunks(file, { signal })), HEAD_BYTES);
  const { lines, text } = toHead(start);
  if (text.startsWith('{') && /"formatVersion"\s*:|"(flows|pairs)"\s*:\s*\[/.test(text)) {
    if (/"shipped"\s*:/.test(text)) return { question: 'transport', input };
    const isPriced = /"cost"\s*:/.test(text);
    const question = /"pairs"\s*:/.test(text) ? 'assign' : isPriced ? 'min-cost' : undefined;
    return { question, input };
  }
  const told = TELLING_LINES.find(([, pattern]) => lines.some((line) => pattern.test(line)));
  return { question: told?.[0], input };
}
