import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, WaitingError, Worker } from 'bullmq';
import type { Task } from '../back-end.js';
import { Runner } from '../runner.js';
import { record, workOn } from '../work-on.js';
import { connect, PREFIX, QUEUE, unavailable } from './connect.js';
import type { RedisWorker, RedisWorkerOptions } from './index.js';
import { redisLedger } from './redis-ledger.js';

const MOST_DEATHS = 3;
const CLOSING_MS = 3000;

export async function openWorker(url: string, options: RedisWorkerOptions): Promise<RedisWorker> {
  const { lockSeconds = 10, onError = () => {} } = options;
  const connection = await connect(url, 'worker');
  const ledger = redisLedger(connection);
  const runner = new Runner(options);
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);

  async function handle(job: Job<Task>, token?: string): Promise<void> {
    if (job.stalledCounter >= MOST_DEATHS) {
      return record(ledger, job.data, { error: `${MOST_DEATHS} workers died while they ran this job.` });
    }
    if (await workOn(job.data, ledger, runner, shutdown.signal)) return;
    await job.moveToWait(token);
    throw new WaitingError();
  }

  // Tasks run on threads, so this one is always free to renew their locks, and a lapsed lock means a dead worker.
  const worker = new Worker<Task>(QUEUE, handle, {
    connection,
    prefix: PREFIX,
    concurrency: runner.concurrency,
    lockDuration: 1000 * lockSeconds,
    stalledInterval: 500 * lockSeconds,
    // BullMQ would fail the task without telling the ledger, so `handle` gives up first.
    maxStalledCount: 10 * MOST_DEATHS,
  });
  let lastComplaint = -Infinity;
  worker.on('error', (error) => {
    if (shutdown.signal.aborted || performance.now() - lastComplaint < 10_000) return;
    lastComplaint = performance.now();
    onError(unavailable(url, error));
  });
  worker.on('failed', (job) => {
    if (job && job.attemptsMade >= (job.opts.attempts ?? 1)) {
      record(ledger, job.data, { error: "Redis did not take the job's result." }).catch((error) =>
        onError(unavailable(url, error)),
      );
    }
  });
  await worker.waitUntilReady();

  return {
    async close() {
      const closing = worker.close();
      shutdown.abort();
      // Without Redis the tasks cannot be handed back. Their locks then lapse, which comes to the same.
      await Promise.race([closing, sleep(CLOSING_MS, undefined, { ref: false })]);
      connection.disconnect();
      await runner.close();
    },
  };
}
