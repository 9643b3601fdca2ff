import { type Amount, guardMemory } from '@preflow/core';
import {
  type DimacsSolution,
  gunzipIfNeeded,
  parseSolution,
  readSolution as readNumbered,
} from '@preflow/dimacs';
import { type Chunks, toChunks } from '../input/chunks.js';
import { readText } from '../input/decode.js';
import { NodeNames } from '../names.js';
import { type NetworkFile, twinOf } from '../network-file.js';
import type { Input, ReadOptions } from '../options.js';
import { lineError, quote } from '../text.js';

/** How many lines that do not match are listed. One that is missing puts all the rest out of step. */
const LISTED_MISMATCHES = 5;

/** `f`, two names, each bare or a JSON string, and the rest. */
const FLOW_LINE = /^\s*f\s+("(?:[^"\\]|\\.)*"|[^\s"]+)\s+("(?:[^"\\]|\\.)*"|[^\s"]+)(\s.*)$/i;

/** What a solution file says about a network. */
export interface ClaimedSolution {
  /** The value that it claims. */
  readonly value: Amount;
  /** The flow on each arc of the network. It means nothing if there are `mismatches`. */
  readonly flows: ArrayLike<Amount>;
  /** How its lines differ from the network's edges, as sentences. */
  readonly mismatches: string[];
  /** What was odd about the file, as sentences. */
  readonly warnings: string[];
}

/** A solution's lines, and the names of their nodes: the network's own, and then any others. */
interface Lines extends DimacsSolution {
  readonly names: NodeNames;
}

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

/** Puts numbers in place of the names, which makes it plain DIMACS. */
async function readNamed(chunks: Chunks, known: NodeNames, options: ReadOptions): Promise<Lines> {
  const warnings: string[] = [];
  const text = await readText(
    gunzipIfNeeded(chunks),
    { ...options, encoding: undefined },
    warnings,
  );
  const keys = [...(known.keys ?? [])];
  const numbered = text.split('\n').map((line, index) => {
    const match = FLOW_LINE.exec(line);
    if (match === null) return line;
    const [from, to] = [match[1], match[2]].map((field) => {
      const name = unquote(field, index + 1);
      return (known.find(name) ?? keys.push(name) - 1) + 1;
    });
    return `f ${from} ${to}${match[3]}`;
  });
  const lines = parseSolution(numbered.join('\n'));
  return { ...lines, warnings: [...warnings, ...lines.warnings], names: new NodeNames(keys) };
}

function matchEdges(file: NetworkFile, lines: Lines): ClaimedSolution {
  const { tails, heads } = file.network;
  const flows: Record<number, Amount> & ArrayLike<Amount> = Array.isArray(lines.flows)
    ? new Array<Amount>(tails.length).fill(0n)
    : new Float64Array(tails.length);
  const mismatches: string[] = [];
  const ends = (from: number, to: number): string =>
    `${lines.names.describe(from)} → ${lines.names.describe(to)}`;
  if (lines.flows.length !== file.edgeCount) {
    mismatches.push(
      `The solution has ${lines.flows.length} "f" lines, but the network needs ${file.edgeCount}: one for each arc, in order.`,
    );
  }
  for (let edge = 0; edge < Math.min(file.edgeCount, lines.flows.length); edge++) {
    const [from, to, flow] = [lines.tails[edge], lines.heads[edge], lines.flows[edge]];
    const twin = twinOf(file, edge);
    const isForward = from === tails[edge] && to === heads[edge];
    if (isForward || (twin >= 0 && from === heads[edge] && to === tails[edge])) {
      const [along, against] = isForward ? [edge, twin] : [twin, edge];
      if (flow < 0 && against >= 0) flows[against] = -flow;
      else flows[along] = flow;
    } else if (mismatches.length < LISTED_MISMATCHES) {
      mismatches.push(
        `Flow ${edge + 1} is for ${ends(from, to)}, but arc ${edge + 1} of the network is ${ends(tails[edge], heads[edge])}.`,
      );
    }
  }
  return { value: lines.value, flows, mismatches, warnings: lines.warnings };
}

/**
 * Reads what `writeSolution('dimacs', …)` writes, and pairs its lines with the file's edges. O(E).
 * An undirected edge may be given either way round, or with a negative flow.
 */
export async function readSolution(
  input: Input,
  file: NetworkFile,
  options: ReadOptions = {},
): Promise<ClaimedSolution> {
  const chunks = toChunks(input, options);
  const lines =
    file.names.keys === undefined
      ? { ...(await readNumbered(chunks)), names: file.names }
      : await readNamed(chunks, file.names, options);
  return guardMemory('the solution', () => matchEdges(file, lines));
}
