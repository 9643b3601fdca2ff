import { describeValue, FlowError } from './errors.js';
import { flowError, INDICES, listNodes, type Names, sentence, wordings } from './wording.js';

/** What a caller knows the nodes and arcs as. The names that it leaves out follow from the rest. */
export interface Naming extends Partial<Names> {
  node: Names['node'];
  /** What stands for a node in an error's `path` and `nodes`. */
  key: (node: number) => string;
  /** The key of an arc's edge, where edges have keys. The error then has `edge` and no `arc`. */
  edgeKey?: (arc: number) => string;
}

/** The lists of amounts that functions take: what one entry is called, and what it belongs to. */
const LISTS: Partial<Record<string, [noun: string, owner: 'arc' | 'node']>> = {
  capacities: ['capacity', 'arc'],
  costs: ['cost', 'arc'],
  demands: ['demand', 'node'],
  flows: ['flow', 'arc'],
  lowerBounds: ['lower bound', 'arc'],
  nodeCapacities: ['capacity', 'node'],
  slopes: ['slope', 'node'],
  supplies: ['supply', 'node'],
  weights: ['weight', 'node'],
};

/** The error for a wrong entry in a list of amounts. `expected` completes "it must be …". */
export function invalidEntry(
  list: string,
  index: number,
  value: unknown,
  expected: string,
): FlowError {
  const owner = LISTS[list]?.[1];
  return flowError(
    'INVALID_CAPACITY',
    (names) => `${names.entry(list, index)} is ${describeValue(value)}: it must be ${expected}.`,
    owner && (owner === 'arc' ? { arc: index } : { nodes: [index] }),
  );
}

/** Fills in the names that `naming` leaves out. */
export function namesOf(naming: Naming): Names {
  const { node, arc = INDICES.arc } = naming;
  const entry = (list: string, index: number): string => {
    const [noun, owner] = LISTS[list] ?? [];
    if (noun === undefined) return INDICES.entry(list, index);
    return `the ${noun} of ${owner === 'arc' ? arc(index) : `node ${node(index)}`}`;
  };
  return { ...INDICES, entry, path: (nodes) => listNodes(nodes, node, ' → '), ...naming };
}

/** An error from `flowError`, in the caller's names. Any other is returned as it is. */
export function restate(error: unknown, naming: Naming): unknown {
  if (!(error instanceof FlowError)) return error;
  const wording = wordings.get(error);
  if (wording === undefined) return error;
  const { code, arc, path, nodes } = error;
  const keys = (indices: readonly unknown[]): string[] =>
    indices.map((node) => naming.key(node as number));
  return new FlowError(code, sentence(wording(namesOf(naming))), {
    ...(arc !== undefined && (naming.edgeKey ? { edge: naming.edgeKey(arc) } : { arc })),
    ...(path && { path: keys(path) }),
    ...(nodes && { nodes: keys(nodes) }),
  });
}
