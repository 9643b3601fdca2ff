import type { JSX } from 'preact';
import { dotStyle, EDGE_STYLES, edgeLabel, type RendererProps } from './appearance.js';

const PADDING = 56;

/** A function that spreads the range of `values` over `length` pixels. */
function fit(values: number[], length: number): (value: number) => number {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const scale = (length - 2 * PADDING) / Math.max(most - least, 100);
  return (value) => length / 2 + (value - (least + most) / 2) * scale;
}

/** The picture in plain SVG, for a browser with no WebGL. It does not pan or zoom. */
export function PlainGraph(props: RendererProps): JSX.Element {
  const { picture, size, onPick } = props;
  const styles = picture.dots.map((dot) => ({ ...dotStyle(props, dot), name: dot.name }));
  const toX = fit(
    styles.map(({ x }) => x),
    size.width,
  );
  const toY = fit(
    styles.map(({ y }) => y),
    size.height,
  );
  const dots = new Map(styles.map((dot) => [dot.name, { ...dot, x: toX(dot.x), y: toY(dot.y) }]));
  return (
    <svg class="canvas marks" role="img" aria-label="The network. The table lists its arcs.">
      <marker id="arrow" viewBox="0 -2 4 4" refX={2} orient="auto" markerWidth={4} markerHeight={4}>
        <polygon points="0,-2 4,0 0,2" fill="context-stroke" />
      </marker>
      {picture.rows.map((row) => {
        const [from, to] = [dots.get(row.from), dots.get(row.to)];
        if (!from || !to) return null;
        const { colour, width } = EDGE_STYLES[row.status];
        const { label, prominent } = edgeLabel(picture, row);
        const at = (share: number): [number, number] => [
          from.x + (to.x - from.x) * share,
          from.y + (to.y - from.y) * share,
        ];
        const [x, y] = at(0.4);
        return (
          <g key={row.edge}>
            <polyline
              points={[at(0), at(0.8), at(1)].join(' ')}
              style={{ stroke: `var(${colour})` }}
              stroke-width={width}
              marker-mid={row.undirected && !row.flow ? undefined : 'url(#arrow)'}
            />
            <text x={x} y={y}>
              {prominent && label}
            </text>
          </g>
        );
      })}
      {[...dots.values()].map(
        ({ name, x, y, radius, shape, colour, label, labelSide, prominent }) => (
          <g key={name} class="dot" transform={`translate(${x} ${y})`} onClick={() => onPick(name)}>
            <title>{label}</title>
            <rect
              x={-radius}
              y={-radius}
              width={2 * radius}
              height={2 * radius}
              rx={shape === 'circle' ? radius : 0}
              style={{ fill: `var(${colour})` }}
            />
            <text y={labelSide === 'above' ? -radius - 9 : radius + 9}>{prominent && label}</text>
          </g>
        ),
      )}
    </svg>
  );
}
