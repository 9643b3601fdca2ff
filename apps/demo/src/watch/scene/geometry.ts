/** A place on the stage, in pixels from its top left corner. */
export interface Point {
  /** Rightwards. */
  x: number;
  /** Downwards. */
  y: number;
}

/** A rectangle, by its centre. */
export interface Box extends Point {
  /** Its whole width. */
  width: number;
  /** Its whole height. */
  height: number;
}

/** The point that lies `share` of the way from one point to another. */
export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The point that lies `share` of the way along a line of points. */
export function along(line: Point[], share: number): Point {
  const place = share * (line.length - 1);
  const index = Math.min(Math.floor(place), line.length - 2);
  return between(line[index], line[index + 1], place - index);
}

/** The point at `t` of a cubic Bézier curve. */
export function onCurve([a, b, c, d]: Point[], t: number): Point {
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

/** Whether a point is in a box, or within `margin` of it. */
export function contains(box: Box, point: Point, margin: number): boolean {
  return (
    Math.abs(point.x - box.x) < box.width / 2 + margin &&
    Math.abs(point.y - box.y) < box.height / 2 + margin
  );
}

/** The area that two boxes share. */
export function overlap(first: Box, second: Box): number {
  const across = (first.width + second.width) / 2 - Math.abs(first.x - second.x);
  const down = (first.height + second.height) / 2 - Math.abs(first.y - second.y);
  return across > 0 && down > 0 ? across * down : 0;
}

/** How far a point lies outside a box whose ends are half circles. */
export function distanceToPill(pill: Box, point: Point): number {
  const across = Math.max(Math.abs(point.x - pill.x) - (pill.width - pill.height) / 2, 0);
  return Math.sqrt(across ** 2 + (point.y - pill.y) ** 2) - pill.height / 2;
}

/** A line of points as the `d` of an SVG path. */
export function pathData(line: Point[]): string {
  return `M${line.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}
