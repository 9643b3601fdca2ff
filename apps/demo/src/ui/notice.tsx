import { Info, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

/** A message in a box. Screen readers announce an error at once. */
export function Notice(props: { error?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={props.error ? 'notice error' : 'notice'} role={props.error ? 'alert' : 'status'}>
      {props.error ? <TriangleAlert /> : <Info />}
      <div>{props.children}</div>
    </div>
  );
}
