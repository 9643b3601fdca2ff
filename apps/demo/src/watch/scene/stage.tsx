import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { reducedMotion } from '../../ui/media.js';
import { useSize } from '../../ui/use-size.js';
import type { Recording } from '../model/recording.js';
import type { Frame } from '../model/replay.js';
import { Axis, Drawing } from './drawing.js';
import { edgesOf, scrollToShow } from './follow.js';
import { AXIS_WIDTH, layOutGrid } from './scene.js';

interface StageProps {
  recording: Recording;
  frame: Frame;
  /** The nodes that the caption names, in its order. */
  named: number[];
}

/** The network with each node at its height. One that cannot fit scrolls to follow the step. */
export function Stage({ recording, frame, named }: StageProps): JSX.Element {
  const [ref, { width, height }] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const grid = useMemo(() => layOutGrid(recording, { width, height }), [recording, width, height]);
  const overflows = width > 0 && grid.width * grid.scale > width + 1;

  useLayoutEffect(() => {
    scroller.current?.scrollTo({
      left: scrollToShow(grid, named, width, scroller.current.scrollLeft),
      behavior: reducedMotion.value ? 'instant' : 'smooth',
    });
  }, [grid, frame]);

  /** The named nodes that are out of sight all the same, since they lie too far apart. */
  const beyond = (isOut: (edges: [number, number]) => boolean): string =>
    [...new Set(named)]
      .filter((node) => overflows && isOut(edgesOf(grid, node)))
      .map((node) => recording.names[node])
      .join(', ');
  const before = beyond(([, right]) => right < scrolled + AXIS_WIDTH * grid.scale);
  const after = beyond(([left]) => left > scrolled + width);

  // A scene can glide only to another of the same network, so a new network starts afresh.
  const key = JSON.stringify([recording.sketch, grid.width]);
  return (
    <div class="stage">
      <div class="stage-room" ref={ref} />
      <div
        class="stage-scroll"
        ref={scroller}
        tabIndex={overflows ? 0 : undefined}
        onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
      >
        {width > 0 && <Drawing key={key} recording={recording} frame={frame} grid={grid} />}
      </div>
      {width > 0 && <Axis grid={grid} />}
      <div class="signposts" aria-hidden="true">
        <span>{before && `← ${before}`}</span>
        <span>{after && `${after} →`}</span>
      </div>
    </div>
  );
}
