// The simplex method and the fits of kernel/, with a memory of their own, which goes when nothing refers to it any more.
// It begins with room for some dozens of dams. Growing detaches its buffer, and once any buffer has been detached, V8
// checks for that at each use of any typed array.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** All are addresses, apart from what is named as an amount, a count or a position. */
interface Exports {
  memory: { buffer: ArrayBuffer };
  open(): number;
  allocate(arena: number, bytes: number): number;
  close(arena: number): void;
  start(arena: number, form: number, amountUnit: number, gainUnit: number, far: number): number;
  setCoefficient(simplex: number, row: number, column: number, coefficient: number): void;
  solve(simplex: number): number;
  backfit(arena: number, regression: number): void;
  mix(mixture: number, at: number, count: number, totals: number): void;
}

// TypeScript keeps this in its DOM library, and Node's own types leave it out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

let compiled: object | undefined;

export class Kernel {
  readonly exports: Exports;
  #doubles = new Float64Array(0);
  #ints = new Int32Array(0);

  constructor() {
    compiled ??= new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve('#sddp-kernel')));
    this.exports = new WebAssembly.Instance(compiled).exports;
  }

  /** The whole memory. A view of it is emptied whenever it grows, so none may be kept. */
  get doubles(): Float64Array {
    if (this.#doubles.length === 0) this.#doubles = new Float64Array(this.exports.memory.buffer);
    return this.#doubles;
  }

  get ints(): Int32Array {
    if (this.#ints.length === 0) this.#ints = new Int32Array(this.exports.memory.buffer);
    return this.#ints;
  }

  /** False if it finds no optimum. */
  solve(simplex: number): boolean {
    return this.exports.solve(simplex) !== 0;
  }
}

/** Some of a kernel's memory, to be freed at once. */
export class Arena {
  readonly address: number;

  constructor(readonly kernel: Kernel) {
    this.address = kernel.exports.open();
  }

  /** Copies numbers in, with zeros after them up to `room`, and gives their address. */
  doubles(values: ArrayLike<number>, room = values.length): number {
    const address = this.kernel.exports.allocate(this.address, room * Float64Array.BYTES_PER_ELEMENT) >>> 0;
    this.kernel.doubles.set(values, address >>> 3);
    return address;
  }

  /** The same for whole numbers, such as the fields of a record. */
  ints(values: ArrayLike<number>): number {
    const address = this.kernel.exports.allocate(this.address, values.length * Int32Array.BYTES_PER_ELEMENT) >>> 0;
    this.kernel.ints.set(values, address >>> 2);
    return address;
  }

  /** It holds until more is copied in. */
  view(address: number, count: number): Float64Array {
    return this.kernel.doubles.subarray(address >>> 3, (address >>> 3) + count);
  }

  close(): void {
    this.kernel.exports.close(this.address);
  }
}

let shared: Kernel | undefined;

/** For work that leaves nothing in the kernel. */
export function withArena<T>(work: (arena: Arena) => T): T {
  shared ??= new Kernel();
  const arena = new Arena(shared);
  try {
    return work(arena);
  } finally {
    arena.close();
  }
}
