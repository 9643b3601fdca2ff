import { abbreviate, shorten } from '../../format.js';
import type { Size } from '../../ui/use-size.js';
import type { Dot, Picture, Row } from '../session/report.js';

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

/** How each kind of edge is drawn. `colour` names a custom property of the style sheet. */
export const EDGE_STYLES: Record<Row['status'], { colour: string; width: number }> = {
  idle: { colour: '--edge', width: 1 },
  flowing: { colour: '--flow', width: 2 },
  cut: { colour: '--cut', width: 4 },
  widen: { colour: '--cut', width: 4 },
};

/** A node as it is drawn. */
export interface DotStyle {
  /** Rightwards. */
  x: number;
  /** Downwards. */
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

/** How a node is drawn. In an upright frame the flow runs downwards. */
export function dotStyle({ picture, size }: RendererProps, dot: Dot): DotStyle {
  const few = picture.dots.length <= FEW;
  const [across, down] = size.width < size.height ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [x, y] = [dot[across], dot[down]];
  const ys = picture.dots.map((other) => other[down]);
  return {
    x,
    y,
    shape: dot.sourceSide ? 'square' : 'circle',
    colour: dot.sourceSide || dot.role ? '--ink' : '--edge',
    radius: (few ? 7 : 4) + (dot.role ? 4 : 0),
    label: shorten(dot.name, 24) + (dot.role ? ` (${dot.role})` : ''),
    labelSide: y > (Math.min(...ys) + Math.max(...ys)) / 2 ? 'below' : 'above',
    prominent: few || dot.role !== undefined,
  };
}

/** An edge's flow over its capacity, and whether there is room to show that at all times. */
export function edgeLabel(picture: Picture, row: Row): { label: string; prominent: boolean } {
  const flow = row.flow === undefined ? '' : `${abbreviate(row.flow)}/`;
  return {
    label: `${row.status === 'widen' ? '★ ' : ''}${flow}${abbreviate(row.capacity)}`,
    prominent: picture.rows.length <= FEW || row.status === 'widen',
  };
}
