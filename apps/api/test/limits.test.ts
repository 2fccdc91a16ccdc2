import { QueueFullError } from '@tailrace/jobs';
import { TooLargeError } from '@tailrace/study';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findTool, startRedis, startWorker } from '../../../test/support/processes.js';
import { crowdedTown, river, slowRiver, town } from '../../../test/support/systems.js';
import { ErrandPool } from '../src/errands.js';
import { serve } from './serve.js';

const answer = async (response) => [response.status, (await response.json()).detail];

describe('with a limit on memory', async () => {
  const api = await serve(['--max-memory', '400']);

  test.each([
    { kind: 'simulate', rule: 'minimum' },
    { kind: 'evaluate' },
    { kind: 'rules' },
    { kind: 'yield', demand: 'user0' },
  ])('$kind is refused before it is queued', async (request) => {
    const [status, detail] = await answer(await api.call('POST', '/v1/jobs', { ...request, system: crowdedTown() }));
    expect([status, detail]).toEqual([422, expect.stringMatching(/over the limit of 400 MB/)]);
    expect(detail).not.toMatch(/grid/);
  });

  test('a policy or a forecast beyond a solver is bad input', async () => {
    const job = await api.submit({ kind: 'optimize', system: town() });
    await api.reaches(job, 'done');
    const policy = await api.get(`${job}/policy`);
    const ask = async (more) =>
      answer(await api.call('POST', '/v1/release', { policy, month: 1, storages: { lake: 50 }, ...more }));
    expect(await ask({ forecast: { lake: 1e25 } })).toEqual([400, expect.stringMatching(/forecast\.lake/)]);
    policy.months[0].classes[0].cuts = Array(300_000).fill([1, 1]);
    expect(await ask()).toEqual([400, expect.stringMatching(/cuts.*at most 1000/s)]);
  });
});

test('a request that ran out of time may be tried again, if it spent that time waiting', async () => {
  const errands = new ErrandPool(() => {}, 0.001);
  onTestFinished(() => errands.close());
  const body = JSON.stringify({ system: crowdedTown() });
  const ends = await Promise.allSettled([1, 2, 3].map(() => errands.run('check', { body, limits: {} })));
  expect(ends.map(({ reason }) => reason?.constructor)).toEqual([TooLargeError, TooLargeError, QueueFullError]);
});

test.skipIf(!findTool('redis-server'))(
  'while Redis is full, that is said and logged, and a cancel gets through',
  async () => {
    const redis = await startRedis();
    const api = await serve(['--redis', redis.url]);
    await startWorker(redis.url, '--concurrency', '1');
    const endless = { kind: 'optimize', system: slowRiver() };
    const [running, waiting] = [await api.submit(endless), await api.submit(endless)];
    await api.reaches(running, 'running');
    redis.command('config', 'set', 'maxmemory', 1);

    const refused = await api.call('POST', '/v1/jobs', { kind: 'run', system: river() });
    expect(await answer(refused)).toEqual([503, expect.stringMatching(/is full/)]);
    await api.prints(/it is full/);
    for (const job of [waiting, running])
      expect((await (await api.call('DELETE', job)).json()).status).toBe('cancelled');

    // The only worker is free again.
    redis.command('config', 'set', 'maxmemory', 0);
    await api.reaches(await api.submit({ kind: 'run', system: river() }), 'done');
  },
);
