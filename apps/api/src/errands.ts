import { createRequire } from 'node:module';
import { QueueFullError } from '@tailrace/jobs';
import { threadPool } from '@tailrace/jobs/internal/thread-pool';
import { InputError } from '@tailrace/model';
import { TooLargeError } from '@tailrace/study';
import type { Errands, Reply } from './thread.js';

const MOST_WAITING = 256;
const MOST_SECONDS = 60;

/** Parses bodies, checks systems and draws reports on threads of their own, so that the server keeps answering. */
export class ErrandPool {
  readonly #pool: ReturnType<typeof threadPool>;

  constructor(onError: (error: Error) => void) {
    this.#pool = threadPool(
      createRequire(import.meta.url).resolve('#api-thread'),
      { least: 1, most: 2, heap: 2048 },
      onError,
    );
  }

  async run<Name extends keyof Errands>(
    name: Name,
    input: Parameters<Errands[Name]>[0],
  ): Promise<Awaited<ReturnType<Errands[Name]>>> {
    if (this.#pool.queueSize >= MOST_WAITING) throw new QueueFullError('Too many requests are waiting.');
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), 1000 * MOST_SECONDS);
    try {
      const reply: Reply = await this.#pool.run({ name, input }, { signal: stop.signal });
      if ('problems' in reply) throw new (reply.tooLarge ? TooLargeError : InputError)(reply.problems);
      return reply.value as Awaited<ReturnType<Errands[Name]>>;
    } catch (error) {
      if (!stop.signal.aborted) throw error;
      throw new TooLargeError({ message: `the request took over ${MOST_SECONDS} s`, cure: 'Send a smaller one.' });
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
