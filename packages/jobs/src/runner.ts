import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import type { Progress } from '@tailrace/study/any';
import type { Piscina } from 'piscina';
import type { Task } from './back-end.js';
import { threadPool } from './internal/thread-pool.js';
import type { WorkOptions } from './jobs.js';
import type { Outcome } from './thread.js';

export const SMALLER = 'Use a shorter record or, if the system has a grid, a larger step.';

/** Runs tasks on threads, so that one can be stopped at once, and can crash, without harm to the rest. */
export class Runner {
  readonly concurrency: number;
  readonly #pool: Piscina;
  readonly #onError: (error: Error) => void;

  constructor({ concurrency = availableParallelism(), heap = 2048, onError = () => {} }: WorkOptions) {
    this.concurrency = concurrency;
    this.#onError = onError;
    this.#pool = threadPool(
      createRequire(import.meta.url).resolve('#job-thread'),
      { least: 0, most: concurrency, heap },
      onError,
    );
  }

  /** The task's outcome, or undefined if the signal stopped it. */
  async run(task: Task, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Outcome | undefined> {
    if (signal.aborted) return undefined;
    const { port1, port2 } = new MessageChannel();
    port1.on('message', onProgress);
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, Math.min(1000 * task.limits.seconds, 2 ** 31 - 1));
    signal.addEventListener('abort', abort);
    try {
      return await this.#pool.run({ task, port: port2 }, { signal: stop.signal, transferList: [port2] });
    } catch (error) {
      if (signal.aborted) return undefined;
      if (stop.signal.aborted)
        return {
          error: `The job took over the limit of ${task.limits.seconds} s. ${SMALLER} For sddp, set optimization.stop.maxSeconds.`,
        };
      this.#onError(error as Error);
      const outOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      return {
        error: outOfMemory
          ? `The job ran out of memory. ${SMALLER}`
          : "The job's worker crashed. Its log has the details.",
      };
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      port1.close();
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
