import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, WaitingError, Worker } from 'bullmq';
import type { Ledger, Task } from '../back-end.js';
import { sparingly } from '../internal/errors.js';
import type { RedisWorker, RedisWorkerOptions } from '../jobs.js';
import { Runner } from '../runner.js';
import { record, workOn } from '../work-on.js';
import { connect, connectedWorkers, PREFIX, QUEUE, unavailable } from './connect.js';
import { redisLedger } from './redis-ledger.js';

const MOST_DEATHS = 3;
const CLOSING_MS = 3000;
const RETRY_MS = 500;
/** The longest that a living worker takes to come back after Redis has. */
const RECONNECT_MS = 3000;

/** The same ledger, trying each call until Redis takes it: a result must outlast a Redis that is full or busy. */
function persistent(ledger: Ledger, shutdown: AbortSignal, complain: (error: unknown) => void): Ledger {
  const entries = Object.entries(ledger).map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      for (;;) {
        try {
          return await method(...args);
        } catch (error) {
          complain(error);
          await sleep(RETRY_MS, undefined, { signal: shutdown });
        }
      }
    },
  ]);
  return Object.fromEntries(entries);
}

/** BullMQ waits only after an error of the connection. After a refusal, it would ask again at once, for ever. */
class PatientWorker extends Worker<Task> {
  protected override async moveToActive(token: string, name?: string): Promise<Job<Task>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      if (!this.closing) await sleep(RETRY_MS);
      throw error;
    }
  }
}

export async function openWorker(url: string, options: RedisWorkerOptions): Promise<RedisWorker> {
  const { lockSeconds = 10, onError = () => {} } = options;
  const connection = await connect(url, 'worker');
  const name = randomUUID();
  const runner = new Runner(options);
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  const tell = sparingly(onError);
  function complain(error: unknown): void {
    if (!shutdown.signal.aborted) tell(unavailable(url, error));
  }
  const ledger = persistent(redisLedger(connection), shutdown.signal, complain);

  /** Locks also lapse when Redis is away, so a worker counts as dead only if it is no longer connected. */
  async function haveDied(workers: string[]): Promise<boolean> {
    const enoughGone = async (): Promise<boolean> => {
      const living = (await connectedWorkers(connection)) ?? [];
      return workers.filter((worker) => !living.includes(worker)).length >= MOST_DEATHS;
    };
    return workers.length >= MOST_DEATHS && (await enoughGone()) && sleep(RECONNECT_MS).then(enoughGone);
  }

  /** Gives false if the task is still to be done. */
  async function attempt(task: Task): Promise<boolean> {
    const field = `workers:${task.run?.index ?? 0}` as const;
    const others = ((await ledger.read(task.job, [field]))[field] ?? '')
      .split(' ')
      .filter((worker) => worker && worker !== name);
    if (await haveDied(others)) {
      await record(ledger, task, { error: `${MOST_DEATHS} workers died while they ran this job.` });
      return true;
    }
    await ledger.update(task.job, { [field]: [...others, name].join(' ') });
    if (await workOn(task, ledger, runner, shutdown.signal)) return true;
    await ledger.update(task.job, { [field]: others.join(' ') });
    return false;
  }

  /** A task whose lock has lapsed may come round to the worker that is still on it. */
  const underWay = new Map<string | undefined, Promise<boolean>>();
  async function handle(job: Job<Task>, token?: string): Promise<void> {
    const work = underWay.get(job.id) ?? attempt(job.data).finally(() => underWay.delete(job.id));
    underWay.set(job.id, work);
    if (await work.catch((error) => (shutdown.signal.aborted ? false : Promise.reject(error)))) return;
    await job.moveToWait(token);
    throw new WaitingError();
  }

  // Tasks run on threads, so this one is always free to renew their locks.
  const worker = new PatientWorker(QUEUE, handle, {
    connection,
    name,
    prefix: PREFIX,
    concurrency: runner.concurrency,
    lockDuration: 1000 * lockSeconds,
    stalledInterval: 500 * lockSeconds,
    // BullMQ would fail the task without telling the ledger, and would count outages.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    runRetryDelay: 1000,
  });
  worker.on('error', complain);
  worker.on('failed', (_, error) => onError(error));

  async function close(): Promise<void> {
    const closing = worker.close();
    shutdown.abort();
    // Without Redis the tasks cannot be handed back. Their locks then lapse, which comes to the same.
    await Promise.race([closing.catch(() => {}), sleep(CLOSING_MS, undefined, { ref: false })]);
    connection.disconnect();
    await runner.close();
  }
  try {
    await worker.waitUntilReady();
  } catch (error) {
    await close();
    throw unavailable(url, error);
  }
  return { close };
}
