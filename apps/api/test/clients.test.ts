import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { json } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { compile, findTool, inRepository, startRedis, startWorker, timeless } from '../../../test/support/processes.js';
import { river, slowRiver, town } from '../../../test/support/systems.js';
import { createApp } from '../src/index.js';
import { serve } from './serve.js';

/** Reads a stream until it has said something, and gives all that it has said. */
function listen(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let heard = '';
  return async (pattern) => {
    while (!pattern.test(heard)) {
      const { value, done } = await reader.read();
      if (done) throw new Error(`the stream ended without ${pattern}: ${heard}`);
      heard += value;
    }
    return heard;
  };
}

describe('a client', async () => {
  const api = await serve(['--max-body', '1', '--max-queue', '4', '--concurrency', '1']);
  const system = river();
  const nested = (depth) =>
    `{"kind":"sweep","system":${JSON.stringify(system)},"vary":{"price":${'['.repeat(depth)}1${']'.repeat(depth)}}}`;

  test.each([
    [400, /nested over the limit of 32/, nested(5000)],
    [400, /nested over the limit of 32/, nested(40)],
    [400, /vary\.inflows\.to.*settled/, { kind: 'sweep', system, vary: { 'inflows.to': ['2005-12'] } }],
    [400, /vary\.inflows\.unit.*settled/, { kind: 'sweep', system, vary: { 'inflows.unit': ['m3/s'] } }],
    [400, /prise/, { kind: 'sweep', system, vary: { prise: [1, 2] } }],
    [400, /storages/, { kind: 'outlook', system, rule: 'minimum', month: 1, storages: { upper: 1 } }],
    [400, /rules\.reservoirs\.uper/, { kind: 'simulate', system, rules: { reservoirs: { uper: [{}] } } }],
    [422, /queue/, { kind: 'sweep', system, vary: { price: [1, 2, 3, 4, 5] } }],
  ])('is refused with %i: %s', async (status, detail, body) => {
    const response = await api.call('POST', '/v1/jobs', body);
    expect([response.status, response.headers.get('retry-after')]).toEqual([status, null]);
    expect((await response.json()).detail).toMatch(detail);
  });

  test('sees the 413 for a body that it is still sending', async () => {
    for (let k = 0; k < 5; k++) expect((await api.call('POST', '/v1/jobs', ' '.repeat(30 * 2 ** 20))).status).toBe(413);
  });

  test('may retry under an Idempotency-Key', async () => {
    const key = { 'idempotency-key': 'once' };
    expect(await api.submit({ kind: 'optimize', system }, key)).toBe(
      await api.submit({ kind: 'optimize', system }, key),
    );
    expect((await api.call('POST', '/v1/jobs', { kind: 'run', system }, key)).status).toBe(422);
  });

  test('hears a heartbeat while it waits, and is told not to reconnect at the end', async () => {
    const endless = { kind: 'optimize', system: slowRiver() };
    const [running, waiting] = [await api.submit(endless), await api.submit(endless)];
    const hears = listen(await api.call('GET', `${waiting}/events`));
    await hears(/^: heartbeat/m);
    for (const job of [waiting, running]) await api.call('DELETE', job);
    const last = (await hears(/"cancelled".*\nid: \w+\n/)).match(/(?<=^id: ).*/gm).at(-1);
    expect((await api.call('GET', `${waiting}/events`, undefined, { 'last-event-id': last })).status).toBe(204);
  });

  test('solves a basin, and looks ahead with its policy, as the command does', async () => {
    const basin = town();
    const job = await api.submit({ kind: 'run', system: basin });
    await api.reaches(job, 'done');
    const policy = await api.get(`${job}/policy`);
    const at = folderWith({ basin, policy });
    expect(timeless(await api.get(`${job}/result`))).toEqual(timeless(await json('run', at('basin'))));

    const ahead = await api.submit({ kind: 'outlook', system: basin, policy, month: 8, storages: { lake: 20 } });
    await api.reaches(ahead, 'done');
    expect(await api.get(`${ahead}/result`)).toEqual(
      await json('outlook', at('basin'), '--policy', at('policy'), '--month', 'aug', '--storage', 'lake=20'),
    );
    for (const done of [job, ahead]) expect(await (await api.call('GET', `${done}/report`)).text()).toContain('<svg');
  });

  test.each([
    ['rules', { curves: 1, folds: 2 }, ['--curves', '1', '--folds', '2']],
    ['yield', { demand: 'town', reliability: [0.9] }, ['--demand', 'town', '--reliability', '0.9']],
    ['simulate', { rules: { reservoirs: {} } }, ['--rule', 'demand']],
  ])('gets from %s what the command gives, and a report', async (kind, settings, flags) => {
    const job = await api.submit({ kind, system: town(), ...settings });
    await api.reaches(job, 'done');
    const printed = await json(kind, folderWith({ basin: town() })('basin'), ...flags);
    expect(timeless(await api.get(`${job}/result`))).toEqual(timeless(printed));
    expect(await (await api.call('GET', `${job}/report`)).text()).toContain('<svg');
  });

  test('can be generated, and knows the type of every answer', async () => {
    const at = folderWith({
      'openapi.json': await api.get('/openapi.json'),
      'client.mts': `
        import createClient from 'openapi-fetch';
        import type { paths } from './api.js';

        const client = createClient<paths>({ baseUrl: process.argv[2] });
        const system = {
          reservoirs: [{ id: 'lake', storage: { min: 0, max: 100 }, release: { max: '1 m3/s' } }],
          demands: [{ id: 'town', at: 'lake', target: '1 m3/s', penalty: 1 }],
          inflows: { start: '2001-01', unit: 'hm3', series: { lake: Array<number>(36).fill(5) } },
        };
        const { data: check } = await client.POST('/v1/check', { body: { system } });
        const months: number | undefined = check?.record.months;
        console.log(months);

        export async function later(id: string): Promise<number[]> {
          await client.POST('/v1/jobs', { body: { kind: 'outlook', system, rule: 'minimum', month: 1 } });
          const { data: result } = await client.GET('/v1/jobs/{id}/result', { params: { path: { id } } });
          const { data: advice } = await client.POST('/v1/release', { body: { job: id, month: 1 } });
          // @ts-expect-error there is no such key
          advice?.relases;
          return result && advice && 'simulation' in result ? [result.simulation.energy, advice.releases.lake] : [];
        }`,
    });
    symlinkSync(inRepository('test/client/node_modules'), at('node_modules'));
    const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });
    node(at('node_modules/openapi-typescript/bin/cli.js'), at('openapi.json'), '-o', at('api.d.ts'));
    expect(compile(at('client.mts'))).toBe('');
    expect(node(at('client.mjs'), api.base)).toMatch(/36/);
  });
});

