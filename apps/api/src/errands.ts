import { createRequire } from 'node:module';
import { QueueFullError } from '@tailrace/jobs';
import { threadPool } from '@tailrace/jobs/internal/thread-pool';
import { errorOf } from '@tailrace/model/internal/solving';
import { TooLargeError } from '@tailrace/study/any';
import type { Errands, Reply } from './thread.js';

const MOST_WAITING = 256;
const THREADS = 2;

interface Lane {
  pool: ReturnType<typeof threadPool>;
  /** The errands that run or wait. */
  load: number;
}

/** Parses bodies, checks systems and draws reports on threads of their own, so that the server keeps answering. */
export class ErrandPool {
  /** Submissions have threads of their own, so that they never wait behind a policy or a report. */
  readonly #lanes: Record<'submissions' | 'others', Lane>;

  constructor(
    onError: (error: Error) => void,
    private readonly mostSeconds = 60,
  ) {
    const script = createRequire(import.meta.url).resolve('#api-thread');
    const lane = (): Lane => ({ pool: threadPool(script, { least: 1, most: THREADS, heap: 2048 }, onError), load: 0 });
    this.#lanes = { submissions: lane(), others: lane() };
  }

  async run<Name extends keyof Errands>(
    name: Name,
    input: Parameters<Errands[Name]>[0],
  ): Promise<Awaited<ReturnType<Errands[Name]>>> {
    const lane = this.#lanes[name === 'admit' ? 'submissions' : 'others'];
    if (lane.load >= THREADS + MOST_WAITING) throw new QueueFullError('Too many requests are waiting.');
    const waits = lane.load++ >= THREADS;
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), 1000 * this.mostSeconds);
    try {
      const reply: Reply = await lane.pool.run({ name, input }, { signal: stop.signal });
      if (!('value' in reply)) throw errorOf(reply);
      return reply.value as Awaited<ReturnType<Errands[Name]>>;
    } catch (error) {
      if (!stop.signal.aborted) throw error;
      if (waits) throw new QueueFullError('The server is busy, and the request ran out of time behind others.');
      throw new TooLargeError({ message: `the request took over ${this.mostSeconds} s`, cure: 'Send a smaller one.' });
    } finally {
      lane.load--;
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.#lanes).map(({ pool }) => pool.destroy()));
  }
}
