import { useEffect } from 'preact/hooks';
import { isTyping } from '../ui/keys.js';
import { lastPosition, playing, position, seek, togglePlaying } from './store.js';

const ACTIONS = new Map<string, () => void>([
  [' ', togglePlaying],
  ['ArrowRight', () => seek(position.value + 1)],
  ['ArrowLeft', () => seek(position.value - 1)],
  ['Home', () => seek(0)],
  ['End', () => seek(lastPosition.value)],
]);

/** Whether the focused element has its own use for a key. A menu is left ↑ and ↓ to choose with. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  return key === ' ' && target.matches('select, button, summary, input:not([type=range])');
}

function onKeyDown(event: KeyboardEvent): void {
  const action = ACTIONS.get(event.key);
  if (
    !action ||
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    isTyping(event) ||
    isTaken(event)
  )
    return;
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
