// The simplex method of kernel/, with a memory of its own, which goes when nothing refers to it any more.
// It begins with room for some dozens of dams. Growing detaches its buffer, and once any buffer has been detached, V8
// checks for that at each use of any typed array.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** All are addresses, apart from what is named as an amount or a position. */
interface Exports {
  memory: { buffer: ArrayBuffer };
  open(): number;
  allocate(arena: number, bytes: number): number;
  close(arena: number): void;
  start(arena: number, form: number, amountUnit: number, gainUnit: number, far: number): number;
  setCoefficient(simplex: number, row: number, column: number, coefficient: number): void;
  solve(simplex: number): number;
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

  constructor() {
    compiled ??= new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve('#simplex')));
    this.exports = new WebAssembly.Instance(compiled).exports;
  }

  /** The whole memory. A view of it is emptied whenever it grows, so none may be kept. */
  get doubles(): Float64Array {
    if (this.#doubles.length === 0) this.#doubles = new Float64Array(this.exports.memory.buffer);
    return this.#doubles;
  }

  /** False if it finds no optimum. */
  solve(simplex: number): boolean {
    return this.exports.solve(simplex) !== 0;
  }

  /** Copies an array into an arena, and gives its address. */
  put(arena: number, array: Int32Array | Float64Array): number {
    const address = this.#allocate(arena, array.byteLength);
    if (array instanceof Float64Array) this.doubles.set(array, address >>> 3);
    else new Int32Array(this.exports.memory.buffer, address).set(array);
    return address;
  }

  /** The address of so many doubles in an arena. */
  zeros(arena: number, count: number): number {
    return this.#allocate(arena, count * Float64Array.BYTES_PER_ELEMENT);
  }

  #allocate(arena: number, bytes: number): number {
    return this.exports.allocate(arena, bytes) >>> 0;
  }
}
