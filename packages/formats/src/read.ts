import { guardMemory } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import { READ_NAMES } from './check-options.js';
import { wordDoubts } from './doubts.js';
import { addWaysBack } from './edges/undirected.js';
import type { InputFormat } from './format-names.js';
import { FORMATS } from './formats.js';
import { detectFormat } from './input/detect.js';
import type { NodeNames } from './names.js';
import type { AssignmentFile, NetworkFile, TransportFile } from './network-file.js';
import type { Margins, Ranges, Supplies } from './network-file.js';
import { type FileSettings, type Input, type ReadOptions } from './options.js';
import type { Account, Parsed, Source } from './reader.js';
import { withSource } from './source.js';

/** The settings that would change the answer, and so must not be ignored in silence. */
const WEIGHTY_SETTINGS =
  /^(from|to|capacity|cost|lowerBound|decimal|delimiter|nodeName|header|rowLabels|sheet|range)$/;

/** The warnings of a file that has been read. */
function warningsOf({ reading, heeded = [] }: Account, { options, doubts }: Source): string[] {
  for (const setting of Object.keys(options) as (keyof FileSettings)[]) {
    const isIdle =
      WEIGHTY_SETTINGS.test(setting) && options[setting] !== undefined && !heeded.includes(setting);
    if (isIdle) doubts.push(['unheeded', reading[0], setting]);
  }
  return wordDoubts(doubts, options);
}

function toFile(parsed: Parsed, format: NetworkFile['format'], from: Source): NetworkFile {
  const { names, source, sink, costs, lowerBounds, supplies, otherColumns, zones, exact } = parsed;
  const facts = { names, source, sink, costs, lowerBounds, supplies, otherColumns, zones, exact };
  if (zones !== undefined) from.doubts.push(['zones', zones.length]);
  const bothWays = guardMemory('the undirected network', () => addWaysBack(parsed, from));
  const edgeCount = parsed.network.tails.length;
  const count = bothWays.network.tails.length - edgeCount;
  const some = count < edgeCount ? `${count} of ${edgeCount} edges ` : '';
  const description = `Read as ${parsed.reading.join(', ')}; ${count === 0 ? 'directed' : `${some}undirected`}.`;
  const marks = {
    format,
    description,
    edgeCount,
    ...(parsed.sides && { isMatrix: true }),
    ...(parsed.margins && { isTransportTable: true }),
  };
  return { ...facts, ...bothWays, ...marks, warnings: warningsOf(parsed, from) };
}

/**
 * Reads a network from a file in any of the `INPUT_FORMATS`, gzipped or not, in time linear in its
 * size. The format is told from the content. A bad file rejects with a `FlowError`.
 */
export function readNetwork(input: Input, options: ReadOptions = {}): Promise<NetworkFile> {
  return withSource(input, options, async (source) => {
    const format = options.inputFormat ?? detectFormat(source.head);
    const { read } = await FORMATS[format].load();
    const parsed = await read(source);
    return toFile(parsed, parsed.format ?? format, source);
  });
}

/**
 * Reads an assignment problem: a matrix of costs with or without labels, a list of pairs with their
 * costs, or DIMACS `p asn`. A pair whose cost is `inf`, or whose cell is blank, is forbidden.
 */
export async function readAssignment(
  input: Input,
  options: ReadOptions = {},
): Promise<AssignmentFile> {
  checkOptionNames(options, READ_NAMES);
  return withSource(input, { ...options, costs: 'required', undirected: false }, async (source) => {
    const format = source.options.inputFormat ?? detectFormat(source.head);
    const parsed = await (
      await import('./costs/assignment.js')
    ).read(format, { ...source, purpose: 'assignment' });
    const { costs, supplies, reading } = parsed;
    const description = `Read as ${reading.join(', ')}.`;
    return { ...toFile(parsed, parsed.format ?? format, source), costs, supplies, description };
  });
}

/**
 * Reads a transport problem: a table of costs with a column of supplies and a row of demands, or any
 * matrix or list of lanes, to which `withMargins` can add those. A lane with no cost is closed.
 */
export function readTransport(input: Input, options: ReadOptions = {}): Promise<TransportFile> {
  checkOptionNames(options, READ_NAMES);
  const defaultCapacity = options.defaultCapacity ?? Infinity;
  const settings = { ...options, defaultCapacity, costs: 'required', otherColumns: false } as const;
  return withSource(input, settings, async (source) => {
    const format = options.inputFormat ?? detectFormat(source.head);
    const parsed = await (await FORMATS[format].load()).read({ ...source, purpose: 'assignment' });
    const doubts = source.doubts.filter(([kind]) => kind !== 'margins' || !parsed.margins);
    const file = toFile(parsed, parsed.format ?? format, { ...source, doubts });
    const { toTransport } = await import('./costs/transport.js');
    return guardMemory('the lanes', () => toTransport(file, parsed));
  });
}

/** Reads a table with a row for each of some nodes, and adds how it was read and the warnings. */
function readByNode<T extends Account>(
  input: Input,
  options: ReadOptions,
  read: (source: Source) => Promise<T>,
): Promise<Omit<T, 'reading' | 'heeded'> & Pick<Supplies, 'description' | 'warnings'>> {
  return withSource(input, options, async (source) => {
    const { reading, heeded, ...facts } = await read(source);
    const warnings = warningsOf({ reading, heeded }, source);
    return { ...facts, description: `Read as ${reading.join(', ')}.`, warnings };
  });
}

/** As `readSupplies`, for a transport problem, in which a place may have both a supply and a demand. */
export function readMargins(
  input: Input,
  file: TransportFile,
  options: ReadOptions = {},
): Promise<Margins> {
  return readByNode(input, options, async (source) =>
    (await import('./costs/transport.js')).readMargins(file, source),
  );
}

/** Reads a table of name, least and most: how many pairs each of these nodes may be in. */
export function readRanges(
  input: Input,
  names: NodeNames,
  options: ReadOptions = {},
): Promise<Ranges> {
  return readByNode(input, options, async (source) =>
    (await import('./costs/ranges.js')).read(names, source),
  );
}

/**
 * Reads a table of node and amount, in text or in a workbook, as one supply for each of a network's
 * nodes. A node that is not listed gets 0, and a column called `demand` counts as negative.
 */
export function readSupplies(
  input: Input,
  names: NodeNames,
  options: ReadOptions = {},
): Promise<Supplies> {
  return readByNode(input, options, async (source) =>
    (await import('./table/read-supplies.js')).read(names, source),
  );
}

/**
 * The format that `readNetwork` would take a file for, told from its start alone, so a fault
 * further on does not matter. An edge list and a matrix in text are both `csv`.
 */
export function recogniseFormat(input: Input): Promise<InputFormat> {
  return withSource(input, {}, ({ head }) => Promise.resolve(detectFormat(head)));
}
