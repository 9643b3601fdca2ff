import { Info, TriangleAlert, Undo2, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from './controls.js';

interface NoticeProps {
  error?: boolean;
  /** Lays the box over the foot of the screen, so that its coming moves nothing. */
  floating?: boolean;
  /** Gives the box a button that takes back what it tells of. */
  onUndo?: () => void;
  /** Gives the box a button that closes it. */
  onDismiss?: () => void;
  children: ComponentChildren;
}

/** A message in a box. Screen readers announce an error at once. */
export function Notice(props: NoticeProps): JSX.Element {
  const classes = ['notice', props.error && 'error', props.floating && 'floating'];
  return (
    <div class={classes.filter(Boolean).join(' ')} role={props.error ? 'alert' : 'status'}>
      {props.error ? <TriangleAlert /> : <Info />}
      <div>{props.children}</div>
      {props.onUndo && (
        <button type="button" onClick={props.onUndo}>
          <Undo2 />
          Undo
        </button>
      )}
      {props.onDismiss && <IconButton label="Dismiss" icon={X} onClick={props.onDismiss} />}
    </div>
  );
}
