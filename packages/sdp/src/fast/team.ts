import { type Breathe, host, type Thread } from '@tailrace/model/internal/solving';
import { kernelBytes } from '../kernel-bytes.js';
import { type Batch, COUNTER_BYTES, type Share, Tickets } from './tickets.js';

const SCRIPT = { name: '#kernel-thread', from: import.meta.url };
let compiled: WebAssembly.Module | undefined;

/** The calling thread and its helpers. The caller works too, and never waits for a helper to start. */
export class Team {
  readonly #tickets: Tickets;
  readonly #helpers: Thread[];
  readonly #breathe: Breathe;
  #failure?: Error;

  constructor(memory: WebAssembly.Memory, [own, ...others]: number[], breathe: Breathe) {
    compiled ??= new WebAssembly.Module(kernelBytes());
    // A page from a file has no SharedArrayBuffer, and one thread needs none.
    const counters = new (others.length > 0 ? SharedArrayBuffer : ArrayBuffer)(COUNTER_BYTES);
    const share: Share = { module: compiled, memory, counters, scratch: own };
    this.#breathe = breathe;
    this.#tickets = new Tickets(share);
    this.#helpers = others.map((scratch) => {
      const helper = host.startThread(SCRIPT, {
        fail: (reason) => {
          this.#failure ??= reason;
        },
      });
      helper.send({ ...share, scratch });
      return helper;
    });
  }

  /** Starts the helpers on a batch, once the one before is finished. */
  async start(batch: Batch, withPlans = false): Promise<void> {
    await this.finish();
    this.#tickets.issue(batch, withPlans);
  }

  /** Joins in until every task is done. */
  async finish(): Promise<void> {
    while (this.#tickets.work() || !this.#tickets.finished(10)) {
      await this.#breathe();
      if (this.#failure) throw this.#failure;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#helpers.map((helper) => helper.stop()));
  }
}
