/** Lines of a sparse matrix: line `k` has the entries from `starts[k]` up to `starts[k + 1]`. */
export interface Lines {
  starts: Int32Array;
  /** Where each entry lies along its line. */
  places: Int32Array;
  values: Float64Array;
}

/** Sorts entries into `count` lines. Within a line they keep their order. */
export function intoLines(
  count: number,
  lineOf: ArrayLike<number>,
  placeOf: ArrayLike<number>,
  amountOf: ArrayLike<number>,
): Lines {
  const size = lineOf.length;
  const [starts, places, values] = [new Int32Array(count + 1), new Int32Array(size), new Float64Array(size)];
  for (let e = 0; e < size; e++) starts[lineOf[e] + 1]++;
  for (let k = 0; k < count; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  for (let e = 0; e < size; e++) {
    const at = next[lineOf[e]]++;
    places[at] = placeOf[e];
    values[at] = amountOf[e];
  }
  return { starts, places, values };
}

export function transposed({ starts, places, values }: Lines, count: number): Lines {
  const lineOf = new Int32Array(places.length);
  for (let line = 0; line < starts.length - 1; line++) lineOf.fill(line, starts[line], starts[line + 1]);
  return intoLines(count, places, lineOf, values);
}
