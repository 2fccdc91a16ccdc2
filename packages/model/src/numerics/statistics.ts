export function sum(terms: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < terms.length; k++) total += terms[k];
  return total;
}

export function mean(terms: readonly number[]): number {
  return sum(terms) / terms.length;
}

/** The value that a share of the sorted values lies below, by linear interpolation. */
export function quantile(sorted: readonly number[], share: number): number {
  const position = share * (sorted.length - 1);
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low + (high - low) * (position % 1);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Pearson's, or 0 where either does not vary. */
export function correlation(xs: readonly number[], ys: readonly number[]): number {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const spread = (values: readonly number[], centre: number): number =>
    Math.sqrt(sum(values.map((value) => (value - centre) ** 2)));
  return sum(xs.map((x, k) => (x - meanX) * (ys[k] - meanY))) / (spread(xs, meanX) * spread(ys, meanY)) || 0;
}

/** A list to be written over. V8 would change the kind of one that began with whole numbers, which slows all that reads it. */
export const doubles = (count: number): number[] => Array.from({ length: count }, () => 0.5);
