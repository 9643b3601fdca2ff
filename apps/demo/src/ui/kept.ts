import { type Signal, signal } from '@preact/signals';

/** A signal for each owner, which lasts as long as the owner does, on screen or off. */
export function keptFor<Owner extends object, T>(
  initial: (owner: Owner) => T,
): (owner: Owner) => Signal<T> {
  const signals = new WeakMap<Owner, Signal<T>>();
  return (owner) => {
    const kept = signals.get(owner) ?? signal(initial(owner));
    signals.set(owner, kept);
    return kept;
  };
}
