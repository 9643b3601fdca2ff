import { FlowError } from '@preflow/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../format.js';
import { openFile } from '../../intake.js';
import { TextArea, TextField } from '../../ui/controls.js';
import { Notice } from '../../ui/notice.js';
import { discard, discarded, draft, editing, form, revise, watchDraft } from '../draft.js';
import { parseArcs, quote } from '../model/arc-text.js';
import type { Sketch } from '../model/sketch.js';

/** Hands a network that is too large to watch to the Solve view, as an edge list. */
function solveInstead({ arcs, source, sink }: Sketch): void {
  const rows = ['from,to,capacity', ...arcs.map((arc) => arc.map(quote).join(','))];
  const file = new File([rows.join('\n')], 'Your network');
  openFile(file, { settings: { decimal: 'point' }, terminals: { source: [source], sink: [sink] } });
}

/** A form for the network. The run on screen changes only when the new one can be watched. */
export function Editor(): JSX.Element {
  const { arcs, source, sink } = form.value;
  const [failure, setFailure] = useState<{ message: string; tooLarge?: Sketch }>();
  // A message about other text would mislead, and "Solve it instead" would solve that text.
  useLayoutEffect(() => setFailure(undefined), [form.value]);

  function apply(event: Event): void {
    event.preventDefault();
    let sketch: Sketch | undefined;
    try {
      sketch = { arcs: parseArcs(arcs), source: source.trim(), sink: sink.trim() };
      watchDraft(sketch);
    } catch (error) {
      const tooLarge = error instanceof FlowError && error.code === 'TOO_LARGE';
      setFailure({ message: messageOf(error), tooLarge: tooLarge ? sketch : undefined });
    }
  }

  const tooLarge = failure?.tooLarge;
  return (
    <form class="card editor" aria-label="Edit the network" onSubmit={apply}>
      <TextArea
        label="Arcs, one a line: from, to, capacity"
        value={arcs}
        onInput={(arcs) => revise({ arcs })}
      />
      <div class="stack">
        <div class="fields">
          <TextField label="Source" value={source} onInput={(source) => revise({ source })} />
          <TextField label="Sink" value={sink} onInput={(sink) => revise({ sink })} />
        </div>
        <p class="hint">
          Name the nodes as you like, or paste rows from a spreadsheet. A capacity may be 1,200 or
          2.5 or Infinity. {draft.value && 'This draft is kept until you watch it or discard it.'}
        </p>
        {failure && <Notice error>{failure.message}</Notice>}
        <div class="actions">
          <button class="primary">Watch this network</button>
          {tooLarge && (
            <button type="button" onClick={() => solveInstead(tooLarge)}>
              Solve it instead
            </button>
          )}
          {draft.value && (
            <button type="button" onClick={discard}>
              Discard draft
            </button>
          )}
          {discarded.value && (
            <button type="button" onClick={() => revise({ ...discarded.value })}>
              Restore draft
            </button>
          )}
          <button type="button" onClick={() => (editing.value = false)}>
            Close
          </button>
        </div>
      </div>
    </form>
  );
}
