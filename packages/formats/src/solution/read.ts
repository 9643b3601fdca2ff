import { checkOptionNames, guardMemory } from '@preflow/core/internal';
import { parseSolution, readSolution as readNumbered } from '@preflow/dimacs';
import { READ_NAMES } from '../check-options.js';
import { wordDoubts } from '../doubts.js';
import { readText } from '../input/decode.js';
import { NodeNames } from '../names.js';
import type { NetworkFile } from '../network-file.js';
import type { Input, ReadOptions } from '../options.js';
import { withSource } from '../source.js';
import { unexpected } from '../text.js';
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
    throw unexpected(line, field, 'a name in quotes to be a JSON string');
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
  const { sparse, choose, ...settings } = options;
  return withSource(input, { ...settings, encoding: undefined }, async (source) => {
    const [{ head, chunks }, { names }] = [source, file];
    const isJson = head.text.startsWith('{');
    const json = isJson ? await (await import('./read-json.js')).fromJson(source, file) : undefined;
    const lines =
      names.keys === undefined
        ? { ...(json ? parseSolution(json.text) : await readNumbered(chunks)), names }
        : readNamed(json?.text ?? (await readText(chunks, source)), file);
    const claim = guardMemory('the solution', () => matchLines(file, lines, { sparse, choose }));
    const warnings = [...wordDoubts(source.doubts, options), ...claim.warnings];
    return { ...claim, ...json?.claims, warnings };
  });
}
