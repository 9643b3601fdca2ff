import { Check, Link, Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { RULE_CHOICES } from '../../rules.js';
import { Checkbox, Select } from '../../ui/controls.js';
import { draft, editing } from '../draft.js';
import { EXAMPLES } from '../model/examples.js';
import { isSameSketch } from '../model/sketch.js';
import { link, ownSketches, recording, watch } from '../store.js';

function CopyLink(): JSX.Element {
  const [copied, setCopied] = useState('');
  async function copy(): Promise<void> {
    const address = new URL(`#${link.value}`, location.href).href;
    try {
      await navigator.clipboard.writeText(address);
      setCopied(link.value);
    } catch {
      // A page served without TLS has no clipboard.
      prompt('Copy this link:', address);
    }
  }
  const done = copied === link.value;
  return (
    <button type="button" onClick={() => void copy()}>
      {done ? <Check /> : <Link />}
      <span aria-live="polite">{done ? 'Copied' : 'Copy link'}</span>
    </button>
  );
}

/** The choice of network, rule and heuristics. */
export function Toolbar(): JSX.Element {
  const { sketch, rule, heuristics } = recording.value;
  const networks = [
    ...EXAMPLES,
    ...ownSketches.value.map((own, index) => ({
      title: index === 0 ? 'Your network' : `Your network ${index + 1}`,
      sketch: own,
    })),
  ];
  return (
    <div class="toolbar">
      <Select
        label="Example"
        value={networks.findIndex((network) => isSameSketch(network.sketch, sketch))}
        choices={networks.map(({ title }, index) => [index, title] as const)}
        onChange={(index) => watch({ sketch: networks[index].sketch })}
      />
      <Select
        label="Rule"
        value={rule}
        choices={RULE_CHOICES}
        onChange={(rule) => watch({ rule })}
      />
      <div class="toolbar-rest">
        <Checkbox
          label="Heuristics"
          checked={heuristics}
          onChange={(heuristics) => watch({ heuristics })}
        />
        <button
          type="button"
          aria-expanded={editing.value}
          onClick={() => (editing.value = !editing.value)}
        >
          <Pencil />
          <span>
            Edit<span class="roomy"> network</span>
            {draft.value && !editing.value && <span class="hint"> (draft)</span>}
          </span>
        </button>
        <CopyLink />
      </div>
    </div>
  );
}
