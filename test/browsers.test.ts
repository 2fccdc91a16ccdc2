import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inRepository } from './support/processes.js';

// `jobs` is for servers.
const ENTRIES = [
  'model',
  'hydrology',
  'lp',
  'sdp',
  'sddp',
  'sim',
  'io',
  'study',
  'study/any',
  'study/workers',
  'report',
];

async function bundle(entry, platform) {
  const { metafile } = await build({
    stdin: {
      contents: `export * from '@tailrace/${entry}';`,
      resolveDir: inRepository(`packages/${entry.split('/')[0]}`),
    },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform,
    external: ['node:*'],
    logLevel: 'silent',
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  const ours = Object.keys(metafile.inputs).filter((path) => !path.includes('node_modules'));
  return { ofNode: imported.filter((path) => path.startsWith('node:')), ours };
}

test.each(ENTRIES)('@tailrace/%s bundles for a browser, with nothing of Node', async (entry) => {
  const { ofNode, ours } = await bundle(entry, 'browser');
  expect(ofNode).toEqual([]);
  const usingGlobals = ours.filter(
    (path) => path !== '<stdin>' && /\b(Buffer\.|process\.|setImmediate\()/.test(readFileSync(path, 'utf8')),
  );
  expect(usingGlobals).toEqual([]);
});

test('for Node, the same entry reads the disk', async () => {
  expect((await bundle('io', 'node')).ofNode).toContain('node:fs/promises');
});
