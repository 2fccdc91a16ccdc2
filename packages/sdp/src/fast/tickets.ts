import { TASK } from './records.js';

/** Tasks that may run in any order. */
export interface Batch {
  address: number;
  count: number;
}

/** All that a thread needs to join in. */
export interface Share {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  counters: ArrayBufferLike;
  scratch: number;
}

type Perform = (task: number, scratch: number, withPlans: number) => void;

// The counters only ever grow, so a thread that starts late or wakes late cannot take a task of an earlier batch.
const ISSUED = 0;
const TAKEN = 1;
const DONE = 2;
const FIRST = 3;
const ADDRESS = 4;
const WITH_PLANS = 5;
export const COUNTER_BYTES = 24;

// The next change is usually closer than the time that it takes to fall asleep and wake.
const SPINS = 20_000;

/** One thread's kernel, and its hold on the counters by which all threads share out the tasks. */
export class Tickets {
  readonly #counters: Int32Array;
  readonly #perform: Perform;
  readonly #scratch: number;

  constructor({ module, memory, counters, scratch }: Share) {
    this.#counters = new Int32Array(counters);
    this.#perform = new WebAssembly.Instance(module, { env: { memory } }).exports.perform as Perform;
    this.#scratch = scratch;
  }

  /** Offers a batch. The one before must be finished. */
  issue({ address, count }: Batch, withPlans: boolean): void {
    const counters = this.#counters;
    counters[FIRST] = counters[ISSUED];
    counters[ADDRESS] = address;
    counters[WITH_PLANS] = Number(withPlans);
    Atomics.add(counters, ISSUED, count);
    Atomics.notify(counters, ISSUED);
  }

  /** Does one task, unless all are taken. */
  work(): boolean {
    const counters = this.#counters;
    let ticket: number;
    do {
      ticket = Atomics.load(counters, TAKEN);
      if (ticket === Atomics.load(counters, ISSUED)) return false;
    } while (Atomics.compareExchange(counters, TAKEN, ticket, ticket + 1) !== ticket);
    this.#perform(counters[ADDRESS] + (ticket - counters[FIRST]) * TASK.bytes, this.#scratch, counters[WITH_PLANS]);
    Atomics.add(counters, DONE, 1);
    Atomics.notify(counters, DONE);
    return true;
  }

  waitForWork(): void {
    const issued = Atomics.load(this.#counters, ISSUED);
    if (issued === Atomics.load(this.#counters, TAKEN)) this.#waitForChange(ISSUED, issued, Infinity);
  }

  /** Whether every task is done. If not, it first waits up to `milliseconds` for one more. */
  finished(milliseconds: number): boolean {
    const done = Atomics.load(this.#counters, DONE);
    if (done === this.#counters[ISSUED]) return true;
    this.#waitForChange(DONE, done, milliseconds);
    return false;
  }

  #waitForChange(counter: number, from: number, milliseconds: number): void {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.#counters, counter) !== from) return;
    Atomics.wait(this.#counters, counter, from, milliseconds);
  }
}
