// npm runs `prepare`, and not `prepack`, to build a package that is installed from a git URL.
// pnpm runs `prepack` for that, and `prepare` after each install of the workspace, which stays quick.
import { runQuietly } from './shell.js';

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) runQuietly('npm run prepack');
