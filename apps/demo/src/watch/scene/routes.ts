import {
  along,
  between,
  type Box,
  contains,
  distanceToPill,
  onCurve,
  overlap,
  type Point,
} from './geometry.js';

/** The way that an arc is drawn. */
export interface Route {
  /** From the rim of the tail to the rim of the head. Every route has as many points. */
  line: Point[];
  /** The room for its label. */
  label: Box;
}

/** An arc to be drawn. */
interface Span {
  /** The node that it leaves: one of the terrain's. */
  from: Box;
  /** The node that it enters. */
  to: Box;
  /** The size of its label. */
  label: Pick<Box, 'width' | 'height'>;
}

/** What routes must keep within and clear of. */
interface Terrain {
  /** The part of the stage that may be drawn on. */
  bounds: Box;
  /** The nodes. */
  nodes: Box[];
  /** The text beside the nodes. */
  badges: Box[];
}

/** How far an arc may swing to the side, in pixels, and where along it its label may sit. */
const BENDS = [0, 16, 32, 48, 66, 88, 112].flatMap((bend) => (bend ? [bend, -bend] : [0]));
const LABEL_PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.25, 0.75];
const POINTS = 25;

/** Each pass lets every arc move out of the way of those placed after it. */
const PASSES = 3;

/** What each flaw costs, against 1 for a pixel of bend. */
const COST = {
  hidden: 4000,
  throughNode: 600,
  underText: 45,
  grazing: 50,
  alongside: 14,
  offCentre: 60,
};

function controlPoints({ from, to }: Span, bend: number): Point[] {
  if (from === to) {
    const y = from.y + bend + (bend < 0 ? -66 : 66);
    return [from, { x: from.x - 70, y }, { x: from.x + 70, y }, to];
  }
  // A cubic curve swings three quarters as far as its control points.
  const scale = bend / 0.75 / Math.hypot(to.x - from.x, to.y - from.y);
  const aside = ({ x, y }: Point): Point => ({
    x: x + (to.y - from.y) * scale,
    y: y - (to.x - from.x) * scale,
  });
  return [from, aside(between(from, to, 0.25)), aside(between(from, to, 0.75)), to];
}

function trace(span: Span, bend: number): Point[] {
  const curve = controlPoints(span, bend);
  let [start, end] = [0, 1];
  while (start < 0.45 && distanceToPill(span.from, onCurve(curve, start)) < 1) start += 0.005;
  while (end > 0.55 && distanceToPill(span.to, onCurve(curve, end)) < 3) end -= 0.005;
  return Array.from({ length: POINTS }, (_, index) =>
    onCurve(curve, start + ((end - start) * index) / (POINTS - 1)),
  );
}

function crosses(line: Point[], box: Box): boolean {
  return line.some((point) => contains(box, point, 2));
}

/** The cost of a line wherever the other arcs go. */
function terrainCost(line: Point[], span: Span, { bounds, nodes, badges }: Terrain): number {
  const strangers = nodes.filter((node) => node !== span.from && node !== span.to);
  const within = (distance: number): number =>
    strangers.filter((node) => line.some((point) => distanceToPill(node, point) < distance)).length;
  return (
    (line.every((point) => contains(bounds, point, 0)) ? 0 : COST.hidden) +
    within(7) * COST.throughNode +
    within(20) * COST.grazing +
    badges.filter((badge) => crosses(line, badge)).length * COST.underText
  );
}

function trafficCost(line: Point[], others: Route[]): number {
  let cost = 0;
  for (const other of others) {
    if (crosses(line, other.label)) cost += COST.underText;
    for (let index = 0; index < POINTS; index += 3) {
      const { x, y } = line[index];
      if (other.line.some((p) => (p.x - x) ** 2 + (p.y - y) ** 2 < 64)) cost += COST.alongside;
    }
  }
  return cost;
}

function labelCost(label: Box, line: Point[], terrain: Terrain, others: Route[]): number {
  const padded = { ...label, width: label.width + 3, height: label.height + 3 };
  const hides = (box: Box): number =>
    overlap(padded, box) ? COST.hidden + overlap(label, box) : 0;
  const { bounds } = terrain;
  const room = {
    ...bounds,
    width: bounds.width - label.width,
    height: bounds.height - label.height,
  };
  let cost = contains(room, label, 0) ? 0 : COST.hidden;
  if (contains(label, line[POINTS - 1], 8)) cost += COST.throughNode;
  for (const box of terrain.nodes) cost += hides(box);
  for (const box of terrain.badges) cost += hides(box);
  for (const other of others) {
    cost += hides(other.label) + (crosses(other.line, label) ? COST.underText : 0);
    if (contains(label, other.line[POINTS - 1], 6)) cost += COST.throughNode;
  }
  return cost;
}

/** Bends each arc around the nodes, and slides its label to where it covers nothing. */
export function routeArcs(spans: Span[], terrain: Terrain): Route[] {
  const candidates = spans.map((span) =>
    BENDS.map((bend) => {
      const line = trace(span, bend);
      return { line, cost: Math.abs(bend) + terrainCost(line, span, terrain) };
    }).sort((first, second) => first.cost - second.cost),
  );
  const routes: Route[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    spans.forEach((span, arc) => {
      const others = routes.filter((_, other) => other !== arc);
      let least = Infinity;
      for (const { line, cost } of candidates[arc]) {
        if (cost >= least) break;
        const lineCost = cost + trafficCost(line, others);
        for (const place of LABEL_PLACES) {
          const floor = lineCost + Math.abs(place - 0.5) * COST.offCentre;
          if (floor >= least) break;
          const label = { ...span.label, ...along(line, place) };
          const total = floor + labelCost(label, line, terrain, others);
          if (total < least) [least, routes[arc]] = [total, { line, label }];
        }
      }
    });
  }
  return routes;
}
