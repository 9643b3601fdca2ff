import type { RuleName } from '@preflow/push-relabel';
import { inNode } from '../measure/entrants.js';
import type { Entrant } from '../measure/race.js';
import type { Settings } from '../settings.js';

/** An entrant for each rule that `--rules` or the section chose, and for the tree rule one per forest. */
export function ruleEntrants(
  file: string,
  settings: Settings,
  rules: readonly RuleName[],
): Entrant[] {
  return (settings.rules ?? rules).flatMap((rule) =>
    rule === 'dynamic-tree'
      ? settings.forests.map((forest) =>
          inNode(`${rule}, ${forest}`, 'solve', { file, rule, forest }),
        )
      : [inNode(rule, 'solve', { file, rule })],
  );
}
