import type { RuleName } from '@preflow/push-relabel';
import { readCapacity, withCapacities } from './capacity.js';
import type { Role } from './report.js';
import { rowOf } from './rows.js';
import type { State } from './state.js';
import { withNames, withNodes } from './terminals.js';

/** Something to do to a network. */
export type NetworkChange =
  | { type: 'terminal' | 'add terminal' | 'drop terminal'; role: Role; name: string }
  | { type: 'swap' | 'supplies' }
  | { type: 'rule'; rule: RuleName }
  | { type: 'capacity'; edge: number; text: string }
  | { type: 'restore'; edge: number };

/** The state after a change, not yet solved. */
export function changed(state: State, change: NetworkChange): State {
  const { file, terminals } = state;
  switch (change.type) {
    case 'terminal':
      return withNames(state, change.role, [change.name]);
    case 'add terminal':
      return withNames(state, change.role, [change.name], terminals[change.role]);
    case 'drop terminal': {
      const dropped = file.names.indexOf(change.name, change.role);
      const nodes = terminals[change.role].filter((node) => node !== dropped);
      return withNodes(state, { ...terminals, [change.role]: nodes });
    }
    case 'swap':
      return withNodes(state, { source: terminals.sink, sink: terminals.source });
    case 'supplies':
      return withNodes(state, { source: [], sink: [] });
    case 'restore': {
      const { capacity, original = capacity } = rowOf(state, change.edge);
      return withCapacities(state, [[change.edge, original]]);
    }
    case 'rule':
      return { ...state, solution: undefined, rule: change.rule };
    case 'capacity': {
      const { from, to } = rowOf(state, change.edge);
      const capacity = readCapacity(file, change.text, `${from} → ${to}`);
      return withCapacities(state, [[change.edge, capacity]]);
    }
  }
}
