import type { Layout } from './records.js';

const PAGE = 65_536;

/** The room that an allocation takes: aligned for vectors, and with three numbers to spare for loops that go by fours. */
export function room(bytes: number): number {
  return 16 * Math.ceil((bytes + 24) / 16);
}

// The garbage collector does not feel the weight of shared memory, so solves in a row would pile theirs up.
let released: WeakRef<WebAssembly.Memory> | undefined;

/** The kernel's shared memory, handed out from the bottom up. Addresses are in bytes. */
export class Arena {
  readonly memory: WebAssembly.Memory;
  readonly floats: Float64Array;
  readonly words: Int32Array;
  /** Set it back to free all that was allocated since. */
  top = 16;
  readonly #isFresh: boolean;

  constructor(bytes: number) {
    const pages = Math.ceil((bytes + this.top) / PAGE);
    const spare = released?.deref();
    released = undefined;
    this.#isFresh = !spare || spare.buffer.byteLength < pages * PAGE;
    this.memory =
      spare && !this.#isFresh ? spare : new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    this.floats = new Float64Array(this.memory.buffer, 0, (pages * PAGE) / 8);
    this.words = new Int32Array(this.memory.buffer);
  }

  /** Lets the next arena have this memory. No thread may use it any more. */
  release(): void {
    released = new WeakRef(this.memory);
  }

  /** Makes all that has been allocated so far zero. */
  clear(): void {
    if (!this.#isFresh) this.floats.fill(0, 0, this.top / 8);
  }

  allocate(bytes: number): number {
    const address = this.top;
    this.top += room(bytes);
    if (this.top > this.floats.byteLength) throw new Error('The solver needs more memory than it estimated');
    return address;
  }

  putFloats(values: number[]): number {
    const address = this.allocate(8 * values.length);
    this.floats.set(values, address / 8);
    return address;
  }

  putWords(values: number[]): number {
    const address = this.allocate(4 * values.length);
    this.words.set(values, address / 4);
    return address;
  }

  /** Writes records one after the other, and gives the address of the first. */
  putRecords<Field extends string>({ floats, words, bytes }: Layout<Field>, records: Record<Field, number>[]): number {
    const address = this.allocate(bytes * records.length);
    for (let k = 0, at = address; k < records.length; k++) {
      for (let f = 0; f < floats.length; f++, at += 8) this.floats[at / 8] = records[k][floats[f]];
      for (let w = 0; w < words.length; w++, at += 4) this.words[at / 4] = records[k][words[w]];
    }
    return address;
  }
}
