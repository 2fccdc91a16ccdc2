export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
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
