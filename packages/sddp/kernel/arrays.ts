// Arrays with no length and no check of an index, which is most of what this kernel gains over JavaScript.

@unmanaged
export class Doubles {
  @inline
  @operator('[]')
  at(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline
  @operator('[]=')
  put(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + ((<usize>index) << 3), value);
  }

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << 3);
  }
}

@unmanaged
export class Ints {
  @inline
  @operator('[]')
  at(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((<usize>index) << 2));
  }

  @inline
  @operator('[]=')
  put(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + ((<usize>index) << 2), value);
  }

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << 2);
  }
}

/** Room for the address of the block before, which keeps what follows aligned. */
const LINK: usize = 8;

/** All the memory of one program, to be freed at once. */
@unmanaged
export class Arena {
  private last: usize = 0;

  /** Filled with zeros. */
  allocate(bytes: usize): usize {
    const block = heap.alloc(LINK + bytes);
    memory.fill(block, 0, LINK + bytes);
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

  free(): void {
    for (let block = this.last; block !== 0; ) {
      const before = load<usize>(block);
      heap.free(block);
      block = before;
    }
    heap.free(changetype<usize>(this));
  }
}
