// For a package that is built by itself: `pnpm --filter NAME build`.
import { compileKernels } from './kernels.js';

await compileKernels();
