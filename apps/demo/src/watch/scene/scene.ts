import { abbreviate, shorten } from '../../format.js';
import type { Size } from '../../ui/use-size.js';
import type { Recording } from '../model/recording.js';
import { between, type Box } from './geometry.js';
import { type Route, routeArcs } from './routes.js';

/** What stays put for a whole recording: the stage's size, its levels, and each node's column. */
export interface Grid extends Size {
  /** The `y` of each height, from 0 up to the greatest that the run reaches. */
  levels: number[];
  /** Each node's `x` and width, and the width of the widest excess that it will show. */
  columns: { x: number; width: number; badgeWidth: number }[];
  /** The width of the widest label that each arc will show. */
  labelWidths: number[];
}

/** Where everything is for one set of heights. */
export interface Scene {
  /** Each node. */
  nodes: Box[];
  /** Each arc. */
  routes: Route[];
}

/** The height of a label, and of a node. */
export const LABEL_HEIGHT = 18;
const NODE_HEIGHT = 28;

/** The room for the height axis, above the top level, and below the ground for arcs that dip. */
export const AXIS_WIDTH = 26;
const SKY = 54;
const BASEMENT = 74;
const LEAST_LEVEL = 26;

/** A node's name as it is drawn. */
export function nodeText(name: string): string {
  return shorten(name, 10);
}

/** The width of a label that holds `text`. Digits are tabular, so a count of them will do. */
export function labelWidth(text: string): number {
  return text.length * 7 + 8;
}

/** The room above a node for its excess. */
export function badgeOf(node: Box, width: number): Box {
  return {
    x: node.x,
    y: node.y - (NODE_HEIGHT + LABEL_HEIGHT) / 2 - 1,
    width,
    height: LABEL_HEIGHT,
  };
}

/** Fits a recording to the room it has. The grid is larger than that if it has to be. */
export function layOutGrid({ frames, names, network }: Recording, room: Size): Grid {
  const widest = (text: (frame: (typeof frames)[number]) => string): number =>
    frames.reduce((most, frame) => Math.max(most, labelWidth(text(frame))), 0);
  const sizes = names.map((name, node) => ({
    width: Math.max(NODE_HEIGHT, [...nodeText(name)].length * 9 + 12),
    badgeWidth: widest(({ excess }) => (node === 0 ? 'source' : `+${abbreviate(excess[node])}`)),
  }));
  const labelWidths = Array.from(network.capacities, (capacity, arc) =>
    widest(({ flows }) => `${abbreviate(flows[arc])}/${abbreviate(capacity)}`),
  );

  const [first, ...rest] = sizes.map(({ width, badgeWidth }) => Math.max(width, badgeWidth));
  const left = AXIS_WIDTH + first / 2;
  const right = Math.max(rest[rest.length - 1] / 2 + 6, room.width / 20);
  const crowding = Math.max(1, labelWidths.length / 10);
  const leastSpacing = Math.max(...rest) + 12 * crowding;
  const spacing = Math.max((room.width - left - right) / rest.length, leastSpacing);
  const top = frames.reduce((most, { heights }) => Math.max(most, ...heights), 0);
  const level = Math.max((room.height - SKY - BASEMENT) / top, LEAST_LEVEL);
  return {
    width: Math.round(left + spacing * rest.length + right),
    height: Math.round(SKY + level * top + BASEMENT),
    levels: Array.from({ length: top + 1 }, (_, height) => SKY + level * (top - height)),
    columns: sizes.map((size, node) => ({ ...size, x: left + spacing * node })),
    labelWidths,
  };
}

/** Stands each node at its height and routes the arcs. Flows play no part, so a push moves nothing. */
export function layOutScene({ network }: Recording, grid: Grid, heights: readonly number[]): Scene {
  const nodes = grid.columns.map(({ x, width }, node) => ({
    x,
    y: grid.levels[heights[node]],
    width,
    height: NODE_HEIGHT,
  }));
  const badges = nodes.map((node, index) => badgeOf(node, grid.columns[index].badgeWidth));
  const sink = nodes[nodes.length - 1];
  const sinkCaption = { ...sink, y: sink.y + NODE_HEIGHT - 6, height: LABEL_HEIGHT };
  const spans = grid.labelWidths.map((width, arc) => ({
    from: nodes[network.tails[arc]],
    to: nodes[network.heads[arc]],
    label: { width, height: LABEL_HEIGHT },
  }));
  const bounds = {
    x: (grid.width + AXIS_WIDTH) / 2,
    y: grid.height / 2,
    width: grid.width - AXIS_WIDTH,
    height: grid.height,
  };
  return { nodes, routes: routeArcs(spans, { bounds, nodes, badges: [...badges, sinkCaption] }) };
}

/** The scene that lies `share` of the way between two scenes of one grid. */
export function blend(from: Scene, to: Scene, share: number): Scene {
  return {
    nodes: to.nodes.map((node, index) => ({ ...node, ...between(from.nodes[index], node, share) })),
    routes: to.routes.map(({ line, label }, arc) => ({
      line: line.map((point, index) => between(from.routes[arc].line[index], point, share)),
      label: { ...label, ...between(from.routes[arc].label, label, share) },
    })),
  };
}
