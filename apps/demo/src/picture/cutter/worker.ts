import { expose } from 'comlink';
import { Cutter, type Learned } from './cutter.js';
import type { Stroke } from './strokes.js';
import type { Pixels } from './ties.js';

let cutter: Cutter | undefined;

/** It outlasts a picture, which Undo may bring back. */
const learned: Learned = new Map();

/** The worker holds one picture at a time, and so keeps its compiled code from one to the next. */
const api = {
  open: (pixels: Pixels): void => void (cutter = new Cutter(pixels, learned)),
  cut: (strokes: Stroke[], smoothness: number): ReturnType<Cutter['cut']> =>
    cutter?.cut(strokes, smoothness),
};

/** What the page can ask of the worker. */
export type CutterApi = typeof api;

expose(api);
