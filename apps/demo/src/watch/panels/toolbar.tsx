import { Check, Link, Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { RULE_CHOICES } from '../../rules.js';
import { Checkbox, Select } from '../../ui/controls.js';
import { exampleOf, EXAMPLES } from '../model/examples.js';
import { link, recording, watch } from '../store.js';

const OWN_NETWORK = -1;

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
export function Toolbar(props: { editing: boolean; onEdit: () => void }): JSX.Element {
  const { sketch, rule, heuristics } = recording.value;
  const example = exampleOf(sketch);
  const examples = EXAMPLES.map(({ title }, index) => [index, title] as const);
  return (
    <div class="toolbar">
      <Select
        label="Example"
        value={example ? EXAMPLES.indexOf(example) : OWN_NETWORK}
        choices={example ? examples : [...examples, [OWN_NETWORK, 'Your network']]}
        onChange={(index) => watch({ sketch: EXAMPLES[index].sketch })}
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
        <button type="button" aria-expanded={props.editing} onClick={props.onEdit}>
          <Pencil />
          <span>
            Edit<span class="roomy"> network</span>
          </span>
        </button>
        <CopyLink />
      </div>
    </div>
  );
}
