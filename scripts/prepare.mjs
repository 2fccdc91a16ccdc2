// Lets npm install the repository itself from a git URL, by building both commands into dist/.
// pnpm runs this on every install of the workspace, where it has nothing to do.
import { execSync } from 'node:child_process';
import { basename } from 'node:path';

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  // The outer install's own settings would send the workspace's packages elsewhere, or leave some out.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|omit|production)$/i.test(name),
  );
  const options = { stdio: ['ignore', 2, 2], env: { ...Object.fromEntries(inherited), NODE_ENV: 'development' } };
  execSync('npm run -s setup', options);
}
