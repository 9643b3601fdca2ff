import type { FileSettings, InputFormat } from '@preflow/formats';

/** What the menu calls each question that a file can ask. */
export const PROBLEMS = {
  network: 'Network',
  transport: 'Transport table',
  assignment: 'Cost matrix (assignment)',
};

/** One of those. */
export type Problem = keyof typeof PROBLEMS;

/** What the user can say about a file: how to read it, and what to make of it. */
export interface Settings extends FileSettings {
  /** The question that it asks. By default that is told from its shape. */
  readonly problem?: Problem;
  /** Whether no column or attribute is a cost, whatever it is called. */
  readonly noCosts?: boolean;
}

/** One of those. */
export type Setting = keyof Settings;

/** The label of each setting's field. The parser's messages name a setting by it. */
export const SETTING_LABELS: Record<Setting, string> = {
  problem: 'Problem',
  inputFormat: 'Format',
  from: 'From column',
  to: 'To column',
  capacity: 'Capacity column or attribute',
  defaultCapacity: 'Capacity where missing',
  decimal: 'Decimal mark',
  delimiter: 'Delimiter',
  encoding: 'Encoding',
  nodeName: 'Node name attribute',
  undirected: 'Undirected',
  cost: 'Cost column or attribute',
  noCosts: 'No costs',
  lowerBound: 'Lower bound column or attribute',
  header: 'First row',
  sheet: 'Sheet',
  range: 'Range',
  rowLabels: 'First column',
};

const AMOUNTS: Setting[] = ['capacity', 'defaultCapacity', 'cost', 'noCosts'];
const COLUMNS: Setting[] = ['from', 'to', ...AMOUNTS, 'header', 'range', 'decimal'];
const GRAPH: Setting[] = [...AMOUNTS, 'nodeName', 'encoding'];

/** What the menu calls each format, and the settings that have an effect on it. */
export const FORMATS: Record<InputFormat, { title: string; settings: Setting[] }> = {
  csv: { title: 'Edge list', settings: [...COLUMNS, 'delimiter', 'encoding'] },
  matrix: {
    title: 'Matrix',
    settings: ['header', 'rowLabels', 'range', 'decimal', 'delimiter', 'encoding'],
  },
  xlsx: { title: 'Excel workbook', settings: ['sheet', ...COLUMNS, 'rowLabels'] },
  dimacs: { title: 'DIMACS', settings: [] },
  json: { title: 'JSON', settings: GRAPH },
  graphml: { title: 'GraphML', settings: GRAPH },
  gexf: { title: 'GEXF', settings: GRAPH },
  gml: { title: 'GML', settings: GRAPH },
  networkx: { title: 'NetworkX edge list', settings: [...AMOUNTS, 'encoding'] },
  pajek: { title: 'Pajek', settings: ['defaultCapacity', 'encoding'] },
  mtx: { title: 'Matrix Market', settings: ['defaultCapacity'] },
  konect: { title: 'KONECT', settings: ['defaultCapacity'] },
  tntp: { title: 'TNTP', settings: [...AMOUNTS, 'encoding'] },
};

/** What has no bearing on a table of costs. */
const OF_NETWORKS: Setting[] = ['capacity', 'defaultCapacity', 'noCosts', 'undirected'];

/** The settings to offer for a file, with any that is set already, so that it can be cleared. */
export function settingsFor(
  format: InputFormat | undefined,
  problem: Problem,
  given: Settings,
): Setting[] {
  const isTable = problem !== 'network';
  const own = format ? FORMATS[format].settings : ['encoding' as const];
  const labels: Setting[] = isTable && own.includes('header') ? ['rowLabels'] : [];
  const offered: Setting[] = ['problem', 'inputFormat', ...own, ...labels, 'undirected'];
  const set = (Object.keys(given) as Setting[]).filter((key) => given[key] !== undefined);
  return [
    ...new Set([...offered.filter((key) => !(isTable && OF_NETWORKS.includes(key))), ...set]),
  ];
}
