import { setTimeout as sleep } from 'node:timers/promises';
import { perform } from '@tailrace/study';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  eventually,
  findTool,
  freePort,
  PASSWORD,
  startWorker as spawnWorker,
  startRedis,
} from '../../../test/support/processes.js';
import { lake, river, seasonal, slowRiver } from '../../../test/support/systems.js';
import { embeddedJobs, QueueFullError, QueueUnavailableError, redisJobs, startWorker, watch } from '../src/index.js';

const hasRedis = findTool('redis-server');
const QUICK = { kind: 'run', system: river() };
const ENDLESS = { kind: 'optimize', system: slowRiver() };

function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

async function end(jobs, { id }) {
  const seen = [];
  for await (const status of watch(jobs, id)) seen.push(status);
  return seen.at(-1);
}

const reaches = (jobs, { id }, status) => eventually(async () => expect((await jobs.status(id)).status).toBe(status));
const timeless = (value) => JSON.parse(JSON.stringify(value, (key, inner) => (key === 'seconds' ? undefined : inner)));

const BACK_ENDS = {
  embedded: async ({ limits, ...work } = {}) => closing(embeddedJobs({ limits, concurrency: 1, ...work })),
  async redis({ limits, ...work } = {}) {
    const { url } = await startRedis();
    closing(await startWorker(url, { concurrency: 1, ...work }));
    return closing(await redisJobs(url, { limits }));
  },
};

for (const [name, open] of Object.entries(BACK_ENDS)) {
  describe.skipIf(name === 'redis' && !hasRedis)(`jobs (${name})`, () => {
    test('give what the study gives', async () => {
      const jobs = await open({ concurrency: 2 });
      for (const request of [QUICK, { kind: 'sweep', system: river(), vary: { price: [1, -1, 2] } }]) {
        const job = await jobs.submit(request);
        expect(job).toMatchObject({ id: expect.stringMatching(/^[0-9a-f]{32}$/), status: 'queued' });
        expect(await end(jobs, job)).toMatchObject({ status: 'done', progress: { fraction: 1 }, error: null });
        const { summary, policy } = await perform(request);
        expect(timeless(JSON.parse(await jobs.output(job.id, 'summary')))).toEqual(timeless(summary));
        expect(timeless(JSON.parse((await jobs.output(job.id, 'policy')) ?? 'null'))).toEqual(timeless(policy ?? null));
      }
      expect([await jobs.status('0'.repeat(32)), await jobs.cancel('*')]).toEqual([undefined, undefined]);
    });

    test('report progress, and a cancelled one frees the processor', async () => {
      const jobs = await open();
      const [running, waiting] = [await jobs.submit(ENDLESS), await jobs.submit(ENDLESS)];
      await eventually(async () => expect((await jobs.status(running.id)).progress.iteration).toBeGreaterThan(1));
      for (const { id } of [waiting, running]) expect((await jobs.cancel(id)).status).toBe('cancelled');
      // With one task at a time, the next can finish only if both have really stopped.
      expect((await end(jobs, await jobs.submit(QUICK))).status).toBe('done');
      const before = process.cpuUsage();
      await sleep(500);
      expect(process.cpuUsage(before).user).toBeLessThan(250_000);
      expect(await jobs.output(running.id, 'summary')).toBeUndefined();
    });

    test('fail alone: on bad input, out of time, and out of memory', async () => {
      const errors = [];
      const jobs = await open({ limits: { seconds: 5 }, heap: 40, onError: (error) => errors.push(error.code) });
      // Its policy has millions of entries.
      const greedy = {
        reservoirs: [lake('a', { release: { max: '0.01 hm3/month' } })],
        inflows: { start: '2001-01', unit: 'hm3', series: { a: seasonal(1, 0.01) } },
        optimization: { grid: { step: 0.0004 }, stop: { maxIterations: 1 } },
      };
      const failure = async (request) => (await end(jobs, await jobs.submit(request))).error;
      expect(await failure({ kind: 'run', system: river({ price: -1 }) })).toMatch(/^price: found -1/);
      expect(await failure(ENDLESS)).toMatch(/over the limit of 5 s/);
      expect(await failure({ kind: 'optimize', system: greedy })).toMatch(/ran out of memory/);
      expect(await failure(QUICK)).toBeNull();
      expect(errors).toEqual(['ERR_WORKER_OUT_OF_MEMORY']);
    });

    test('are refused past the length of the queue, even when they come together', async () => {
      const jobs = await open({ limits: { queue: 2 } });
      await reaches(jobs, await jobs.submit(ENDLESS), 'running');
      const tries = await Promise.allSettled([1, 2, 3, 4].map(() => jobs.submit(QUICK)));
      expect(tries.map(({ reason }) => reason instanceof QueueFullError)).toEqual([false, false, true, true]);
      await jobs.cancel(tries[0].value.id);
      expect((await jobs.submit(QUICK)).status).toBe('queued');
    });

    test('are kept up to a count, and for a time', async () => {
      const jobs = await open({ limits: { results: 1, resultSeconds: 3 } });
      const first = await end(jobs, await jobs.submit(QUICK));
      const second = await end(jobs, await jobs.submit(QUICK));
      expect([await jobs.status(first.id), second.status]).toEqual([undefined, 'done']);
      await eventually(async () => expect(await jobs.status(second.id)).toBeUndefined());
    });
  });
}

