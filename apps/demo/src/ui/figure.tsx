import type { Amount } from '@preflow/core';
import type { JSX } from 'preact';
import { formatAmount } from '../format.js';

/** An amount with all its digits. One too long for its line breaks between groups of them. */
export function Figure({ amount }: { amount: Amount }): JSX.Element {
  const groups = formatAmount(amount).split(/(?<=,)/);
  // A break is offered only from the billions up, so that a table never folds a short figure.
  return <>{groups.length <= 3 ? groups : groups.flatMap((group) => [group, <wbr />])}</>;
}
