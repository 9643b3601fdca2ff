import type { RuleName } from '@preflow/push-relabel';
import type { JSX } from 'preact';
import { RULE_CHOICES } from '../../rules.js';
import { Select } from '../../ui/controls.js';
import { apply, rule } from '../store.js';

function choose(chosen: RuleName): void {
  rule.value = chosen;
  void apply({ type: 'rule', rule: chosen });
}

/** The rule to solve by. Every rule gives the same value and cut. */
export function RuleMenu(): JSX.Element {
  return (
    <Select<RuleName>
      label="Rule"
      value={rule.value}
      choices={[['auto', 'Automatic'], ...RULE_CHOICES]}
      onChange={choose}
    />
  );
}
