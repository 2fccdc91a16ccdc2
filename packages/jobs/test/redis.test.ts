import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  CLI,
  eventually,
  findTool,
  freePort,
  PASSWORD,
  startWorker as spawnWorker,
  start,
  startDozingWorker,
  startRedis,
} from '../../../test/support/processes.js';
import { slowRiver } from '../../../test/support/systems.js';
import { QueueUnavailableError, redisJobs, startWorker } from '../src/index.js';
import { closing, ENDLESS, end, QUICK, reaches } from './support.js';

describe.skipIf(!findTool('redis-server'))('Redis', () => {
  test('a queue without workers says so, and a worker that stops hands its job on', async () => {
    const { url } = await startRedis();
    const jobs = closing(await redisJobs(url));
    const job = await jobs.submit({ kind: 'optimize', system: slowRiver(10) });
    expect(await jobs.status(job.id)).toMatchObject({ status: 'queued', progress: { task: 'Waiting for a worker' } });
    const first = await startDozingWorker(url, '--lock-seconds', '600');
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
      const worker = await startDozingWorker(url, '--lock-seconds', '1');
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

  test('a job that ends while Redis is full is not lost', async () => {
    const redis = await startRedis();
    const jobs = closing(await redisJobs(redis.url));
    const worker = await startDozingWorker(redis.url);
    const job = await jobs.submit({ kind: 'optimize', system: slowRiver(10) });
    await reaches(jobs, job, 'running');
    expect(redis.command('config', 'set', 'maxmemory', 1)).toBe('OK\n');
    await worker.prints(/it is full/);
    // Longer than the queue's own retries last.
    await sleep(5000);
    redis.command('config', 'set', 'maxmemory', 0);
    expect((await end(jobs, job)).status).toBe('done');
  });

  test('outages are not taken for deaths of workers', async () => {
    const redis = await startRedis();
    const jobs = closing(await redisJobs(redis.url));
    // Each lapsed lock sends the job to another worker, and it is the fourth that would give it up.
    await Promise.all(
      [1, 2, 3, 4].map(() => startDozingWorker(redis.url, '--lock-seconds', '1', '--concurrency', '1')),
    );
    const job = await jobs.submit(ENDLESS);
    await reaches(jobs, job, 'running');
    // On another port Redis is out of reach, while it keeps its data and the locks lapse.
    const away = await freePort();
    const lapses = () => Number(redis.command('hget', `tailrace:tasks:${job.id}-0`, 'stc'));
    for (let outage = 1; outage <= 3; outage++) {
      expect(redis.command('config', 'set', 'port', away)).toBe('OK\n');
      redis.command('-p', away, 'client', 'kill', 'type', 'normal');
      await sleep(1500);
      expect(redis.command('-p', away, 'config', 'set', 'port', redis.port)).toBe('OK\n');
      await eventually(async () => expect(lapses() >= outage || (await jobs.status(job.id)).error).toBeTruthy());
      await sleep(1000);
    }
    await sleep(3500);
    expect(await jobs.cancel(job.id)).toMatchObject({ status: 'cancelled', error: null });
  });

  test('a worker that cannot work exits with 2 and the cure', async () => {
    const redis = await startRedis();
    redis.command('acl', 'setuser', 'limited', 'on', '>secret', '~*', '&*', '+@all', '-info');
    for (const [login, cure] of [
      ['limited:secret', /\+info/],
      [':50%off', /%25/],
    ]) {
      const worker = start(process.execPath, [CLI, 'worker', '--redis', `redis://${login}@127.0.0.1:${redis.port}`]);
      expect([await worker.ended, worker.output()]).toEqual([2, expect.stringMatching(cure)]);
      expect(worker.output()).not.toMatch(/secret|50%off|\n +at /);
    }
  });

  test('a worker on another database is none', async () => {
    const { url } = await startRedis();
    await spawnWorker(`${url}/1`);
    const jobs = closing(await redisJobs(url));
    const job = await jobs.submit(QUICK);
    expect((await jobs.status(job.id)).progress.task).toBe('Waiting for a worker');
  });
});
