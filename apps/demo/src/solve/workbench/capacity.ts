import { type Amount, asDouble, FlowError, toDecimal } from '@preflow/core/internal';
import { type NetworkFile, twinOf } from '@preflow/formats';
import { parseCapacity } from '../../amounts.js';
import type { State } from './state.js';

/** A typed capacity, as the kind of number that the network holds. It is never rounded to fit. */
export function readCapacity({ network }: NetworkFile, text: string, where: string): Amount {
  const amount = parseCapacity(text, where);
  if (amount === Infinity) return amount;
  const refuse = (reason: string): FlowError =>
    new FlowError('INVALID_CAPACITY', `${where}: the capacity "${text}" ${reason}.`);
  if (Array.prototype.some.call(network.capacities, (other) => typeof other === 'bigint')) {
    if (toDecimal(amount).places === 0) return BigInt(amount);
    throw refuse('should be a whole number, as this network has integers too long for fractions');
  }
  const double = asDouble(amount);
  if (double !== undefined) return double;
  throw refuse('is too long for this network: round it to 15 digits, or write Infinity');
}

/** The arcs that stand for an edge: two if it is undirected. */
export function arcsOf(file: NetworkFile, edge: number): number[] {
  return [edge, twinOf(file, edge)].filter((arc) => arc !== -1);
}

/** A state with some edges' capacities changed. Its solution is out of date. */
export function withCapacities(state: State, changes: [edge: number, capacity: Amount][]): State {
  const { file, origins } = state;
  const capacities = Array.from(file.network.capacities);
  const [originals, edits] = [new Map(state.originals), new Map(state.edits)];
  for (const [edge, capacity] of changes) {
    const origin = Number(origins?.[edge] ?? edge);
    const original = originals.get(edge) ?? capacities[edge];
    if (capacity === original) {
      originals.delete(edge);
      edits.delete(origin);
    } else {
      originals.set(edge, original);
      edits.set(origin, capacity);
    }
    for (const arc of arcsOf(file, edge)) capacities[arc] = capacity;
  }
  const network = { ...file.network, capacities };
  return { ...state, originals, edits, file: { ...file, network } };
}
