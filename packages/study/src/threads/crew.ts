// The threads of one study. A part gives the same result on any of them, so no answer depends on their number.
import { errorOf, host, type Thread } from '@tailrace/model/internal/solving';
import type { Report } from '../options.js';
import type { Order, Part, Word } from './part.js';

const SCRIPT = { name: '#study-thread', from: import.meta.url };

/** A helper takes about this long to start, so a study that is over by then gets none. */
const PATIENCE_MS = 300;

interface Job {
  /** Without one, only the calling thread can do it. */
  order?: Order;
  perform(): Promise<unknown>;
  report: Report;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Helper {
  thread: Thread;
  isIdle: boolean;
  job?: Job;
}

/** The calling thread and its helpers. The caller works too, and never waits for a helper to start. */
export class Crew {
  readonly #waiting: Job[] = [];
  readonly #open = new Set<Job>();
  readonly #helpers: Helper[] = [];
  readonly #stop = new AbortController();
  readonly #hiring: ReturnType<typeof setTimeout>;
  #isBusy = false;
  #mayHire = false;

  private constructor(private readonly threads: number) {
    this.#hiring = setTimeout(() => {
      this.#mayHire = true;
      this.#dispatch();
    }, PATIENCE_MS);
  }

  /** Lends a crew for a study. When that ends, fails or is cancelled, all its work stops. */
  static async lend<T>(
    threads: number,
    signal: AbortSignal | undefined,
    study: (crew: Crew) => Promise<T>,
  ): Promise<T> {
    signal?.throwIfAborted();
    const crew = new Crew(threads);
    const cancel = (): void => crew.#fail(signal?.reason);
    signal?.addEventListener('abort', cancel);
    try {
      return await study(crew);
    } finally {
      signal?.removeEventListener('abort', cancel);
      clearTimeout(crew.#hiring);
      crew.#fail(new Error('The study is over'));
      await Promise.all(crew.#helpers.map(({ thread }) => thread.stop()));
    }
  }

  /** Parts are begun in the order in which they come, but for a long one that should go `first`. */
  run<Input, Output>(part: Part<Input, Output>, input: Input, report: Report, first = false): Promise<Output> {
    const perform = (): Promise<Output> => part.perform(input, report, this.#stop.signal);
    return this.#add({ order: { name: part.name, input }, perform, report }, first);
  }

  /** The same for work that cannot be sent to another thread. */
  runHere<Output>(perform: (signal: AbortSignal) => Promise<Output>, report: Report, first = false): Promise<Output> {
    return this.#add({ perform: () => perform(this.#stop.signal), report }, first);
  }

  #add<Output>(work: Omit<Job, 'resolve' | 'reject'>, first: boolean): Promise<Output> {
    const result = new Promise<Output>((resolve, reject) => {
      this.#stop.signal.throwIfAborted();
      const job: Job = { ...work, resolve, reject };
      this.#open.add(job);
      this.#waiting.splice(first ? 0 : this.#waiting.length, 0, job);
      this.#dispatch();
    });
    // Results are awaited in turn, so a later one may fail before anyone listens.
    result.catch(() => {});
    return result;
  }

  #dispatch(): void {
    if (this.#stop.signal.aborted) return;
    const own = this.#isBusy ? undefined : this.#waiting.shift();
    if (own) void this.#doHere(own);
    for (const helper of this.#helpers) {
      const next = helper.isIdle ? this.#waiting.findIndex(({ order }) => order) : -1;
      if (next < 0) continue;
      [helper.isIdle, helper.job] = [false, this.#waiting.splice(next, 1)[0]];
      helper.thread.send(helper.job.order);
    }
    const starting = this.#helpers.filter(({ isIdle, job }) => !isIdle && !job).length;
    const wanted = this.#mayHire ? this.#waiting.filter(({ order }) => order).length - starting : 0;
    for (let k = 0; k < wanted && this.#helpers.length + 1 < this.threads; k++) this.#hire();
  }

  async #doHere(job: Job): Promise<void> {
    this.#isBusy = true;
    try {
      job.report({ fraction: 0 });
      const result = await job.perform();
      job.report({ fraction: 1 });
      job.resolve(result);
    } catch (error) {
      job.reject(error);
    }
    this.#open.delete(job);
    // Whoever awaited this result gets a turn to add what comes of it.
    await host.nextTurn();
    this.#isBusy = false;
    this.#dispatch();
  }

  #hire(): void {
    const thread = host.startThread(SCRIPT, {
      hear: (word: Word) => {
        try {
          this.#hear(helper, word);
        } catch (error) {
          this.#fail(error);
        }
      },
      fail: (reason) => this.#fail(reason),
    });
    const helper: Helper = { thread, isIdle: false };
    this.#helpers.push(helper);
  }

  #hear(helper: Helper, word: Word): void {
    const { job } = helper;
    if (this.#stop.signal.aborted) return;
    job?.report('progress' in word ? word.progress : { fraction: 1 });
    if ('progress' in word) return;
    if ('done' in word) job?.resolve(word.done);
    else job?.reject(errorOf(word));
    if (job) this.#open.delete(job);
    [helper.isIdle, helper.job] = [true, undefined];
    // At once, as this thread's next turn may come only after a long solve.
    this.#dispatch();
  }

  #fail(reason: unknown): void {
    if (this.#stop.signal.aborted) return;
    this.#stop.abort(reason);
    for (const job of this.#open) job.reject(reason);
  }
}

/** Like `Promise.all`, but of several failures it gives the first in order, whichever came first in time. */
export async function inOrder<T>(results: Promise<T>[]): Promise<T[]> {
  for (const result of results) result.catch(() => {});
  const all: T[] = [];
  for (const result of results) all.push(await result);
  return all;
}
