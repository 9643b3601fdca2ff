import { add, type Amount } from '@preflow/core/internal';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatAmount } from '../../format.js';
import { Figure } from '../../ui/figure.js';

/** A headline figure. */
export interface Total {
  /** What it is. */
  title: string;
  /** Its value. */
  now: Amount;
  /** Its value without the user's changes, if there are any and it is known. */
  before?: Amount;
}

function Effect({ now, before }: Total): JSX.Element | null {
  if (before === undefined) return null;
  const rise = add(now, -before);
  if (Number(rise) === 0) return <strong>unmoved by your changes</strong>;
  const [way, gap] = rise > 0 ? ['up', rise] : ['down', -rise];
  return <strong>{`${way} ${formatAmount(gap)} from ${formatAmount(before)}`}</strong>;
}

/** The headline figures. Once they have scrolled away, a strip at the top of the screen has them. */
export function Totals({ totals, exact }: { totals: Total[]; exact: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [isAbove, setIsAbove] = useState(false);
  useEffect(() => {
    const check = (): void => setIsAbove((box.current?.getBoundingClientRect().top ?? 0) < 0);
    check();
    addEventListener('scroll', check);
    return () => removeEventListener('scroll', check);
  }, []);
  return (
    <div class="totals" ref={box}>
      {totals.map((total) => (
        <div key={total.title}>
          <p class="hint">{total.title}</p>
          <output aria-label={total.title}>
            <Figure amount={total.now} />
          </output>{' '}
          <Effect {...total} />
        </div>
      ))}
      {!exact && <p class="hint">Rounded, and right to nine digits.</p>}
      {isAbove && (
        <div class="totals-strip" aria-hidden="true">
          {totals.map((total) => (
            <span key={total.title}>
              {total.title} <b>{formatAmount(total.now)}</b> <Effect {...total} />
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
