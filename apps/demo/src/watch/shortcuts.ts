import { useEffect } from 'preact/hooks';
import { lastPosition, playing, position, seek, togglePlaying } from './store.js';

const ACTIONS = new Map<string, () => void>([
  [' ', togglePlaying],
  ['ArrowRight', () => seek(position.value + 1)],
  ['ArrowLeft', () => seek(position.value - 1)],
  ['Home', () => seek(0)],
  ['End', () => seek(lastPosition.value)],
]);

/** Whether the focused element has its own use for a key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const takers = key === ' ' ? 'button, summary, input:not([type=range])' : '.stage-scroll';
  return target.matches(`select, textarea, input[type=text], ${takers}`);
}

function onKeyDown(event: KeyboardEvent): void {
  const action = ACTIONS.get(event.key);
  if (!action || event.altKey || event.ctrlKey || event.metaKey || isTaken(event)) return;
  event.preventDefault();
  action();
}

/** Steers the run by keyboard while the view is on screen, and pauses it on leaving. */
export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('keydown', onKeyDown);
      playing.value = false;
    };
  }, []);
}
