import { type ReadonlySignal, signal } from '@preact/signals';

function follow(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => (matches.value = list.matches));
  return matches;
}

/** Whether the user has asked for less motion. */
export const reducedMotion = follow('(prefers-reduced-motion: reduce)');

/** Whether the page is in its dark colours. */
export const darkScheme = follow('(prefers-color-scheme: dark)');

/** Whether the user points mainly with a finger. */
export const touchScreen = follow('(pointer: coarse)');

/** Whether the style sheets set cards side by side. */
export const wideScreen = follow('(min-width: 941px)');
