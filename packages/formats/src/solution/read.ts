import { checkOptionNames, guardMemory, peek } from '@preflow/core/internal';
import { gunzipIfNeeded, parseSolution, readSolution as readNumbered } from '@preflow/dimacs';
import { READ_NAMES } from '../check-options.js';
import { type Doubt, wordDoubts } from '../doubts.js';
import { toChunks } from '../input/chunks.js';
import { readText } from '../input/decode.js';
import { HEAD_BYTES, toHead } from '../input/detect.js';
import { NodeNames } from '../names.js';
import type { NetworkFile } from '../network-file.js';
import type { Input, ReadOptions } from '../options.js';
import { lineError, quote } from '../text.js';
import { type ClaimedSolution, type Lines, matchLines, type MatchOptions } from './match.js';

const OPTION_NAMES = [...READ_NAMES, 'sparse', 'choose'];

export type { ClaimedSolution };

/** `f`, two names, each bare or a JSON string, and the rest. */
const FLOW_LINE = /^\s*f\s+("(?:[^"\\]|\\.)*"|[^\s"]+)\s+("(?:[^"\\]|\\.)*"|[^\s"]+)(\s.*)$/i;

function unquote(field: string, line: number): string {
  if (!field.startsWith('"')) return field;
  try {
    return JSON.parse(field) as string;
  } catch {
    throw lineError(
      line,
      `the name ${quote(field)} starts with a quote, so it must be a JSON string.`,
    );
  }
}

/** How a line's two names find their nodes. An assignment may have one name on both its sides. */
function endFinders({ names, supplies }: NetworkFile): ((name: string) => number | undefined)[] {
  return [1, -1].map((side) => {
    const nodes = new Map<string, number>();
    for (let node = 0; supplies !== undefined && node < names.count; node++) {
      if (Number(supplies[node]) === side) nodes.set(names.nameOf(node), node);
    }
    return (name) => nodes.get(name) ?? names.find(name);
  });
}

/** Puts numbers in place of the names, which makes it plain DIMACS. */
function readNamed(text: string, file: NetworkFile): Lines {
  const keys = [...(file.names.keys ?? [])];
  const finders = endFinders(file);
  const numbered = text.split('\n').map((line, index) => {
    const match = FLOW_LINE.exec(line);
    if (match === null) return line;
    const [from, to] = [match[1], match[2]].map((field, end) => {
      const name = unquote(field, index + 1);
      return (finders[end](name) ?? keys.push(name) - 1) + 1;
    });
    return `f ${from} ${to}${match[3]}`;
  });
  return { ...parseSolution(numbered.join('\n')), names: new NodeNames(keys) };
}

/** The options of `readSolution`. */
export interface SolutionOptions extends ReadOptions, MatchOptions {}

/**
 * Reads a solution in DIMACS or in JSON, and pairs its lines with the file's edges. O(E).
 * An undirected edge may be given either way round, or with a negative flow.
 */
export async function readSolution(
  input: Input,
  file: NetworkFile,
  options: SolutionOptions = {},
): Promise<ClaimedSolution> {
  checkOptionNames(options, OPTION_NAMES);
  const doubts: Doubt[] = [];
  const unpacked = gunzipIfNeeded(toChunks(input, options), (text) =>
    doubts.push(['worded', text]),
  );
  const [start, chunks] = await peek(unpacked, HEAD_BYTES);
  const [isJson, isNumbered] = [toHead(start).text.startsWith('{'), file.names.keys === undefined];
  const whole =
    isJson || !isNumbered
      ? await readText(chunks, { options: { ...options, encoding: undefined }, doubts })
      : undefined;
  const json = isJson
    ? (await import('./read-json.js')).fromJson(whole ?? '', file, options)
    : undefined;
  const text = json?.text ?? whole;
  const lines =
    isNumbered || text === undefined
      ? {
          ...(await readNumbered(text === undefined ? chunks : [new TextEncoder().encode(text)])),
          names: file.names,
        }
      : readNamed(text, file);
  const claim = guardMemory('the solution', () => matchLines(file, lines, options));
  return {
    ...claim,
    ...json?.claims,
    warnings: [...wordDoubts(doubts, options), ...claim.warnings],
  };
}
