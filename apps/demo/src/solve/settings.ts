import type { FileSettings, InputFormat } from '@preflow/formats';

/** What the user can say about a file: how to read it, and what to make of it. */
export interface Settings extends FileSettings {
  /** Whether no column or attribute is a cost, whatever it is called. */
  readonly noCosts?: boolean;
}

/** One of those. */
export type Setting = keyof Settings;

/** The label of each setting's field. The parser's messages name a setting by it. */
export const SETTING_LABELS: Record<Setting, string> = {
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

/** The settings to offer for a format, with any that is set already, so that it can be cleared. */
export function settingsFor(format: InputFormat | undefined, given: Settings): Setting[] {
  const set = (Object.keys(given) as Setting[]).filter((key) => given[key] !== undefined);
  const all = new Set<Setting>([
    'inputFormat',
    ...(format ? FORMATS[format].settings : ['encoding' as const]),
    ...set,
  ]);
  all.delete('undirected');
  return [...all, 'undirected'];
}
