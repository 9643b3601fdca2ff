import { abbreviate, shorten } from '../../format.js';
import type { Size } from '../../ui/use-size.js';
import type { Picture, Row } from '../workbench/report.js';

/** What either renderer is given. */
export interface RendererProps {
  /** What to draw. */
  picture: Picture;
  /** The room for it. */
  size: Size;
  /** Hears the name of a node that was clicked. */
  onPick: (name: string) => void;
}

/** Up to this many nodes or edges, every one has its label. */
const FEW = 30;

/** The room around the picture, for labels. */
export const PADDING = 50;

/** How much more the picture may be stretched one way than the other, to fill its frame. */
const MOST_STRETCH = 2;

/** In a frame narrower than this, edges are too short to carry both flow and capacity. */
const ROOMY_WIDTH = 500;

/** The spread of the curvatures of a bundle of parallel edges. */
const FAN = 0.7;

/** How each kind of edge is drawn. `colour` names a custom property of the style sheet. */
export const EDGE_STYLES: Record<Row['status'], { colour: string; width: number }> = {
  idle: { colour: '--faint', width: 1.5 },
  flowing: { colour: '--flow', width: 2.5 },
  cut: { colour: '--cut', width: 4.5 },
  widen: { colour: '--cut', width: 4.5 },
};

/** A node as it is drawn. */
interface DotStyle {
  /** Its name in the file. */
  name: string;
  /** Pixels right of the frame's centre. */
  x: number;
  /** Pixels below it. */
  y: number;
  /** Square on the source's side of the cut. */
  shape: 'square' | 'circle';
  /** A custom property of the style sheet. */
  colour: string;
  /** In pixels. */
  radius: number;
  /** Its name, and its role if it has one. */
  label: string;
  /** The side of the node that faces away from the picture's middle, where most edges are. */
  labelSide: 'above' | 'below';
  /** Whether the label is shown however crowded the picture is. */
  prominent: boolean;
}

/** The middle of some coordinates, and the scale at which they span a side of the frame. */
function fit(values: number[], side: number): { middle: number; scale: number } {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = Math.max(side - 2 * PADDING, 1);
  return { middle: (least + most) / 2, scale: room / Math.max(most - least, 1) };
}

function isInCut({ status }: Row): boolean {
  return status === 'cut' || status === 'widen';
}

/** How each node is drawn. In an upright frame the flow runs downwards. */
export function dotStyles({ picture, size }: RendererProps): DotStyle[] {
  const { dots, rows } = picture;
  const xs = dots.map((dot) => (size.width < size.height ? dot.y : dot.x));
  const ys = dots.map((dot) => (size.width < size.height ? dot.x : dot.y));
  const [across, down] = [fit(xs, size.width), fit(ys, size.height)];
  const steepest = MOST_STRETCH * Math.min(across.scale, down.scale);
  const few = dots.length <= FEW;
  const atCut = new Set(rows.filter(isInCut).flatMap(({ from, to }) => [from, to]));
  return dots.map(({ name, role, sourceSide }, index) => ({
    name,
    x: (xs[index] - across.middle) * Math.min(across.scale, steepest),
    y: (ys[index] - down.middle) * Math.min(down.scale, steepest),
    shape: sourceSide ? 'square' : 'circle',
    colour: sourceSide || role ? '--ink' : '--edge',
    radius: (few ? 7 : 4) + (role ? 4 : 0),
    label: shorten(name, 24) + (role ? ` (${role})` : ''),
    labelSide: ys[index] > down.middle ? 'below' : 'above',
    prominent: few || role !== undefined || (atCut.size <= FEW / 3 && atCut.has(name)),
  }));
}

/** An edge's flow over its capacity. Where room is short, only a star if it is worth widening. */
export function edgeLabel({ picture, size }: RendererProps, row: Row): string {
  const star = row.status === 'widen' ? '★' : '';
  if (picture.rows.length > FEW || size.width < ROOMY_WIDTH) return star;
  const flow = row.flow === undefined ? '' : `${abbreviate(row.flow)}/`;
  return `${star} ${flow}${abbreviate(row.capacity)}`.trim();
}

/** How far each edge bows to its left, as a share of its length, to stay clear of its parallels. */
export function curvatures({ rows }: Picture): number[] {
  const sizes = new Map<string, number>();
  const places = rows.map(({ from, to }) => {
    const pair = JSON.stringify([from, to].sort());
    const rank = sizes.get(pair) ?? 0;
    sizes.set(pair, rank + 1);
    return { pair, rank, side: from < to ? 1 : -1 };
  });
  return places.map(({ pair, rank, side }) => {
    const size = sizes.get(pair) ?? 1;
    return (side * FAN * (rank - (size - 1) / 2)) / size;
  });
}
