import { Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { formatAmount } from '../../format.js';
import { IconButton } from '../../ui/controls.js';
import type { Report, Role } from '../workbench/report.js';
import { adding, apply, choose, joins } from '../store.js';
import { NodeSearch } from './node-search.js';

const LABELS = { source: 'Source', sink: 'Sink' };

/** The sources, or the sinks. A node that is chosen replaces a lone one, and joins several. */
export function Terminals({ role, report }: { role: Role; report: Report }): JSX.Element {
  const { names, count } = report.terminals[role];
  const box = useRef<HTMLDivElement>(null);
  const isList = joins(role, report);

  async function drop(name: string): Promise<void> {
    await apply({ type: 'drop terminal', role, name });
    adding.value = undefined;
  }

  function askForMore(): void {
    adding.value = role;
    box.current?.querySelector('input')?.focus();
  }

  return (
    <div
      class="terminals"
      ref={box}
      onKeyDown={({ key }) => key === 'Escape' && (adding.value = undefined)}
    >
      <NodeSearch
        label={LABELS[role]}
        chosen={isList ? undefined : names.at(0)}
        placeholder={isList ? `Add a ${role}` : 'Find a node'}
        onChoose={(name) => void choose(role, name, report)}
      />
      {count === 1 && !isList && (
        <IconButton label={`Add a ${role}`} icon={Plus} onClick={askForMore} />
      )}
      {isList && (
        <ul class="chips" aria-label={`The ${role}s`}>
          {names.map((name) => (
            <li key={name}>
              <bdi>{name}</bdi>
              <IconButton label={`Remove ${name}`} icon={X} onClick={() => void drop(name)} />
            </li>
          ))}
          {count > names.length && <li>and {formatAmount(count - names.length)} more</li>}
        </ul>
      )}
    </div>
  );
}
