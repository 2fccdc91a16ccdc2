import { Arena, Doubles, Ints } from './arrays';

/** Items with the least key first. */
@unmanaged
export class Heap {
  keys: Doubles;
  items: Ints;
  count: i32;

  static within(arena: Arena, size: i32): Heap {
    const heap = arena.record<Heap>();
    heap.keys = arena.doubles(size + 1);
    heap.items = arena.ints(size + 1);
    return heap;
  }

  /** Puts the first `count` items in order. Their keys must have been written. */
  order(count: i32): void {
    this.count = count;
    // A last child needs no test for a sibling.
    this.keys[count] = Infinity;
    for (let k = (count >> 1) - 1; k >= 0; k--) this.sink(k, this.keys[k]);
  }

  /** Gives the item in position `from` a key that is no less than it was. */
  @inline
  sink(from: i32, key: f64): void {
    const keys = this.keys;
    const items = this.items;
    const item = items[from];
    let at = from;
    for (let child = 2 * at + 1; child < this.count; child = 2 * at + 1) {
      child += i32(keys[child + 1] < keys[child]);
      if (!(keys[child] < key)) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = item;
  }
}
