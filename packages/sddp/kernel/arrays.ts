// Arrays with no length and no check of an index, which is most of what this kernel gains over JavaScript.

@unmanaged
class Numbers<T> {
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

  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, (<usize>count) << alignof<T>());
  }
}

export type Doubles = Numbers<f64>;
export type Ints = Numbers<i32>;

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
