import { expose } from 'comlink';
import { Stopwatch } from './stopwatch.js';

expose(new Stopwatch());
