import { setMaxListeners } from 'node:events';
import type { Dispatcher, Task } from './back-end.js';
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
export function embeddedJobs(options: EmbeddedOptions = {}): Jobs {
  const ledger = memoryLedger();
  const runner = new Runner(options);
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  const running = new Set<Promise<unknown>>();
  let waiting: Task[] = [];

  function startMore(): void {
    for (const task of waiting.splice(0, runner.concurrency - running.size)) {
      const work = workOn(task, ledger, runner, shutdown.signal)
        .catch((error) => options.onError?.(error))
        .finally(() => {
          running.delete(work);
          startMore();
        });
      running.add(work);
    }
  }

  const dispatcher: Dispatcher = {
    async add(tasks) {
      waiting.push(...tasks);
      startMore();
    },
    async remove(id) {
      waiting = waiting.filter(({ job }) => job !== id);
    },
    waiting: async () => waiting.length,
    hasWorkers: async () => true,
    async close() {
      waiting = [];
      shutdown.abort();
      await Promise.all(running);
      await runner.close();
    },
  };
  return jobService(ledger, dispatcher, options.limits);
}
