import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const CLI = inRepository('apps/cli/bin/tailrace.js');
/** As the repository's own package has it, which starts in a third of the time. `test:installs` runs that of apps/api too. */
export const API = inRepository('dist/tailrace-api.js');

const started = [];
export function killStarted() {
  for (const child of started.splice(0)) child.kill('SIGKILL');
}

export const eventually = (check) => vi.waitFor(check, { timeout: 180_000, interval: 25 });

/** A process that runs beside the test, and is killed at the end of the file. */
export function start(command, args, env = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  started.push(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  return {
    ended,
    output: () => output,
    prints: (pattern) =>
      eventually(() => pattern.exec(output) ?? Promise.reject(new Error(`no ${pattern} in: ${output}`))),
    signal: (name) => child.kill(name),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Runs a script that may call `tailrace`, up to its first failure. */
export function shell(script, cwd) {
  const prelude = `tailrace() { "${process.execPath}" "${CLI}" "$@"; }`;
  return spawnSync('bash', ['-euo', 'pipefail', '-c', `${prelude}\n${script}`], { cwd, encoding: 'utf8' });
}

/** Where a program is on the PATH. CI sets TAILRACE_REQUIRE_TOOLS, so that no test is skipped there. */
export function findTool(...names) {
  const found = names.map((name) => spawnSync('which', [name], { encoding: 'utf8' }).stdout?.trim()).find(Boolean);
  if (!found && process.env.TAILRACE_REQUIRE_TOOLS) throw new Error(`${names[0]} is required, and is not on the PATH`);
  if (!found) console.warn(`${names[0]} is not installed, so the tests that need it are skipped.`);
  return found;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const PASSWORD = 'not-for-logs';

export async function startRedis(port = undefined) {
  const at = port ?? (await freePort());
  const settings = ['--bind', '127.0.0.1', '--port', at, '--save', '', '--dir', tmpdir(), '--requirepass', PASSWORD];
  const redis = start('redis-server', settings.map(String));
  await redis.prints(/Ready to accept/);
  const command = (...words) =>
    spawnSync('redis-cli', ['-p', at, '-a', PASSWORD, '--no-auth-warning', ...words].map(String), { encoding: 'utf8' })
      .stdout;
  return { ...redis, command, port: at, url: `redis://:${PASSWORD}@127.0.0.1:${at}` };
}

async function workerWith(env, url, flags) {
  const worker = start(process.execPath, [CLI, 'worker', '--redis', url, '--lock-seconds', '2', ...flags], env);
  await worker.prints(/working for/);
  return worker;
}

export const startWorker = (url, ...flags) => workerWith({}, url, flags);
/** Its jobs take ten times as long, and leave the cores to other tests. */
export const startDozingWorker = (url, ...flags) => workerWith({ DOZING_JOBS: '1' }, url, flags);

/** Compiles strict TypeScript files where they lie, and gives the compiler's complaints. */
export function compile(...files) {
  const flags = '--strict --skipLibCheck --module nodenext --target es2023 --types node --typeRoots'.split(' ');
  const args = [
    inRepository('node_modules/typescript/bin/tsc'),
    ...flags,
    inRepository('node_modules/@types'),
    ...files,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: tmpdir(), encoding: 'utf8' });
  return stdout + stderr;
}

/** A result without the figures that differ from run to run. */
export const timeless = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (key === 'seconds' ? undefined : inner)));
