import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, findTool, freePort, PASSWORD, startRedis } from '../../../test/support/processes.js';
import { redisJobs, startWorker } from '../src/index.js';
import { closing, end, QUICK } from './support.js';

/** One address for whichever server `route.port` names when a connection is made. With `route.drip`, answers trickle. */
async function gateway(route) {
  const sockets = [];
  const server = createServer((client) => {
    const redis = connect(route.port, '127.0.0.1');
    for (const socket of [client, redis]) sockets.push(socket.on('error', () => {}));
    client.pipe(redis);
    client.on('close', () => redis.destroy());
    (async () => {
      for await (const chunk of redis) {
        const size = route.drip ? Math.ceil(chunk.length / 40) : chunk.length;
        for (let at = 0; at < chunk.length; at += size) {
          client.write(chunk.subarray(at, at + size));
          if (route.drip) await sleep(100);
        }
      }
    })()
      .catch(() => {})
      .finally(() => client.end());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `redis://:${PASSWORD}@127.0.0.1:${server.address().port}`;
}

const demote = async (redis) => redis.command('replicaof', '127.0.0.1', await freePort());

describe.skipIf(!findTool('redis-server'))('faults of Redis', () => {
  test('a replica is refused at the start', async () => {
    const redis = await startRedis();
    await demote(redis);
    await expect(redisJobs(redis.url).then(closing)).rejects.toThrow(/replica.*primary/);
    await expect(startWorker(redis.url).then(closing)).rejects.toThrow(/replica.*primary/);
  });

  test('after a failover, clients and workers find the new primary', async () => {
    const [old, fresh] = [await startRedis(), await startRedis()];
    const route = { port: old.port };
    const url = await gateway(route);
    const jobs = closing(await redisJobs(url));
    closing(await startWorker(url, { concurrency: 1, lockSeconds: 1 }));
    route.port = fresh.port;
    await demote(old);
    const job = await eventually(() => jobs.submit(QUICK));
    expect((await end(jobs, job)).status).toBe('done');
  });

  test('after a failover, a client that only reads sees the jobs that finish, and the workers', async () => {
    const [old, fresh] = [await startRedis(), await startRedis()];
    const route = { port: old.port };
    const url = await gateway(route);
    const reader = closing(await redisJobs(url));
    closing(await startWorker(url, { concurrency: 1 }));
    route.port = fresh.port;
    await demote(old);
    const writer = closing(await redisJobs(fresh.url));
    const { id } = await writer.submit(QUICK);
    await eventually(async () => expect(await reader.status(id)).toMatchObject({ status: 'done' }));
    await eventually(async () => expect(await writer.submit(QUICK)).toMatchObject({ waitingForWorker: false }));
  });

  test.each([
    ['maxmemory', '1', '0'],
    ['min-replicas-to-write', '1', '0'],
  ])('a worker backs off while %s refuses writes, and then goes on', async (setting, refusing, usual) => {
    const redis = await startRedis();
    const jobs = closing(await redisJobs(redis.url));
    const job = await jobs.submit(QUICK);
    redis.command('config', 'set', setting, refusing);
    closing(await startWorker(redis.url, { concurrency: 1 }));
    const commands = () => Number(/total_commands_processed:(\d+)/.exec(redis.command('info', 'stats'))[1]);
    const [before, started] = [commands(), performance.now()];
    await sleep(1000);
    expect((commands() - before) / (performance.now() - started)).toBeLessThan(0.2);
    redis.command('config', 'set', setting, usual);
    expect((await end(jobs, job)).status).toBe('done');
  });

  test('an answer may take long while it keeps coming, but silence is not waited out', async () => {
    const redis = await startRedis();
    const route = { port: redis.port };
    const jobs = closing(await redisJobs(await gateway(route)));
    const worker = await startWorker(redis.url, { concurrency: 1 });
    const job = await jobs.submit(QUICK);
    await end(jobs, job);
    await worker.close();
    route.drip = true;
    expect((await jobs.status(job.id)).status).toBe('done');
    route.drip = false;
    redis.command('client', 'pause', '60000');
    await expect(jobs.status(job.id)).rejects.toThrow(/no answer/);
  });
});
