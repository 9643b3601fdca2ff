import { type FileSettings, type ReadOptions, settingName } from './options.js';
import { quote, quoteAll } from './text.js';

type Setting = keyof FileSettings;
type Flag = (setting: Setting) => string;
type Ends = readonly string[];

const both = ([from, to]: Ends): string => `${quote(from)} and ${quote(to)}`;
const sayHeader = (flag: Flag): string =>
  `Say whether the first row is a header with ${flag('header')}.`;
const nameEnds = (flag: Flag): string =>
  `Name them with ${flag('from')} and ${flag('to')} to be sure.`;
const pickBlock = (flag: Flag): string => `Pick the cells to read with ${flag('range')}.`;

/** Every warning. Each says what was done, and names the setting that settles it. */
const WORDING = {
  // What a table is.
  listOrMatrix: (flag: Flag, isMatrix: boolean, items: string) =>
    `The table was read as ${isMatrix ? `a matrix, but could also be a list of ${items}` : `a list of ${items}, but could also be a matrix`}. Set ${flag('inputFormat')} to matrix, or to csv for a list.`,
  firstRow: (flag: Flag, line: number, taken: string, other: string) =>
    `Line ${line} was read as ${taken}, but could be ${other}. ${sayHeader(flag)}`,
  firstColumn: (flag: Flag, isLabels: boolean) =>
    `The first column was read as ${isLabels ? 'the labels of the rows, but could be data' : 'data, but could be the labels of the rows'}. Say whether it has labels with ${flag('rowLabels')}.`,
  counts: (flag: Flag, line: number, text: string, edges: number) =>
    `Line ${line}, ${quote(text)}, was skipped as a line of counts, but ${edges} edges follow it. ${sayHeader(flag)}`,
  blanks: (flag: Flag, size: number, corner: string) =>
    `The matrix has an empty row or column, and was read as ${size} × ${size} from the cell ${corner}. ${pickBlock(flag)}`,
  // What was left out of it, or might have been.
  comment: (_: Flag, line: number, noun: string) =>
    `Line ${line} looks like ${noun}, but it is a comment and was skipped, with any like it. Put quotes around a name that starts with # or %.`,
  above: (flag: Flag, line: number, noun: string, start: number) =>
    `Line ${line} looks like ${noun}, but it is above the table on line ${start} and was skipped. ${pickBlock(flag)}`,
  note: (_: Flag, line: number, text: string) =>
    `Line ${line}, ${quote(text)}, is not shaped like the other rows, and was skipped, with any like it.`,
  secondBlock: (flag: Flag, where: string) =>
    `A second block starts at ${where}, and was not read. ${pickBlock(flag)}`,
  gap: (flag: Flag, where: string) =>
    `The cells from ${where} on are set apart, but were read as part of the matrix. ${pickBlock(flag)}`,
  total: (flag: Flag, where: string) =>
    `${where} looks like a total, and was left out. If it is data, give it a label of its own, and the whole table with ${flag('range')}.`,
  perhapsTotal: (flag: Flag, where: string) =>
    `${where} was read as data, but could be a total, or the supplies. ${pickBlock(flag)}`,
  margins: () =>
    'The supplies and the demands beside the matrix are no costs, and were left out. To use them, solve it as a transport table.',
  ownMargin: (_: Flag, noun: string) =>
    `The file's own ${noun} are not used, since a table gives others.`,
  laneless: (_: Flag, name: string, noun: string) =>
    `${name} has a ${noun}, but no lane for it, and there may be more such places.`,
  hub: (_: Flag, name: string) =>
    `${name} has lanes in and out, but no supply and no demand. In a transport plan nothing passes through a place: that takes a minimum-cost flow.`,
  unlisted: (_: Flag, names: string[]) =>
    `The table leaves out ${quoteAll(names)}, and so each of those is in 0 or 1 pairs.`,
  // Which column or attribute is which.
  rivalEnds: (flag: Flag, taken: Ends, other: Ends) =>
    `The ends were read from ${both(taken)}, but could be ${both(other)}. ${nameEnds(flag)}`,
  unusualEnds: (flag: Flag, line: number, taken: Ends) =>
    `Line ${line} was read as a header, with the ends of each edge in ${both(taken)}. ${nameEnds(flag)}`,
  byPosition: (flag: Flag, column: number) =>
    `The table has no header, so column ${column} was read as the capacity and column ${column + 1} as the cost. Give their numbers with ${flag('capacity')} and ${flag('cost')} to be sure.`,
  standIn: (flag: Flag, noun: string, name: string, role: Setting) =>
    `No ${noun} is called "${role}", so ${quote(name)} was read as the ${role}. Name the ${noun} with ${flag(role)} to be sure.`,
  noLimit: (flag: Flag) =>
    `No column is called "capacity", so the edges have no limit. Name the right one with ${flag('capacity')}, or give every edge the same with ${flag('defaultCapacity')}.`,
  unused: (flag: Flag, name: string, noun: string, role?: Setting) =>
    `${quote(name)} was not used, but looks like ${noun}.${role ? ` Name the right one with ${flag(role)}.` : ''}`,
  perLane: (flag: Flag) =>
    `In a GMNS table the capacity is for one lane, but it was read as that of the whole link. Name a column of whole capacities with ${flag('capacity')} to be sure.`,
  rivalNode: (flag: Flag, taken: string, other: string) =>
    `The nodes were read from ${taken}, but could be in ${other}. Name the column with ${flag('from')} to be sure.`,
  idOrLabel: (_: Flag, name: string, id: string) =>
    `${quote(name)} is the id of one node and the label of another. The id was taken: for the other node, give its id, ${id}, or name the nodes by their labels.`,
  unheeded: (flag: Flag, reading: string, setting: Setting) =>
    `The file was read as ${reading}, where ${flag(setting)} has no effect.`,
  // Direction.
  noDirection: (_: Flag, line: number, name: string, cell: string) =>
    `Line ${line}: ${quote(name)} ${cell === '' ? 'is blank' : `says ${quote(cell)}`}, which states no direction. Such edges were read as one-way. Write "both" for an edge that goes both ways.`,
  listedBothWays: () =>
    'Each two-way edge is also listed from its other end, so each was read as one direction.',
  waysAddUp: (flag: Flag) =>
    `The file gives each way back as an edge of its own. Since ${flag('undirected')} is set, both edges go both ways, and their capacities add up.`,
  bothTriangles: (flag: Flag, isSymmetric: boolean) =>
    `The matrix has entries on both sides of its diagonal. Since ${isSymmetric ? 'it is marked as symmetric' : `${flag('undirected')} is set`}, each goes both ways, so an edge that is given on both sides counts twice.`,
  assumedDirected: (flag: Flag) =>
    `The JSON has no "directed" field, so each link was read as one-way. If links go both ways, set ${flag('undirected')}.`,
  assumedUndirected: () => 'The <graph> has no edgedefault, so its edges were read as undirected.',
  // Numbers and names.
  decimalMark: (flag: Flag, line: number, doubt: string, mark: string) =>
    `Line ${line}: ${doubt} The ${mark} was read as the decimal mark: give the file's own, point or comma, with ${flag('decimal')}.`,
  rounded: (_: Flag, subject: string) =>
    `The ${subject} has more digits than a double holds, and is rounded. Any size is exact if all the numbers are integers.`,
  freeEdge: (_: Flag, line: number) =>
    `Line ${line}: a 0 was read as an edge that costs nothing. Where there is no edge, write inf, or leave the cell blank.`,
  allOnes: () =>
    'Every weight is 1. NetworkX writes no capacities into Pajek: call them "weight", or use GraphML.',
  repeated: (_: Flag, edge: string, reason: string) =>
    `The edge ${edge} is given twice, and was read as two edges, though ${reason}.`,
  costsLeftOut: (_: Flag, fault: string) => `The costs were left out. ${fault}`,
  lookalikes: (_: Flag, names: Ends) =>
    `The names ${both(names)} look alike, but were read as two nodes.`,
  linkEnds: (_: Flag, byPosition: boolean) =>
    byPosition
      ? 'Some links end at a number that is no id, so all ends were read as positions among the nodes, from 0.'
      : 'The links end at numbers, but the ids are strings. The numbers were read as ids, not as positions among the nodes.',
  // The file as a whole.
  miscount: (_: Flag, announced: number, noun: string, found: number) =>
    `The file announces ${announced} ${noun}, but has ${found}.`,
  notUtf8: (flag: Flag, line: number) =>
    `Line ${line} is not UTF-8, so the file was read as Windows-1252. If names look wrong, give its encoding with ${flag('encoding')}.`,
  zones: (_: Flag, count: number) =>
    `The file has ${count} zones, which nothing may pass through. That rule needs a source and a sink, so here they count as ordinary nodes.`,
  worded: (_: Flag, sentence: string) => sentence,
};

type Wording = typeof WORDING;
type Facts<Words> = Words extends (flag: Flag, ...facts: infer List) => string ? List : never;

/** Something that the user should know: its kind, and then the facts that its wording takes. */
export type Doubt = { [Kind in keyof Wording]: [Kind, ...Facts<Wording[Kind]>] }[keyof Wording];

/** Adds a doubt, unless one of its kind is there: what one row raises, a million may. */
export function doubtOnce(doubts: Doubt[], doubt: Doubt): void {
  if (!doubts.some(([kind]) => kind === doubt[0])) doubts.push(doubt);
}

/** Doubts as sentences for the user. */
export function wordDoubts(doubts: readonly Doubt[], options: ReadOptions = {}): string[] {
  const flag: Flag = (setting) => settingName(options, setting);
  return doubts.map(([kind, ...facts]) =>
    String(Reflect.apply(WORDING[kind], undefined, [flag, ...facts])),
  );
}
