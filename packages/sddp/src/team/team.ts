import { once, setMaxListeners } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { InputError } from '@tailrace/model';
import { breather } from '@tailrace/model/internal';
import { type Brief, type Tasks, tasksFor } from './tasks.js';
import type { Reply } from './thread.js';

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Does tasks in the order given: on this thread if there is to be one, and else on helpers. */
export class Team {
  readonly #closed = new AbortController();
  readonly #signal: AbortSignal;
  readonly #own?: Promise<Tasks>;
  readonly #helpers: Worker[] = [];
  readonly #idle: Worker[];
  readonly #waiting: ((helper: Worker) => void)[] = [];

  constructor(brief: Brief, threads: number, signal?: AbortSignal) {
    this.#signal = AbortSignal.any([this.#closed.signal, ...(signal ? [signal] : [])]);
    setMaxListeners(0, this.#signal);
    if (threads === 1) this.#own = tasksFor(brief, breather(this.#signal));
    for (let k = 0; threads > 1 && k < threads; k++) {
      // The host's own flags, such as --input-type or a loader, are of no use to the helpers and may stop them.
      const helper = new Worker(createRequire(import.meta.url).resolve('#sddp-thread'), {
        workerData: brief,
        execArgv: [],
      });
      helper.on('error', (cause) =>
        this.#closed.abort(new Error(`A solver thread failed: ${cause.message}`, { cause })),
      );
      helper.on('exit', (code) =>
        this.#closed.abort(new Error(`A solver thread stopped unexpectedly, with code ${code}`)),
      );
      this.#helpers.push(helper);
    }
    this.#idle = [...this.#helpers];
  }

  async run<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]): Promise<Result<Name>> {
    if (this.#own) return (await (await this.#own)[name](input as never)) as Result<Name>;
    const helper = this.#idle.pop() ?? (await new Promise<Worker>((resolve) => this.#waiting.push(resolve)));
    try {
      this.#signal.throwIfAborted();
      helper.postMessage({ name, input });
      const [reply] = (await once(helper, 'message', { signal: this.#signal })) as [Reply];
      if ('problems' in reply) throw new InputError(reply.problems);
      return reply.result as Result<Name>;
    } catch (error) {
      throw this.#signal.aborted ? this.#signal.reason : error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next(helper);
      else this.#idle.push(helper);
    }
  }

  /** Tasks that are still under way fail. */
  async close(): Promise<void> {
    this.#closed.abort();
    await Promise.all(this.#helpers.map((helper) => helper.terminate()));
  }
}
