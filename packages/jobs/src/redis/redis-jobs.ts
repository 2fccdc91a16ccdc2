import type { StudyRequest } from '@tailrace/study/any';
import { Queue } from 'bullmq';
import type { Dispatcher, Task } from '../back-end.js';
import { jobService } from '../job-service.js';
import type { JobLimits, Jobs } from '../jobs.js';
import { connect, connectedWorkers, PREFIX, QUEUE, unavailable } from './connect.js';
import { redisLedger } from './redis-ledger.js';

const taskId = (job: string, index = 0): string => `${job}-${index}`;

/** The same methods, with each failure turned into one that is safe to show. */
function guarded<T extends object>(methods: T, url: string): T {
  const entries = Object.entries(methods).map(([name, method]) => [
    name,
    (...args: unknown[]) => method(...args).catch((error: unknown) => Promise.reject(unavailable(url, error))),
  ]);
  return Object.fromEntries(entries);
}

export async function openRedisJobs<Request extends StudyRequest>(
  url: string,
  limits?: Partial<JobLimits>,
): Promise<Jobs<Request>> {
  const connection = await connect(url, 'client');
  const queue = new Queue<Task>(QUEUE, {
    connection,
    prefix: PREFIX,
    // Results live in the ledger. A study's own failure is a result too, so the retries are only for Redis's.
    defaultJobOptions: {
      removeOnComplete: true,
      removeOnFail: true,
      attempts: 3,
      backoff: { type: 'exponential', delay: 1000 },
    },
  });
  // A lost connection shows in the calls that fail because of it.
  queue.on('error', () => {});

  const dispatcher: Dispatcher = {
    async add(tasks) {
      await queue.addBulk(
        tasks.map((task) => ({
          name: task.request.kind,
          data: task,
          opts: { jobId: taskId(task.job, task.run?.index) },
        })),
      );
    },
    async remove(id, tasks) {
      await Promise.all(Array.from({ length: tasks }, (_, index) => queue.remove(taskId(id, index))));
    },
    holds: async (id, tasks) =>
      (await connection.exists(Array.from({ length: tasks }, (_, index) => queue.toKey(taskId(id, index))))) > 0,
    waiting: () => queue.getWaitingCount(),
    // Not knowing is no reason to fail.
    hasWorkers: async () => (await connectedWorkers(connection))?.length !== 0,
    close: () => queue.close().finally(() => connection.disconnect()),
  };
  return jobService(guarded(redisLedger(connection), url), guarded(dispatcher, url), limits);
}
