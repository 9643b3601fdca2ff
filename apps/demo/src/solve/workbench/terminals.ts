import type { Amount } from '@preflow/core';
import { closeZones, type NetworkFile, type TerminalNames, withTerminals } from '@preflow/formats';
import type { RuleName } from '@preflow/push-relabel';
import { withCapacities } from './capacity.js';
import type { Role } from './report.js';
import { hasTerminals, type State } from './state.js';

/** An unsolved state with these terminals. Where they decide the edges, the changes follow theirs. */
export function withNodes(state: State, terminals: State['terminals']): State {
  const { asRead, file, edits } = state;
  const next = { ...state, terminals, solution: undefined };
  if (asRead.zones === undefined) return next;
  const close = (whole: NetworkFile): NetworkFile =>
    hasTerminals(next) ? closeZones(whole, terminals.source, terminals.sink) : whole;
  // A file with each arc's number for its capacity shows which arcs stay open.
  const numbers = Array.from(asRead.network.tails, (_, arc) => arc);
  const origins = close({ ...asRead, network: { ...asRead.network, capacities: numbers } }).network
    .capacities;
  const open = { ...close(asRead), names: file.names };
  const changes = Array.from(origins).flatMap((origin, edge): [number, Amount][] => {
    const capacity = edits.get(Number(origin));
    return capacity === undefined ? [] : [[edge, capacity]];
  });
  return withCapacities({ ...next, file: open, origins, originals: new Map() }, changes);
}

/** A state in which the named nodes have a role, beside those in `kept`. A label will do as a name. */
export function withNames(
  state: State,
  role: Role,
  names: readonly string[],
  kept: number[] = [],
): State {
  const found = withTerminals({ ...state.file, zones: undefined }, { [role]: names });
  const file = { ...found.file, warnings: [...new Set(found.file.warnings)] };
  const nodes = [...new Set([...kept, ...found[role]])];
  return withNodes({ ...state, file }, { ...state.terminals, [role]: nodes });
}

/** A file's first state, with the terminals of those names that it has, or else with its own. */
export function firstState(file: NetworkFile, wanted: TerminalNames, rule: RuleName): State {
  const terminals = { source: [file.source ?? []].flat(), sink: [file.sink ?? []].flat() };
  const unchanged = { edits: new Map(), originals: new Map() };
  let state = withNodes({ asRead: file, file, rule, terminals, ...unchanged }, terminals);
  for (const role of ['source', 'sink'] as const) {
    const names = wanted[role]?.filter((name) => file.names.find(name) !== undefined);
    if (names?.length) state = withNames(state, role, names);
  }
  return state;
}
