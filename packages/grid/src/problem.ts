import {
  type Amount,
  checkChoice,
  checkOptionNames,
  checkOptions,
  isArrayLike,
} from '@preflow/core/internal';
import { Box, malformed, type Step } from './box.js';
import { Field } from './field.js';
import type { GridCosts, GridOptions, Shape, Tie } from './types.js';

const OPTION_NAMES = ['cutNear'];
const TIE_NAMES = ['step', 'cost', 'reverseCost'];

/** A tie that joins at least one pair of cells. */
export interface Link {
  readonly step: Step;
  /** The second cell's number, less the first's. */
  readonly offset: number;
  readonly forward: Field;
  /** The same object as `forward`, if the caller gave one cost for both ways. */
  readonly backward: Field;
}

/** The arguments of a cut, checked but for the costs themselves. */
export interface Problem {
  readonly box: Box;
  readonly fromSource: Field;
  readonly toSink: Field;
  readonly links: readonly Link[];
  readonly cutNear: 'source' | 'sink';
}

export function readProblem(
  shape: Shape,
  costs: GridCosts<Amount>,
  options: GridOptions = {},
): Problem {
  const box = new Box(shape);
  checkObject('The second argument', costs, '{ fromSource, toSink, ties }');
  checkOptions(options, "{ cutNear: 'sink' }");
  checkOptionNames(options, OPTION_NAMES);
  const { cutNear = 'source' } = options;
  checkChoice('cutNear', cutNear, ['source', 'sink']);
  return {
    box,
    fromSource: new Field('fromSource', costs.fromSource, box),
    toSink: new Field('toSink', costs.toSink, box),
    links: readTies(box, costs.ties),
    cutNear,
  };
}

export function readTies(box: Box, ties: readonly Tie<Amount>[]): Link[] {
  if (!isArrayLike(ties)) {
    throw malformed('ties', ties, 'an array of { step, cost }, such as uniformTies(4, 1) gives');
  }
  const links = Array.from(ties, (tie, index) => {
    const name = `ties[${index}]`;
    checkObject(name, tie, '{ step, cost }');
    checkOptionNames(tie, TIE_NAMES);
    const step = box.readStep(`${name}.step`, tie.step);
    const { cost, reverseCost = cost } = tie;
    const forward = new Field(`${name}.cost`, cost, box, step);
    const backward =
      reverseCost === cost ? forward : new Field(`${name}.reverseCost`, reverseCost, box, step);
    return { step, offset: box.offsetOf(step), forward, backward };
  });
  return links.filter(({ step }) => box.holds(step));
}

/** The costs of some links, each once. */
export function fieldsOf(links: readonly Link[]): Field[] {
  return [...new Set(links.flatMap(({ forward, backward }) => [forward, backward]))];
}

export function checkObject(name: string, value: unknown, form: string): void {
  if (typeof value !== 'object' || value === null) throw malformed(name, value, form);
}
