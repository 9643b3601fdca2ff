import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count, formatAmount } from '../../format.js';
import { IconButton } from '../../ui/controls.js';
import { deferred } from '../../ui/deferred.js';
import { useSize } from '../../ui/use-size.js';
import type { Report } from '../workbench/report.js';
import { adding, choose, joins } from '../store.js';
import { EDGE_STYLES, type RendererProps } from './appearance.js';

const ROLES = ['source', 'sink'] as const;

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

const Renderer = deferred<RendererProps>(async () =>
  hasWebGl()
    ? (await import('./sigma-graph.js')).SigmaGraph
    : (await import('./plain-graph.js')).PlainGraph,
);

function Legend({ hasCut }: { hasCut: boolean }): JSX.Element {
  const line = (title: string, status: keyof typeof EDGE_STYLES): JSX.Element => {
    const { colour, width } = EDGE_STYLES[status];
    return (
      <li>
        <span style={{ width: '24px', borderTop: `${width}px solid var(${colour})` }} />
        {title}
      </li>
    );
  };
  return (
    <ul class="legend" aria-label="Legend">
      {hasCut && line('minimum cut', 'cut')}
      {hasCut && <li>★ worth widening</li>}
      {line('has flow', 'flowing')}
      {line('unused', 'idle')}
      {hasCut && <li>■ source’s side</li>}
      {hasCut && <li>● sink’s side</li>}
    </ul>
  );
}

function excerptNote({ picture, nodeCount, answer }: Report): string {
  const part = answer?.cutCount
    ? 'the neighbourhood of the cut’s widest arcs'
    : 'a small part of it';
  const nodes = `${formatAmount(picture.dots.length)} of ${count(nodeCount, 'node')}`;
  return `The network is too large to draw, so this is ${part}: ${nodes}.`;
}

/** The picture. A click on a node gives it the role that is wanted, or else offers what it can do. */
export function GraphCard(props: {
  report: Report;
  onInspect: (name: string) => void;
}): JSX.Element {
  const { report } = props;
  const { picture, terminals, answer } = report;
  const [frame, size] = useSize();
  const [picked, setPicked] = useState<string>();
  useEffect(() => setPicked(undefined), [picture]);

  function onPick(name: string): void {
    const empty = ROLES.find((role) => terminals[role].count === 0);
    const role = adding.value ?? (answer ? undefined : empty);
    if (role) void choose(role, name, report);
    else setPicked(name);
  }

  return (
    <section class="card graph" aria-label="Picture">
      {!picture.whole && <p class="hint">{excerptNote(report)}</p>}
      <div class="frame" ref={frame}>
        <Renderer picture={picture} size={size} onPick={onPick} />
        {picked !== undefined && (
          <div class="card actions picked">
            <strong>{picked}</strong>
            {ROLES.map((role) => (
              <button key={role} type="button" onClick={() => void choose(role, picked, report)}>
                {joins(role, report) ? `Add to the ${role}s` : `Make ${role}`}
              </button>
            ))}
            <button type="button" onClick={() => props.onInspect(picked)}>
              List its arcs
            </button>
            <IconButton label="Dismiss" icon={X} onClick={() => setPicked(undefined)} />
          </div>
        )}
      </div>
      {answer && <Legend hasCut={answer.cutCount !== undefined} />}
    </section>
  );
}
