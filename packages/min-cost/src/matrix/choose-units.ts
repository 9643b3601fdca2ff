import { type Ruler, Scale, scaleOf } from '@preflow/core/internal';
import type { KernelMatrix } from '../kernel/matrix.js';
import { fitCosts } from '../numbers/prices.js';
import type { Goal } from '../options.js';

/** How a matrix's cells become the integers whose total is to be least. */
export interface Units {
  readonly sign: number;
  /** From here up, a cell times the sign is left out. */
  readonly ceiling: number;
  readonly ruler: Ruler;
  /** What a row pays for staying single, in units. */
  readonly singleCost: number;
  /**
   * A stand-in for infinity would take all the bits, so it is left out as a forbidden cell is. That
   * changes nothing if every row finds a partner without it, or if it is the only cell left out.
   */
  readonly hidden: 'nothing' | 'stand-ins' | 'stand-ins among forbidden cells';
}

const WHOLE = /* @__PURE__ */ new Scale(0, false);

/** Gives nothing if a cell or the limit is not a number that is allowed. */
export function chooseUnits(matrix: KernelMatrix, goal: Goal, mayHide: boolean): Units | undefined {
  if (typeof goal.costLimit === 'bigint') return undefined;
  const { height, width } = matrix;
  const sign = goal.maximize ? -1 : 1;
  const limit = goal.costLimit === undefined ? Infinity : sign * goal.costLimit;
  let ceiling = limit;
  let survey = matrix.survey(sign, ceiling);
  const { least, greatest, runnerUp, allowed } = survey;
  if (!(least > -Infinity)) return undefined;

  /** A path, or a difference of potentials, costs less than this if no cell is greater than `most`. */
  const reach = (most: number): number => 4 * (height + width) * Math.max(-least, most, 0);
  const isGated = allowed > 0 && limit <= reach(greatest) && limit < Infinity;
  let hidden: Units['hidden'] = 'nothing';
  if (mayHide && !isGated && runnerUp > -Infinity && greatest > reach(runnerUp)) {
    hidden = allowed < height * width ? 'stand-ins among forbidden cells' : 'stand-ins';
    survey = matrix.survey(sign, (ceiling = greatest));
  }

  const gate = isGated ? limit : 0;
  const extremes = survey.allowed > 0 ? [gate, least, survey.greatest] : [0];
  const largest = Math.max(...extremes.map(Math.abs));
  const fit = (scale: Scale): Ruler => fitCosts(scale, largest, height + width);
  // If the extremes are long, there is no need to look at the others.
  let ruler = fit(survey.areWhole && Number.isInteger(gate) ? WHOLE : scaleOf(extremes));
  if (ruler.exact && !survey.areWhole) ruler = fit(scaleOf(extremes, matrix.cells()));

  let singleCost = Math.round(gate * ruler.factor);
  if (!isGated) {
    const most = Math.ceil(largest * ruler.factor);
    singleCost = survey.allowed === height * width ? Infinity : 2 * (height + 1) * (most + 2);
  }
  return { sign, ceiling, ruler, singleCost, hidden };
}
