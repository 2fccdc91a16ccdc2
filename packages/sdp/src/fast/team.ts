import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Breathe } from '@tailrace/model/internal';
import { type Batch, COUNTER_BYTES, type Share, Tickets } from './tickets.js';

const { resolve } = createRequire(import.meta.url);
let compiled: WebAssembly.Module | undefined;

/** The calling thread and its helpers. The caller works too, and never waits for a helper to start. */
export class Team {
  readonly #tickets: Tickets;
  readonly #helpers: Worker[];
  readonly #breathe: Breathe;
  #failure?: Error;

  constructor(memory: WebAssembly.Memory, [own, ...others]: number[], breathe: Breathe) {
    compiled ??= new WebAssembly.Module(readFileSync(resolve('#kernel')));
    const share: Share = { module: compiled, memory, counters: new SharedArrayBuffer(COUNTER_BYTES), scratch: own };
    this.#breathe = breathe;
    this.#tickets = new Tickets(share);
    this.#helpers = others.map((scratch) =>
      // The host's own flags, such as --input-type or a loader, are of no use to the helpers and may stop them.
      new Worker(resolve('#kernel-thread'), { workerData: { ...share, scratch }, execArgv: [] })
        .on('error', (cause) => {
          this.#failure ??= new Error(`A solver thread failed: ${cause.message}`, { cause });
        })
        .on('exit', (code) => {
          this.#failure ??= new Error(`A solver thread stopped unexpectedly, with code ${code}`);
        }),
    );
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
    await Promise.all(this.#helpers.map((helper) => helper.terminate()));
  }
}
