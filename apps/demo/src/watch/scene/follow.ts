import { AXIS_WIDTH, type Grid } from './scene.js';

/** The room kept beside a node that is brought into sight. */
const MARGIN = 10;

/** A node's left and right edges on screen, from the drawing's left edge. */
export function edgesOf({ columns, scale }: Grid, node: number): [left: number, right: number] {
  const { x, width } = columns[node];
  return [(x - width / 2) * scale, (x + width / 2) * scale];
}

/**
 * Where to scroll a window `width` wide so that it shows some nodes, or as many of the first ones
 * as fit together. It stays at `from` if they are in sight there.
 */
export function scrollToShow(grid: Grid, nodes: number[], width: number, from: number): number {
  // The axis covers the window's left edge.
  const axis = AXIS_WIDTH * grid.scale;
  let [left, right] = [Infinity, -Infinity];
  for (const node of nodes) {
    const [start, end] = edgesOf(grid, node);
    if (Math.max(right, end) - Math.min(left, start) > width - axis) continue;
    [left, right] = [Math.min(left, start), Math.max(right, end)];
  }
  if (left - MARGIN >= from + axis && right + MARGIN <= from + width) return from;
  return Math.max(0, Math.min((left + right - width - axis) / 2, grid.width * grid.scale - width));
}
