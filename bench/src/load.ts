// A bounded load on a server of its own, on loopback. It fails if a job is lost, or if the queue limit never answers.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { cascade } from './rivers.js';

const CLIENTS = 20;
const JOBS_EACH = 10;
const ROUNDS = 5;
const FLAGS = ['--port', '0', '--max-queue', '8', '--max-results', '50'];
const deadline = AbortSignal.timeout(300_000);

const command = fileURLToPath(new URL('../../apps/api/bin/tailrace-api.js', import.meta.url));
const server = spawn(process.execPath, [command, ...FLAGS], { stdio: ['ignore', 'pipe', 'inherit'] });
process.on('exit', () => server.kill());
const [base] = /http:\S+/.exec((await once(server.stdout, 'data', { signal: deadline }))[0]) ?? [];

const body = JSON.stringify({ kind: 'run', system: cascade(2, 500, 30) });
const megabytes = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024;

interface Tally {
  done: number;
  refused: number;
  /** Milliseconds. */
  health: number[];
}

async function submit(tally: Tally): Promise<string> {
  for (;;) {
    deadline.throwIfAborted();
    const response = await fetch(`${base}/v1/jobs`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const answer = await response.text();
    if (response.status === 202) return `${base}${response.headers.get('location')}`;
    assert.equal(response.status, 429, answer);
    tally.refused++;
    await sleep(250);
  }
}

async function client(tally: Tally): Promise<void> {
  for (let k = 0; k < JOBS_EACH; k++) {
    const job = await submit(tally);
    const asked = performance.now();
    await (await fetch(`${base}/health`)).text();
    tally.health.push(performance.now() - asked);
    await (await fetch(`${job}/events`)).text();
    if (/"converged":true/.test(await (await fetch(`${job}/result`)).text())) tally.done++;
  }
}

console.log('| Round | Jobs done | Answers of 429 | Time (s) | Health check, median (ms) | Memory after (MB) |');
console.log(`|${' ---: |'.repeat(6)}`);
let refused = 0;
for (let round = 1; round <= ROUNDS; round++) {
  const [tally, started]: [Tally, number] = [{ done: 0, refused: 0, health: [] }, performance.now()];
  await Promise.all(Array.from({ length: CLIENTS }, () => client(tally)));
  const median = tally.health.sort((a, b) => a - b)[tally.health.length >> 1];
  const seconds = (performance.now() - started) / 1000;
  console.log(
    `| ${[round, tally.done, tally.refused, seconds.toFixed(1), median.toFixed(0), megabytes().toFixed(0)].join(' | ')} |`,
  );
  assert.equal(tally.done, CLIENTS * JOBS_EACH, 'jobs were lost');
  refused += tally.refused;
}
assert.ok(refused > 0, 'the queue limit never answered');
server.kill();
