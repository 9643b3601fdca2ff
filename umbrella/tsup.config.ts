import { defineConfig } from 'tsup';
import shared from '../config/tsup.js';

export default defineConfig({ ...shared, entry: ['umbrella/index.ts'], external: [/^@preflow\//] });
