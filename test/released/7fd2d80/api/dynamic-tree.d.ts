import { DynamicForest } from './core.js';

declare function naiveForest(nodeCount: number): DynamicForest;

declare function splayForest(nodeCount: number): DynamicForest;

export { DynamicForest, ForestFactory } from './core.js';

export { naiveForest, splayForest };
