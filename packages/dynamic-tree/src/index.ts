export type { DynamicForest, ForestFactory } from '@preflow/core';
export { naiveForest } from './naive-forest.js';
export { splayForest } from './splay-forest.js';
