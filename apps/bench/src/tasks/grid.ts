import { createRandom } from '@preflow/generators';
import { alphaExpansion, gridCut, type Shape, uniformTies } from '@preflow/grid';
import { minCut } from '@preflow/push-relabel';
import { loadInstance } from '../instances/file.js';
import { toGrid } from '../instances/real/grid.js';
import { scan } from '../instances/real/scenes.js';
import type { OnFile, Run } from './task.js';

/** How many grey levels a noisy picture is restored to, and what neighbours of different ones pay. */
export const LEVELS = 16;
const PENALTY = 12;

/** `gridCut` on a picture's network. As doubles, each cost is moved by up to a thousandth of it. */
export function cutGrid({
  file,
  shape,
  doubles,
}: OnFile & { shape: Shape; doubles: boolean }): Run {
  const { fromSource, toSink, ties } = toGrid(loadInstance(file), shape);
  const random = createRandom(1);
  const vary = (list: ArrayLike<number>): ArrayLike<number> =>
    doubles ? Float64Array.from(list, (cost) => cost * (1 + random() / 1000)) : list;
  const costs = {
    fromSource: vary(fromSource),
    toSink: vary(toSink),
    ties: ties.map(({ step, cost }) => ({ step, cost: vary(cost) })),
  };
  return () => {
    const { value, stats } = gridCut(shape, costs);
    return () => (doubles ? { stats } : { value: String(value), stats });
  };
}

/** `gridCut` on a noisy ball with six neighbours, or with `idle` only the making of its costs. */
export function cutBall({ shape, idle }: { shape: Shape; idle: boolean }): Run {
  const [width, height, depth] = shape;
  const random = createRandom(1);
  const fromSource = new Int8Array(width * height * depth);
  for (let cell = 0; cell < fromSource.length; cell++) {
    const [x, y, z] = [(cell / width) % 1, (cell / width / height) % 1, cell / fromSource.length];
    const isInside = (x - 0.5) ** 2 + (y - 0.5) ** 2 + (z - 0.5) ** 2 < 0.16;
    fromSource[cell] = Math.round(40 * random() - (isInside ? 14 : 26));
  }
  const costs = { fromSource, toSink: 0, ties: uniformTies(6, 4) };
  return () => {
    const stats = idle ? undefined : gridCut(shape, costs).stats;
    return () => ({ stats });
  };
}

/** A picture to be restored: what each grey level costs in each pixel. */
interface Restoring {
  readonly side: number;
  readonly seed: number;
}

function levelCosts({ side, seed }: Restoring): Uint8Array {
  const { grey } = scan(side, seed, 1);
  return new Uint8Array(grey.length * LEVELS).map((_, at) =>
    Math.min(30, Math.abs(grey[Math.floor(at / LEVELS)] - 40 - 7 * (at % LEVELS))),
  );
}

/** `alphaExpansion`, from the lowest level everywhere. */
export function expand(input: Restoring): Run {
  const { side } = input;
  const costs = { labelCount: LEVELS, dataCosts: levelCosts(input), ties: uniformTies(4, PENALTY) };
  const initial = new Int32Array(side * side);
  return () => {
    const { energy } = alphaExpansion([side, side], costs, { initial });
    return () => ({ value: String(energy) });
  };
}

/** The same moves as a user would make them with `minCut`, on one network whose capacities are rewritten. */
export function expandByMinCut(input: Restoring): Run {
  const { side } = input;
  const [dataCosts, cells] = [levelCosts(input), side * side];
  const pairs: number[] = [];
  for (let cell = 0; cell < cells; cell++) {
    if ((cell + 1) % side > 0) pairs.push(cell, cell + 1);
    if (cell + side < cells) pairs.push(cell, cell + side);
  }
  const each = (end: (cell: number) => number): number[] =>
    Array.from({ length: cells }, (_, cell) => end(cell));
  const tails = Int32Array.from([...pairs, ...each(() => cells), ...each(Number)]);
  const heads = Int32Array.from([
    ...pairs.map((_, index) => pairs[index ^ 1]),
    ...each(Number),
    ...each(() => cells + 1),
  ]);
  const capacities = new Float64Array(tails.length);
  const [staying, moving] = [0, cells].map((first) => capacities.subarray(pairs.length + first));

  const move = (labels: Int32Array, label: number): boolean => {
    for (let cell = 0; cell < cells; cell++) {
      staying[cell] = dataCosts[cell * LEVELS + labels[cell]];
      moving[cell] = dataCosts[cell * LEVELS + label];
    }
    for (let arc = 0; arc < pairs.length; arc++) {
      const own = labels[tails[arc]];
      const other = labels[heads[arc]];
      // Neighbours that differ already pay unless both move.
      const paid = own === other || own === label ? 0 : other === label ? PENALTY : PENALTY / 2;
      staying[tails[arc]] += paid;
      capacities[arc] = own === label || other === label ? 0 : PENALTY - paid;
    }
    const { sourceSide } = minCut(
      { nodeCount: cells + 2, tails, heads, capacities },
      cells,
      cells + 1,
    );
    for (let cell = 0; cell < cells; cell++) if (sourceSide[cell]) labels[cell] = label;
    return sourceSide.indexOf(1) < cells;
  };
  return () => {
    const labels = new Int32Array(cells);
    for (let label = 0, tried = 0; tried < LEVELS; label = (label + 1) % LEVELS) {
      tried = move(labels, label) ? 1 : tried + 1;
    }
    const costs = { labelCount: LEVELS, dataCosts, ties: uniformTies(4, PENALTY) };
    return () => ({
      value: String(alphaExpansion([side, side], costs, { initial: labels, maxSweeps: 0 }).energy),
    });
  };
}
