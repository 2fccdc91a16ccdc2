import { setTimeout as sleep } from 'node:timers/promises';
import { perform } from '@tailrace/study/any';
import { describe, expect, test } from 'vitest';
import { eventually, findTool, startRedis, timeless } from '../../../test/support/processes.js';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';
import { embeddedJobs, QueueFullError, redisJobs, startWorker } from '../src/index.js';
import { closing, ENDLESS, end, QUICK, reaches } from './support.js';

const hasRedis = findTool('redis-server');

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
      const basin = { kind: 'run', system: town({ optimization: { stop: { maxIterations: 2 } } }) };
      for (const request of [QUICK, basin, { kind: 'sweep', system: river(), vary: { price: [1, -1, 2] } }]) {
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

    test('fail alone: on bad input, and out of memory', async () => {
      const errors = [];
      const jobs = await open({ heap: 40, onError: (error) => errors.push(error.code) });
      // Its policy has millions of entries.
      const greedy = {
        reservoirs: [lake('a', { release: { max: '0.01 hm3/month' } })],
        inflows: { start: '2001-01', unit: 'hm3', series: { a: seasonal(1, 0.01) } },
        optimization: { grid: { step: 0.0004 }, stop: { maxIterations: 1 } },
      };
      const failure = async (request) => (await end(jobs, await jobs.submit(request))).error;
      expect(await failure({ kind: 'run', system: river({ price: 'dear' }) })).toMatch(/^price: found "dear"/);

      expect(await failure({ kind: 'optimize', system: greedy })).toMatch(/ran out of memory/);
      expect(await failure(QUICK)).toBeNull();
      expect(errors).toEqual(['ERR_WORKER_OUT_OF_MEMORY']);
    });

    test('fail when they are out of time, and leave their place to the next', async () => {
      const jobs = await open({ limits: { seconds: 0.5 } });
      for (const job of [await jobs.submit(ENDLESS), await jobs.submit(ENDLESS)])
        expect((await end(jobs, job)).error).toMatch(/over the limit of 0.5 s/);
    });

    test('are refused past the length of the queue, even when they come together', async () => {
      const jobs = await open({ limits: { queue: 2 } });
      await reaches(jobs, await jobs.submit(ENDLESS), 'running');
      const tries = await Promise.allSettled([1, 2, 3, 4].map(() => jobs.submit(QUICK)));
      expect(tries.map(({ reason }) => reason instanceof QueueFullError)).toEqual([false, false, true, true]);
      await jobs.cancel(tries[0].value.id);
      expect((await jobs.submit(QUICK)).status).toBe('queued');
    });

    test('are not doubled by a retry under the same key', async () => {
      const jobs = await open();
      const ids = await Promise.all(
        ['a', 'a', 'b'].map(async (key) => (await jobs.submit(QUICK, { idempotencyKey: key })).id),
      );
      expect([ids[0] === ids[1], ids[0] === ids[2]]).toEqual([true, false]);
      await end(jobs, { id: ids[0] });
      expect(await jobs.submit(QUICK, { idempotencyKey: 'a' })).toMatchObject({ id: ids[0], status: 'done' });
      await expect(jobs.submit(ENDLESS, { idempotencyKey: 'a' })).rejects.toThrow(/another request/);
    });

    test('are kept up to a size', async () => {
      const jobs = await open({ limits: { resultMegabytes: 0.3 } });
      const done = [];
      for (let k = 0; k < 8; k++) done.push(await end(jobs, await jobs.submit(QUICK)));
      const outputs = await Promise.all(
        done.flatMap(({ id }) => ['summary', 'policy', 'details'].map((part) => jobs.output(id, part))),
      );
      expect([outputs[0], outputs.at(-1)]).toEqual([undefined, expect.any(String)]);
      expect(outputs.join('').length).toBeLessThanOrEqual(0.3 * 2 ** 20);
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
