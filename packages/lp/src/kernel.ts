// An instance of a WebAssembly kernel, with a memory of its own, which goes when nothing refers to it any more. It should
// begin with enough: growing detaches its buffer, and once any buffer has been detached, V8 checks for that at each use
// of any typed array.

/** What kernel/arrays.ts exports. All are addresses, apart from `bytes`. */
interface ArenaExports {
  memory: { buffer: ArrayBuffer };
  open(): number;
  allocate(arena: number, bytes: number): number;
  close(arena: number): void;
}

// TypeScript keeps this in its DOM library, and Node's own types leave it out.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: object };
};

const compiled = new Map<() => Uint8Array, object>();

export class Kernel<Exports = object> {
  readonly exports: ArenaExports & Exports;
  #doubles = new Float64Array(0);
  #ints = new Int32Array(0);

  constructor(bytes: () => Uint8Array) {
    const module = compiled.get(bytes) ?? new WebAssembly.Module(bytes());
    compiled.set(bytes, module);
    this.exports = new WebAssembly.Instance(module).exports as ArenaExports & Exports;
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
}

/** Some of a kernel's memory, to be freed at once. */
export class Arena<Exports = object> {
  readonly address: number;

  constructor(readonly kernel: Kernel<Exports>) {
    this.address = kernel.exports.open();
  }

  /** Copies numbers in, with zeros after them up to `room`, and gives their address. */
  doubles(values: ArrayLike<number>, room = values.length): number {
    const address = this.kernel.exports.allocate(this.address, room * Float64Array.BYTES_PER_ELEMENT) >>> 0;
    this.kernel.doubles.set(values, address >>> 3);
    return address;
  }

  /** The same for whole numbers. */
  ints(values: ArrayLike<number>): number {
    const address = this.kernel.exports.allocate(this.address, values.length * Int32Array.BYTES_PER_ELEMENT) >>> 0;
    this.kernel.ints.set(values, address >>> 2);
    return address;
  }

  /** A record of whole numbers and addresses, in the order of its layout. */
  record<Field extends string>(layout: readonly Field[], fields: Record<Field, number>): number {
    return this.ints(layout.map((field) => fields[field]));
  }

  /** It holds until more is copied in. */
  view(address: number, count: number): Float64Array {
    return this.kernel.doubles.subarray(address >>> 3, (address >>> 3) + count);
  }

  close(): void {
    this.kernel.exports.close(this.address);
  }
}
