import type { JSX } from 'preact';
import { needsForest } from '../rules.js';
import { useUndoKey } from '../ui/keys.js';
import { Notice } from '../ui/notice.js';
import { editing } from './draft.js';
import { exampleOf } from './model/examples.js';
import { describe } from './model/sentences.js';
import { Counters } from './panels/counters.js';
import { CutPanel } from './panels/cut-panel.js';
import { Editor } from './panels/editor.js';
import { Legend } from './panels/legend.js';
import { Primer } from './panels/primer.js';
import { RulePanel } from './panels/rule-panel.js';
import { Toolbar } from './panels/toolbar.js';
import { Transport } from './panels/transport.js';
import { isClosing } from './scene/looks.js';
import { Stage } from './scene/stage.js';
import { useShortcuts } from './shortcuts.js';
import { playing, position, recording, replaced, undoExample } from './store.js';

/** The algorithm, step by step. */
export function WatchView(): JSX.Element {
  useShortcuts();
  useUndoKey(undoExample);
  const run = recording.value;
  const frame = run.frames[position.value];
  const closing = isClosing(run, frame);
  const [title, sentence] = describe(run, position.value);
  const lesson = exampleOf(run.sketch)?.lesson;
  return (
    <>
      <Toolbar />
      {replaced.value && (
        <Notice onUndo={undoExample} onDismiss={() => (replaced.value = undefined)}>
          Your network is still in the Example menu.
        </Notice>
      )}
      {editing.value && <Editor />}
      {lesson && (
        <p class="lesson">
          <strong>In this example.</strong> {lesson}
        </p>
      )}
      <div class="watch">
        <section class="card player" aria-label="The run">
          {/* Read aloud during play, the sentences would fall behind the picture. */}
          <p
            class={closing ? 'caption closing' : 'caption'}
            aria-live={playing.value ? 'off' : 'polite'}
          >
            <strong>{title}</strong>{' '}
            {sentence.map((part) =>
              typeof part === 'number' ? <bdi>{run.names[part]}</bdi> : part,
            )}
          </p>
          <Stage
            recording={run}
            frame={frame}
            named={sentence.filter((part) => typeof part === 'number')}
          />
          <Transport />
          <Legend closing={closing} forest={needsForest(run.rule)} />
        </section>
        <div class="stack">
          {closing ? <CutPanel recording={run} /> : <RulePanel recording={run} frame={frame} />}
          <Counters recording={run} frame={frame} />
        </div>
      </div>
      <Primer />
    </>
  );
}
