// Bundles commands for a quick start: Node takes a quarter of a second to load the few hundred files they are made of.
// Usage: node bundle.mjs cli [api], from the package whose dist/ is to hold them. Its `imports` must name the threads.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const THREADS = {
  'kernel-thread': 'packages/sdp/dist/fast/thread.js',
  'study-thread': 'packages/study/dist/helper/thread.js',
  'job-thread': 'packages/jobs/dist/thread.js',
};
const COMMANDS = {
  cli: { tailrace: 'apps/cli/src/main.ts' },
  api: { 'tailrace-api': 'apps/api/src/main.ts', 'api-thread': 'apps/api/src/thread.ts' },
};

const entries = Object.assign({}, THREADS, ...process.argv.slice(2).map((name) => COMMANDS[name]));
rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: Object.entries(entries).map(([out, path]) => ({ out, in: inRepository(path) })),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  metafile: true,
  // Quicker to parse. Names are kept, for stack traces.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  // These load files of their own at run time.
  external: ['piscina', 'bullmq', 'ioredis'],
  // Bundled CommonJS libraries call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});

writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licencesOf(metafile));
// `tailrace init` hands out the repository's own examples, so that the two cannot drift apart.
cpSync(inRepository('examples'), 'dist/examples', { recursive: true });
if (entries.tailrace) cpSync(inRepository('apps/workbench/dist/workbench.html'), 'dist/workbench.html');
