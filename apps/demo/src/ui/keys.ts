import { useEffect } from 'preact/hooks';

/** Whether an event comes from a box of text, which has its own use for keys and for pasting. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches('textarea, input[type=text]');
}

/** Makes Ctrl+Z and ⌘Z undo, while the calling component is on screen. */
export function useUndoKey(undo: () => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isUndo = event.key === 'z' && !event.shiftKey && (event.ctrlKey || event.metaKey);
      if (!isUndo || isTyping(event)) return;
      event.preventDefault();
      undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [undo]);
}
