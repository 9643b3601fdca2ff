import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { abbreviate } from '../../format.js';
import type { Recording } from '../model/recording.js';
import type { Frame } from '../model/replay.js';
import { pathData } from './geometry.js';
import { arcLooks, classesOf, isClosing, nodeLooks } from './looks.js';
import { ArcMark, NodeMark, Plate } from './marks.js';
import { AXIS_WIDTH, badgeOf, type Grid, layOutScene } from './scene.js';
import { useGlide } from './use-glide.js';

interface DrawingProps {
  recording: Recording;
  frame: Frame;
  grid: Grid;
}

function Ground({ grid, width }: { grid: Grid; width: number }): JSX.Element {
  return <rect y={grid.levels[0]} width={width} height={grid.height - grid.levels[0]} />;
}

function Levels({ grid }: { grid: Grid }): JSX.Element {
  return (
    <g class="levels">
      <Ground grid={grid} width={grid.width} />
      {grid.levels.map((y, height) => (
        <g key={height} class={height === grid.columns.length ? 'source-level' : undefined}>
          <line x1={AXIS_WIDTH} x2={grid.width} y1={y} y2={y} />
        </g>
      ))}
    </g>
  );
}

/** The number of each level. It is apart from the drawing, so that it does not scroll with it. */
export function Axis({ grid }: { grid: Grid }): JSX.Element {
  return (
    <svg
      class="marks axis"
      width={AXIS_WIDTH * grid.scale}
      height={Math.round(grid.height * grid.scale)}
      viewBox={`0 0 ${AXIS_WIDTH} ${grid.height}`}
      aria-hidden="true"
    >
      <rect class="backing" width={AXIS_WIDTH} height={grid.height} />
      <g class="levels">
        <Ground grid={grid} width={AXIS_WIDTH} />
        <text class="axis-title" x={6} y={10}>
          height
        </text>
        {grid.levels.map((y, height) => (
          <text key={height} x={AXIS_WIDTH / 2} y={y}>
            {height}
          </text>
        ))}
      </g>
    </svg>
  );
}

/** A line between the two sides of the cut, if one of them stands wholly above the other. */
function CutLine({ recording, frame, grid }: DrawingProps): JSX.Element | null {
  const side = (which: number): number[] =>
    frame.heights.filter((_, node) => recording.result.sourceSide[node] === which);
  const [above, below] = [Math.min(...side(1)), Math.max(...side(0))];
  if (above <= below + 1) return null;
  const y = (grid.levels[above] + grid.levels[below]) / 2;
  return (
    <g class="cut-line">
      <rect width={grid.width} height={y} />
      <line x1={AXIS_WIDTH} x2={grid.width} y1={y} y2={y} />
    </g>
  );
}

/** One frame: the levels, the nodes at their heights, and the arcs with their labels. */
export function Drawing({ recording, frame, grid }: DrawingProps): JSX.Element {
  const { names, network } = recording;
  const { heights, excess, flows, moves, moment } = frame;
  const target = useMemo(() => layOutScene(recording, grid, heights), [recording, grid, heights]);
  const { nodes, routes } = useGlide(target);
  const arcs = arcLooks(recording, frame);
  const sink = nodes.length - 1;
  const summary = names.map(
    (name, node) => `${name} at height ${heights[node]} with excess ${excess[node]}`,
  );
  return (
    <svg
      class="marks"
      width={Math.round(grid.width * grid.scale)}
      height={Math.round(grid.height * grid.scale)}
      viewBox={`0 0 ${grid.width} ${grid.height}`}
      role="img"
      aria-label={summary.join(', ')}
    >
      <Levels grid={grid} />
      {isClosing(recording, frame) && <CutLine recording={recording} frame={frame} grid={grid} />}
      {routes.map(({ line }, arc) => (
        <ArcMark key={arc} line={line} look={arcs[arc]} />
      ))}
      {moves.map(({ arc, backward }) => (
        <circle
          key={`drop ${moment} ${arc}`}
          class={backward ? 'drop backward' : 'drop'}
          r={7}
          style={{ offsetPath: `path('${pathData(routes[arc].line)}')` }}
        />
      ))}
      {nodeLooks(recording, frame).map((look, node) => (
        <g key={node}>
          <NodeMark box={nodes[node]} name={names[node]} look={look} />
          {excess[node] > 0 && (
            <Plate
              at={badgeOf(nodes[node], 0)}
              text={`+${abbreviate(excess[node])}`}
              kind={node === sink ? 'arrived' : 'excess'}
            />
          )}
        </g>
      ))}
      <text class="role" x={nodes[0].x} y={badgeOf(nodes[0], 0).y}>
        source
      </text>
      <text class="role" x={nodes[sink].x} y={nodes[sink].y + nodes[sink].height / 2 + 11}>
        sink
      </text>
      {routes.map(({ label }, arc) => (
        <Plate
          key={arc}
          at={label}
          text={`${abbreviate(flows[arc])}/${abbreviate(network.capacities[arc])}`}
          kind={classesOf(arcs[arc])}
        />
      ))}
    </svg>
  );
}
