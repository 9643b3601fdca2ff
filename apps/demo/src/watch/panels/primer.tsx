import type { JSX } from 'preact';

/** The algorithm in four paragraphs. */
export function Primer(): JSX.Element {
  return (
    <section class="primer">
      <h2>How it works</h2>
      <ol>
        <li>
          <h3>Flood</h3>
          The source stands high and fills every arc that leaves it. A node may then hold more than
          it passes on. That surplus is its <dfn>excess</dfn>, and such a state is a{' '}
          <dfn>preflow</dfn>.
        </li>
        <li>
          <h3>Push</h3>A node with excess pushes it along an <dfn>admissible</dfn> arc: one that has
          room and leads exactly one level down. Flow that came in may be pushed back, against the
          arrow.
        </li>
        <li>
          <h3>Relabel</h3>A node with excess and no way down rises just far enough to have one. So
          an arc with room never drops more than one level, and the source is too high for any such
          path to reach the sink.
        </li>
        <li>
          <h3>Cut</h3>
          Excess that cannot reach the sink climbs until it drains back to the source. When none is
          left, the preflow is a flow, and the full arcs that bar the way are a{' '}
          <dfn>minimum cut</dfn>: no flow can be larger.
        </li>
      </ol>
      <p class="hint">
        The heuristics skip the slow climb. When a level falls empty, all nodes above that{' '}
        <dfn>gap</dfn> are lifted at once, and now and then a <dfn>global relabel</dfn> sets every
        height to the true distance from the sink.
      </p>
      <p class="hint keys">
        <kbd>Space</kbd> plays and pauses, <kbd>←</kbd> <kbd>→</kbd> step, and <kbd>Home</kbd>{' '}
        <kbd>End</kbd> jump to the start and to the cut.
      </p>
    </section>
  );
}
