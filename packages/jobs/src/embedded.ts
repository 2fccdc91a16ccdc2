import { setMaxListeners } from 'node:events';
import type { StudyRequest } from '@tailrace/study/any';
import PQueue from 'p-queue';
import type { Dispatcher, Task } from './back-end.js';
import type { GridRequest } from './compat/grid-request.js';
import { jobService } from './job-service.js';
import type { JobLimits, Jobs, WorkOptions } from './jobs.js';
import { memoryLedger } from './memory-ledger.js';
import { Runner } from './runner.js';
import { workOn } from './work-on.js';

/** The options of {@link embeddedJobs}. */
export interface EmbeddedOptions extends WorkOptions {
  limits?: Partial<JobLimits>;
}

/** Jobs on worker threads of this process. They end with it. */
export function embeddedJobs<Request extends StudyRequest = GridRequest>(options: EmbeddedOptions = {}): Jobs<Request> {
  const ledger = memoryLedger();
  const runner = new Runner(options);
  const queue = new PQueue({ concurrency: runner.concurrency });
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  /** Each task that waits or runs, and the way to take it out of the queue. */
  const held = new Map<Task, AbortController | undefined>();

  async function start(task: Task): Promise<void> {
    const withdrawal = new AbortController();
    held.set(task, withdrawal);
    const work = (): Promise<unknown> => {
      held.set(task, undefined);
      return workOn(task, ledger, runner, shutdown.signal);
    };
    try {
      await queue.add(work, { signal: withdrawal.signal });
    } catch (error) {
      if (!withdrawal.signal.aborted) options.onError?.(error as Error);
    } finally {
      held.delete(task);
    }
  }

  const dispatcher: Dispatcher = {
    add: async (tasks) => tasks.forEach(start),
    async remove(id) {
      for (const [{ job }, withdrawal] of held) if (job === id) withdrawal?.abort();
    },
    holds: async (id) => shutdown.signal.aborted || [...held.keys()].some(({ job }) => job === id),
    waiting: async () => queue.size,
    hasWorkers: async () => true,
    async close() {
      queue.clear();
      shutdown.abort();
      await queue.onIdle();
      await runner.close();
    },
  };
  return jobService(ledger, dispatcher, options.limits);
}
