import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../../ui/controls.js';
import { lastPosition, playing, position, seek, speed, togglePlaying } from '../store.js';

const SPEEDS = [0.5, 1, 2, 4];

/** Play, pause, step and scrub. */
export function Transport(): JSX.Element {
  const [at, last] = [position.value, lastPosition.value];
  return (
    <div class="transport" role="group" aria-label="Playback">
      <IconButton label="First step" icon={ChevronFirst} spent={at === 0} onClick={() => seek(0)} />
      <IconButton
        label="Previous step"
        icon={ChevronLeft}
        spent={at === 0}
        onClick={() => seek(position.value - 1)}
      />
      <button type="button" class="primary play" onClick={togglePlaying}>
        {playing.value ? <Pause /> : <Play />}
        {playing.value ? 'Pause' : 'Play'}
      </button>
      <IconButton
        label="Next step"
        icon={ChevronRight}
        spent={at === last}
        onClick={() => seek(position.value + 1)}
      />
      <IconButton
        label="Last step"
        icon={ChevronLast}
        spent={at === last}
        onClick={() => seek(last)}
      />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${at} of ${last}`}
        max={last}
        value={at}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <span class="step-count">
        {at} / {last}
      </span>
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={(event) => (speed.value = Number(event.currentTarget.value))}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {factor}×
          </option>
        ))}
      </select>
    </div>
  );
}
