import { Info, TriangleAlert, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from './controls.js';

interface NoticeProps {
  error?: boolean;
  /** Gives the box a button that closes it. */
  onDismiss?: () => void;
  children: ComponentChildren;
}

/** A message in a box. Screen readers announce an error at once. */
export function Notice(props: NoticeProps): JSX.Element {
  return (
    <div class={props.error ? 'notice error' : 'notice'} role={props.error ? 'alert' : 'status'}>
      {props.error ? <TriangleAlert /> : <Info />}
      <div>{props.children}</div>
      {props.onDismiss && <IconButton label="Dismiss" icon={X} onClick={props.onDismiss} />}
    </div>
  );
}