test.skipIf(!findTool('redis-server'))('event streams outlast an outage of Redis', async () => {
  const redis = await startRedis();
  const api = await serve(['--redis', redis.url]);
  const job = await api.submit({ kind: 'optimize', system: river() });
  const early = listen(await api.call('GET', `${job}/events`));
  await early(/"queued"/);
  redis.signal('SIGSTOP');
  const during = await api.call('GET', `${job}/events`);
  redis.signal('SIGCONT');
  expect(during.status).toBe(200);
  await startWorker(redis.url);
  for (const hears of [early, listen(during)]) expect(await hears(/"done"/)).not.toMatch(/gone/);
});

test('HEAD on the events of a running job starts no timer, and a dropped upload is no fault of the server', async () => {
  const status = vi.fn(async () => ({ id: 'x', status: 'running' }));
  const onError = vi.fn();
  const app = createApp({ jobs: { status, async close() {} }, onError });
  const headers = { host: 'localhost', 'content-type': 'application/json' };
  const timers = vi.spyOn(globalThis, 'setInterval');
  expect((await app.request('/v1/jobs/x/events', { method: 'HEAD', headers })).status).toBe(200);
  expect([status.mock.calls.length, timers.mock.calls.length]).toEqual([1, 0]);
  timers.mockRestore();
  const body = new ReadableStream({ pull: (stream) => stream.error(new Error('aborted')) });
  expect((await app.request('/v1/jobs', { method: 'POST', headers, body, duplex: 'half' })).status).toBe(400);
  expect(onError).not.toHaveBeenCalled();
  await app.close();
});
