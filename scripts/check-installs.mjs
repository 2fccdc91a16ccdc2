// Installs what would be published, outside the checkout, and uses it. Run it with `npm run test:installs`.
// The install from git takes the last commit, not the working tree.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'tailrace-installs-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// A user's shell has neither the workspace's tools on its PATH nor pnpm's settings in its environment.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH)/.test(name)));
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');

function run(cwd, command, args, options = { env }) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 900_000, ...options });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error.stdout}${error.stderr}`);
  }
}

function pack(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const tarball = join(scratch, `${folder.replace('/', '-')}.tgz`);
  run(folder, 'pnpm', ['pack', '--out', tarball], {});
  run('.', 'publint', [tarball, '--strict'], {});
  const files = run('.', 'tar', ['-tzf', tarball]);
  assert.doesNotMatch(files, /\.test\.|\/test\//, `${manifest.name} holds tests`);
  for (const file of ['README.md', 'LICENSE'])
    assert.ok(files.includes(`package/${file}`), `${manifest.name} lacks ${file}`);
  return { ...manifest, folder, tarball };
}

function install(name, specs, overrides = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, overrides }));
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs]);
  return folder;
}

async function useApi(folder, system) {
  const server = spawn(join(folder, 'node_modules/.bin/tailrace-api'), ['--port', '0'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const base = /http:\S+/.exec(line)[0];
    const post = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: `{"kind":"run","system":${system}}`,
    };
    const job = base + (await fetch(`${base}/v1/jobs`, post)).headers.get('location');
    assert.match(await (await fetch(`${job}/events`)).text(), /"done"/);
    assert.match(await (await fetch(`${job}/report`)).text(), /<svg/);
  } finally {
    server.kill();
  }
}

async function useCommands(folder) {
  const tailrace = (line) => run(folder, join(folder, 'node_modules/.bin/tailrace'), line.split(' '));
  tailrace('init river');
  // Long enough that a helper thread which cannot start would be noticed.
  const { optimization } = JSON.parse(
    tailrace('run river/system.yaml --out out --threads 2 --set optimization.grid.step=100 --json'),
  );
  assert.ok(optimization.converged && Math.abs(optimization.value / 11_700 - 1) < 0.01);
  assert.match(readFileSync(join(folder, 'out/report.html'), 'utf8'), /<svg/);
  assert.ok(JSON.parse(tailrace('sweep river/system.yaml --vary inflows.scale=1 --json')).runs[0].simulation);
  await useApi(folder, tailrace('bundle river/system.yaml'));
  tailrace('workbench river/system.yaml --out page.html');
  assert.match(readFileSync(join(folder, 'page.html'), 'utf8'), /id="project">UEsD/);

  // HiGHS's WebAssembly must be found from the main thread and from the helpers.
  tailrace('init basin --example ten-dams');
  const bySddp = JSON.parse(tailrace('run basin/system.yaml --threads 2 --json')).optimization;
  assert.ok(bySddp.method === 'sddp' && bySddp.converged);
  tailrace('init town --example town-supply');
  await useApi(folder, tailrace('bundle town/system.yaml'));
}

function useLibrary({ name, folder, tarball }, all) {
  const others = all.filter((other) => other.name !== name).map((other) => [other.name, `file:${other.tarball}`]);
  const consumer = install(folder.replace('/', '-'), [tarball], Object.fromEntries(others));
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(folder, 'README.md'), 'utf8'));
  writeFileSync(join(consumer, 'example.mjs'), example);
  assert.notEqual(run(consumer, process.execPath, ['example.mjs']).trim(), '', `the example of ${name} prints nothing`);

  writeFileSync(join(consumer, 'example.mts'), example);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', noEmit: true, types: [] };
  writeFileSync(join(consumer, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['example.mts'] }));
  run('.', 'tsc', ['--project', consumer], {});
}

async function step(name, work) {
  await work();
  console.log(`ok  ${name}`);
}

const folders = ['packages', 'apps'].flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`));
const isPublished = (manifest) => existsSync(manifest) && !JSON.parse(readFileSync(manifest, 'utf8')).private;
const all = folders.filter((folder) => isPublished(join(folder, 'package.json'))).map(pack);
await step('the tarballs together', () =>
  useCommands(
    install(
      'together',
      all.map(({ tarball }) => tarball),
    ),
  ),
);
for (const library of all.filter(({ exports }) => exports))
  await step(`${library.name} alone`, () => useLibrary(library, all));
await step('the repository, from git', () => useCommands(install('from-git', [`git+${pathToFileURL(resolve('.'))}`])));
