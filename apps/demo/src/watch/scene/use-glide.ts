import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reducedMotion } from '../../ui/media.js';
import { blend, type Scene } from './scene.js';

const GLIDE_MS = 320;

/** The scene to draw now: it glides to `target`, or jumps there under reduced motion. */
export function useGlide(target: Scene): Scene {
  const [shown, setShown] = useState(target);
  const latest = useRef(shown);
  latest.current = shown;
  useLayoutEffect(() => {
    const from = latest.current;
    if (from === target) return undefined;
    const start = performance.now();
    let request = requestAnimationFrame(function advance() {
      const time = reducedMotion.value ? 1 : (performance.now() - start) / GLIDE_MS;
      setShown(time >= 1 ? target : blend(from, target, 1 - (1 - time) ** 3));
      if (time < 1) request = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(request);
  }, [target]);
  return reducedMotion.value ? target : shown;
}
