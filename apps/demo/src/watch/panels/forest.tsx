import type { Amount, Step } from '@preflow/core';
import { stratify, tree } from 'd3-hierarchy';
import type { JSX } from 'preact';
import { shorten } from '../../format.js';

const SPACING = { x: 44, y: 38 };
const RADIUS = 12;

interface ForestProps {
  parents: number[];
  names: string[];
  step?: Step<Amount>;
}

/** Each node's place, with the roots side by side at `y` = 0 and their children above. */
function layOut(parents: number[]): { x: number; y: number }[] {
  // The library lays out one tree, so every root hangs from a node -1 that is not drawn.
  const root = stratify<number>()
    .id(String)
    .parentId((node) => (node === -1 ? null : String(parents[node])))([-1, ...parents.keys()]);
  const placed = tree<number>()
    .nodeSize([SPACING.x, SPACING.y])
    .separation(() => 1)(root);
  return placed
    .descendants()
    .slice(1)
    .sort((first, second) => first.data - second.data)
    .map(({ x, y }) => ({ x, y: SPACING.y - y }));
}

/** The dynamic forest, roots at the bottom as on the stage. An edge just cut lingers, broken. */
export function Forest({ parents, names, step }: ForestProps): JSX.Element {
  const change = step?.type === 'link' || step?.type === 'cut' ? step : undefined;
  const drawn = change ? parents.with(change.from, change.to) : parents;
  const places = layOut(drawn);
  const xs = places.map(({ x }) => x);
  const left = Math.min(...xs) - SPACING.x / 2;
  const width = Math.max(...xs) + SPACING.x / 2 - left;
  const top = Math.min(-SPACING.y, ...places.map(({ y }) => y)) - RADIUS - 2;
  const height = RADIUS + 2 - top;
  const edges = parents.flatMap((parent, node) =>
    parent === -1 ? [] : [`${names[node]} under ${names[parent]}`],
  );
  return (
    <figure class="forest">
      <figcaption>Forest, roots at the bottom</figcaption>
      <svg
        class="marks"
        viewBox={`${left} ${top} ${width} ${height}`}
        width={width}
        height={height}
        role="img"
        aria-label={edges.join(', ') || 'Every node is a tree of its own'}
      >
        {drawn.map(
          (parent, node) =>
            parent !== -1 && (
              <path
                key={node}
                class={`tree-edge ${change?.from === node ? change.type : ''}`}
                d={`M${places[node].x} ${places[node].y}L${places[parent].x} ${places[parent].y}`}
              />
            ),
        )}
        {places.map(({ x, y }, node) => (
          <g key={names[node]} class="node" transform={`translate(${x} ${y})`}>
            <title>{names[node]}</title>
            <rect x={-18} y={-RADIUS} width={36} height={2 * RADIUS} rx={RADIUS} />
            <text>{shorten(names[node], 3)}</text>
          </g>
        ))}
      </svg>
    </figure>
  );
}
