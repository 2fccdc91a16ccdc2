// The standard normal distribution, after Abramowitz and Stegun.

/** The value that a share lies below, to within 5e-4 (26.2.23). */
export function normalQuantile(share: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.max(1e-12, Math.min(share, 1 - share))));
  const size = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return Math.sign(share - 0.5) * size;
}

/** The share that lies below a value, to within 1e-7 (26.2.17). */
export function normalShare(value: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(value));
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = (series * Math.exp(-(value ** 2) / 2)) / Math.sqrt(2 * Math.PI);
  return value < 0 ? tail : 1 - tail;
}

export const drawNormal = (random: () => number): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