describe.skipIf(!hasRedis)('Redis', () => {
  test('a queue without workers says so, and a worker that stops hands its job on', async () => {
    const { url } = await startRedis();
    const jobs = closing(await redisJobs(url));
    const job = await jobs.submit({ kind: 'optimize', system: slowRiver(60) });
    expect(await jobs.status(job.id)).toMatchObject({ status: 'queued', progress: { task: 'Waiting for a worker' } });
    const first = await spawnWorker(url, '--lock-seconds', '600');
    await reaches(jobs, job, 'running');
    expect(await first.stop()).toBe(0);
    await spawnWorker(url);
    expect((await end(jobs, job)).status).toBe('done');
  });

  test('a job that outlives three killed workers fails, and no longer takes workers down', async () => {
    const { url } = await startRedis();
    const jobs = closing(await redisJobs(url));
    const job = await jobs.submit(ENDLESS);
    for (let deaths = 0; deaths < 3; deaths++) {
      const before = JSON.stringify((await jobs.status(job.id)).progress.iteration);
      const worker = await spawnWorker(url, '--lock-seconds', '1');
      await eventually(async () =>
        expect(JSON.stringify((await jobs.status(job.id)).progress.iteration)).not.toBe(before),
      );
      await worker.stop('SIGKILL');
    }
    await spawnWorker(url, '--lock-seconds', '1');
    expect(await end(jobs, job)).toMatchObject({ status: 'failed', error: expect.stringContaining('3 workers died') });
  });

  test('trouble with it is told without the password, and passes when it is back', async () => {
    const refusal = (promise) =>
      promise.then(
        () => 'accepted',
        (error) => error instanceof QueueUnavailableError && error.message,
      );
    const redis = await startRedis();
    const jobs = closing(await redisJobs(redis.url));
    await spawnWorker(redis.url);
    const messages = [
      await refusal(redisJobs(`redis://:${PASSWORD}@127.0.0.1:${await freePort()}`)),
      await refusal(startWorker(redis.url.replace(PASSWORD, `${PASSWORD}!`))),
      await refusal(redisJobs(`${PASSWORD}@localhost`)),
      await redis.stop().then(() => refusal(jobs.submit(QUICK))),
    ];
    expect(messages).toEqual(
      [/ECONNREFUSED/, /password is wrong/, /not a Redis URL/, /cannot be used/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    expect(messages.join()).not.toContain(PASSWORD);
    await startRedis(redis.port);
    expect((await end(jobs, await eventually(() => jobs.submit(QUICK)))).status).toBe('done');
  });
});
