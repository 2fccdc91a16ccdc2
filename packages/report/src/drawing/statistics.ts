export function extent(values: number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** Up to `most` of the whole numbers below `count`, evenly spread, with both ends. */
export function spreadIndexes(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, k) => (length > 1 ? Math.round((k * (count - 1)) / (length - 1)) : 0));
}

/** The positions to draw of a long series. Each stretch keeps its lowest and highest, so that no extreme is lost. */
export function thinned(values: number[], most: number): number[] {
  if (values.length <= most) return [...values.keys()];
  const size = Math.ceil((2 * values.length) / most);
  return Array.from({ length: Math.ceil(values.length / size) }, (_, k) => {
    const stretch = values.slice(k * size, (k + 1) * size);
    const positions = extent(stretch).map((extreme) => k * size + stretch.indexOf(extreme));
    return [...new Set(positions)].sort((a, b) => a - b);
  }).flat();
}

/** Sums the values that share a key, in the order in which the keys first appear. */
export function totalsBy(values: number[], keyOf: (index: number) => number): [key: number, total: number][] {
  const totals = new Map<number, number>();
  for (const [k, value] of values.entries()) totals.set(keyOf(k), (totals.get(keyOf(k)) ?? 0) + value);
  return [...totals];
}
