import { FlowError } from '@preflow/core';
import {
  type NetworkFile,
  readAssignment,
  readNetwork,
  type ReadOptions,
  readTransport,
  recogniseFormat,
  type TerminalNames,
  type TransportFile,
} from '@preflow/formats';
import type { Table } from '../plan/plan.js';
import { SETTING_LABELS, type Settings } from '../settings.js';
import type { Controls } from './controls.js';

/** A file, and what the user has said about it. */
export interface Upload {
  /** Its content and name. */
  file: File;
  /** How to read it. */
  settings: Settings;
  /** The terminals to take in place of the file's own, where it has nodes of those names. */
  terminals: TerminalNames;
  /** Whether a table's plan is to have the greatest total. */
  maximize?: boolean;
}

/** A file as it was read. A network may be a square of numbers that would do as costs too. */
export type Reading = Table | { problem: 'network'; file: NetworkFile; couldBeCosts?: boolean };

/** A list of edges of more bytes than this is not read again to see if it could be a matrix. */
const MOST_REREAD = 2 ** 20;

/** Gives a fault in the file as a value. A cancellation is thrown again. */
function asFault(error: unknown): FlowError {
  if (error instanceof FlowError) return error;
  throw error;
}

/** Whether a matrix's rows and columns are different things, where a network's are the same nodes. */
function hasTwoSides({ plants, towns, names }: TransportFile, network?: NetworkFile): boolean {
  if (towns.length < 2 || names.count < plants.length + towns.length) return false;
  if (network?.isMatrix) return network.names.count >= names.count;
  // A list of edges has its nodes' numbers down the side too.
  return plants.every((node) => Number.isNaN(Number(names.nameOf(node))));
}

/** Whether a matrix is too wide, and too short for its width, to be a list of edges. */
function isSquat({ plants, towns }: TransportFile): boolean {
  return towns.length > 4
    ? plants.length <= 3 * towns.length
    : towns.length === 4 && plants.length <= 4;
}

/** Whether the user has said anything that only a network has a use for. */
function speaksOfNetwork({ settings, terminals }: Upload): boolean {
  const { from, to, capacity, undirected, noCosts } = settings;
  return [from, to, capacity, undirected, noCosts, terminals.source?.length].some(Boolean);
}

/** Reads an upload as the problem that the user named, or else as the one that it looks like. */
export async function read(upload: Upload, controls: Controls): Promise<Reading> {
  const { problem, noCosts, ...settings } = upload.settings;
  const options: ReadOptions = {
    ...settings,
    nameSetting: (setting) => `“${SETTING_LABELS[setting]}”`,
    signal: controls.signal,
    onProgress: ({ phase, done, total }) =>
      controls.onActivity({
        title: phase === 'read' ? 'Reading the file' : 'Parsing the file',
        share: total ? done / total : undefined,
      }),
  };
  const asNetwork = (): Promise<NetworkFile> =>
    readNetwork(upload.file, {
      ...options,
      ...(noCosts ? { cost: undefined, lowerBound: undefined } : { costs: 'optional' }),
      otherColumns: true,
    });
  const asAssignment = async (): Promise<Table> => ({
    problem: 'assignment',
    file: await readAssignment(upload.file, options),
  });

  if (problem === 'assignment') return asAssignment();
  if (problem === 'transport')
    return { problem, file: withLimits(await readTransport(upload.file, options)) };
  const format = settings.inputFormat ?? (await recogniseFormat(upload.file));
  if (
    problem === 'network' ||
    speaksOfNetwork(upload) ||
    !['csv', 'matrix', 'xlsx'].includes(format)
  ) {
    return { problem: 'network', file: await asNetwork() };
  }

  const outcome = await asNetwork().catch(asFault);
  const network = outcome instanceof FlowError ? undefined : outcome;
  const isWorthRereading = network?.isMatrix === true || upload.file.size <= MOST_REREAD;
  const table = isWorthRereading
    ? await readTransport(upload.file, options).catch(asFault)
    : undefined;
  const matrix = table instanceof FlowError || !table?.isMatrix ? undefined : table;
  if (matrix?.isTransportTable) return { problem: 'transport', file: matrix };
  if (matrix && hasTwoSides(matrix, network)) return asAssignment();
  const couldBeCosts =
    network?.isMatrix === true || (matrix !== undefined && matrix.towns.length > 2);
  if (!(outcome instanceof FlowError)) return { problem: 'network', file: outcome, couldBeCosts };
  // A fault in the first line is one of layout, where a later one is in a network's numbers.
  if (matrix && outcome.line === 1 && isSquat(matrix)) return asAssignment();
  throw new FlowError(
    outcome.code,
    `${outcome.message}${couldBeCosts ? ` If it is a cost matrix, say so under “${SETTING_LABELS.problem}”.` : ''}`,
  );
}

/** Refuses a transport problem that would ship nothing for want of its margins. */
function withLimits(file: TransportFile): TransportFile {
  const hasSome = (amounts: TransportFile['supplies']): boolean =>
    Array.from(amounts).some(Boolean);
  if (file.isTransportTable || (hasSome(file.supplies) && hasSome(file.demands))) return file;
  throw new FlowError(
    'PARSE',
    'A transport table needs a column called Supply and a row called Demand.',
  );
}
