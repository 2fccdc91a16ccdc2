// Arrays of f64 by address. Every array has room for three elements past its end, so that a loop may go by fours.

export function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

export function clamp(value: i32, low: i32, high: i32): i32 {
  return min(max(value, low), high);
}

export function blend(out: usize, low: usize, high: usize, weight: f64, count: i32): void {
  const w = f64x2.splat(weight);
  for (let i: usize = 0, end = (<usize>count) << 3; i < end; i += 16) {
    const a = v128.load(low + i);
    v128.store(out + i, f64x2.add(a, f64x2.mul(w, f64x2.sub(v128.load(high + i), a))));
  }
}
