import { type Doubt, wordDoubts } from './doubts.js';
import { pickArcs } from './edges/pick.js';
import { NodeNames } from './names.js';
import { edgeOf, type NetworkFile, twinOf } from './network-file.js';

/** @inline */
type Nodes = readonly number[];

/** The sources and the sinks as a user names them: by id, or by label. */
export interface TerminalNames {
  /** The sources. Without these, the file's own are taken. */
  readonly source?: readonly string[];
  /** The sinks. Without these, the file's own are taken. */
  readonly sink?: readonly string[];
}

/** A file, made ready to be solved between its sources and its sinks. */
export interface FileProblem {
  /** The file, with the names and the edges that go with these terminals. */
  readonly file: NetworkFile;
  /** The sources. There are none if neither the user nor the file names any. */
  readonly source: number[];
  /** The sinks. */
  readonly sink: number[];
}

/**
 * The file without the edges that would take flow through a zone: those that leave a zone that is
 * no source, and those that enter one that is no sink. Only TNTP has zones, and any other file is
 * returned as it is. O(E).
 */
export function closeZones(file: NetworkFile, sources: Nodes, sinks: Nodes): NetworkFile {
  if (file.zones === undefined) return file;
  const { tails, heads } = file.network;
  const [noWayOut, noWayIn] = [new Set(file.zones), new Set(file.zones)];
  for (const node of sources) noWayOut.delete(node);
  for (const node of sinks) noWayIn.delete(node);
  const isOpen = (arc: number): boolean =>
    arc >= 0 && !noWayOut.has(tails[arc]) && !noWayIn.has(heads[arc]);
  const all = Int32Array.from(tails, (_, arc) => arc);
  const arcs = all.filter((arc) => isOpen(arc) || isOpen(twinOf(file, arc)));
  const edges = arcs.filter((arc) => edgeOf(file, arc) === arc);
  const places = new Map(Array.from(arcs, (arc, place) => [arc, place]));
  const [warning] = wordDoubts([['zones', file.zones.length]]);
  return {
    ...file,
    ...pickArcs(file, arcs, edges),
    description: file.description?.replace(
      /\.$/,
      `; no way through its ${file.zones.length} zones.`,
    ),
    edgeCount: edges.length,
    twins: file.twins && arcs.map((arc) => places.get(twinOf(file, arc)) ?? -1),
    zones: undefined,
    warnings: file.warnings.filter((other) => other !== warning),
  };
}

/** The nodes by the labels that hold this one. A label that is missing or shared gets the id. */
function namedByLabel(names: NodeNames, label: string): NodeNames {
  const labels = names.labels.find((column) => column.includes(label.trim().normalize())) ?? [];
  const wanted = Array.from({ length: names.count }, (_, at) => labels[at] ?? names.nameOf(at));
  const uses = new Map<string, number>();
  for (const name of wanted) uses.set(name, (uses.get(name) ?? 0) + 1);
  const keys = wanted.map((name, node) => {
    if (uses.get(name) === 1) return name;
    let key = name;
    do key = `${key} (${names.nameOf(node)})`;
    while (uses.has(key));
    uses.set(key, 1);
    return key;
  });
  return new NodeNames(keys);
}

/** A doubt for each of these names that is the id of one node and the label of another. */
export function doubtLabels(names: NodeNames, given: readonly string[]): Doubt[] {
  return given.flatMap((name): Doubt[] => {
    const [node, labelled] = [names.findById(name), names.withLabel(name)];
    const isTwofold = node !== undefined && labelled.length > 0 && !labelled.includes(node);
    return isTwofold ? [['idOrLabel', name, names.describe(labelled[0])]] : [];
  });
}

/**
 * Finds the terminals that a user names, and makes the file ready for them. If one is named by its
 * label, the file's nodes go by their labels from then on. Zones are closed, as by `closeZones`.
 * Throws `INVALID_NODE` for a name that fits no node, or several.
 */
export function withTerminals(file: NetworkFile, terminals: TerminalNames): FileProblem {
  const [source, sink] = (['source', 'sink'] as const).map((role) => {
    const given = terminals[role]?.map((name) => file.names.indexOf(name, role));
    return [...new Set(given ?? [file[role] ?? []].flat())];
  });
  const given = [...(terminals.source ?? []), ...(terminals.sink ?? [])];
  const label = given.find((name) => file.names.findById(name) === undefined);
  const names = label === undefined ? file.names : namedByLabel(file.names, label);
  const warnings = [...file.warnings, ...wordDoubts(doubtLabels(file.names, given))];
  return { file: closeZones({ ...file, names, warnings }, source, sink), source, sink };
}
