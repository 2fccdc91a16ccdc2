// Arrays with no length and no check of an index, which is most of what this kernel gains over JavaScript.

@unmanaged
export class List<T> {
  @inline
  @operator('[]')
  at(index: i32): T {
    return load<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  put(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), value);
  }

  /** Of doubles: 1 where there is a 0 with no sign, and else 0. V8 compares whole numbers without a branch. */
  @inline
  isClear(index: i32): i32 {
    return i32(load<i64>(changetype<usize>(this) + ((<usize>index) << 3)) === 0);
  }

  /** Of doubles: those at an even index and the next. */
  @inline
  pair(index: i32): v128 {
    return v128.load(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline
  putPair(index: i32, values: v128): void {
    v128.store(changetype<usize>(this) + ((<usize>index) << 3), values);
  }

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << alignof<T>());
  }
}

export type Doubles = List<f64>;
export type Ints = List<i32>;

/** The value for a `bit` of 1, and 0 for 0. It is for choices that cannot be predicted, where a branch is slow. */
export function keptIf(bit: i32, value: f64): f64 {
  return reinterpret<f64>(reinterpret<i64>(value) & -(<i64>bit));
}

/** Room for the address of the block before, which keeps what follows aligned. */
const LINK: usize = 16;

/** All the memory of one program or fit, to be freed at once. */
@unmanaged
export class Arena {
  private last: usize = 0;

  /** Filled with zeros, up to a whole pair of doubles. */
  allocate(bytes: usize): usize {
    const size = LINK + ((bytes + 15) & ~15);
    const block = heap.alloc(size);
    memory.fill(block, 0, size);
    store<usize>(block, this.last);
    this.last = block;
    return block + LINK;
  }

  record<T>(): T {
    return changetype<T>(this.allocate(offsetof<T>()));
  }

  doubles(count: i32): Doubles {
    return changetype<Doubles>(this.allocate((<usize>count) << 3));
  }

  ints(count: i32): Ints {
    return changetype<Ints>(this.allocate((<usize>count) << 2));
  }

  records<T>(count: i32): List<T> {
    return changetype<List<T>>(this.allocate((<usize>count) << alignof<T>()));
  }

  free(): void {
    for (let block = this.last; block !== 0; ) {
      const before = load<usize>(block);
      heap.free(block);
      block = before;
    }
    heap.free(changetype<usize>(this));
  }
}

// What the host's `Arena` calls. Every kernel that is built on these arrays exports them.

export function open(): Arena {
  return new Arena();
}

export function allocate(arena: Arena, bytes: usize): usize {
  return arena.allocate(bytes);
}

export function close(arena: Arena): void {
  arena.free();
}
