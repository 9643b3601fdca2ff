// npm runs `prepare`, and not `prepack`, to build a package that is installed from a git URL.
// pnpm runs `prepack` for that, and `prepare` after each install of the workspace, which stays quick.
import { runQuietly } from './shell.js';

const { env } = process;
const isFromGit = '_PACOTE_NO_PREPARE_' in env;

// npm would link the global package to its temporary clone, delete the clone, and report success.
if (isFromGit && env.npm_config_global === 'true' && env.npm_config_install_links !== 'true') {
  console.error('To install preflow globally from git, add --install-links to the command.');
  process.exit(1);
}

if (!env.npm_config_user_agent?.startsWith('pnpm/')) runQuietly('npm run prepack');
