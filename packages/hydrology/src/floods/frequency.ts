// A flood frequency curve: the generalized extreme value distribution, fitted by L-moments (Hosking, Wallis and Wood, 1985).
import { InputError } from '@tailrace/model';
import { mean, quantile, seededRandom } from '@tailrace/model/internal/numerics';

export const LEAST_FLOOD_YEARS = 15;
const RESAMPLES = 500;
const BAND = { low: 0.05, high: 0.95 };

/** The flow that is exceeded once in so many years, and the band that 90% of resampled records give. */
export interface FloodQuantile {
  onceIn: number;
  flow: number;
  low: number;
  high: number;
}

/** Γ(x) for x above 0, by Stirling's series at x + 8. */
function gamma(x: number): number {
  let [z, product] = [x, 1];
  for (; z < x + 7.5; z++) product *= z;
  const log = (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + 1 / (12 * z) - 1 / (360 * z ** 3);
  return Math.exp(log) / product;
}

function fitted(maxima: readonly number[]): (onceIn: number) => number {
  const sorted = maxima.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  const b0 = mean(sorted);
  const b1 = mean(sorted.map((flow, k) => (flow * k) / last));
  const b2 = mean(sorted.map((flow, k) => (flow * k * (k - 1)) / last / (last - 1)));
  const spread = 2 * b1 - b0;
  if (!(spread > 1e-12 * Math.abs(b0))) return () => b0;
  const c = spread / (3 * b2 - b0) - Math.LN2 / Math.log(3);
  // At 0 the formulas are 0/0, and at -1 the distribution has no mean.
  const shape = Math.max(-0.99, 7.859 * c + 2.9554 * c ** 2) || 1e-9;
  const scale = (spread * shape) / (1 - 2 ** -shape) / gamma(1 + shape);
  return (onceIn) => b0 + (scale / shape) * (gamma(1 + shape) - (-Math.log1p(-1 / onceIn)) ** shape);
}

/**
 * Fits a frequency curve to the largest flows of some years, and reads it at some return periods above 1.
 * It is a screening, and no substitute for a study to Bulletin 17C.
 * @throws InputError if there are under 15 years
 */
export function floodQuantiles(maxima: readonly number[], periods: readonly number[]): FloodQuantile[] {
  if (maxima.length < LEAST_FLOOD_YEARS)
    throw new InputError({
      path: 'inflows',
      message: `a flood frequency curve needs ${LEAST_FLOOD_YEARS} whole years, each from one dry season to the next, and the record has ${maxima.length}`,
      cure: 'Use a longer record, or route a hydrograph.',
    });
  const [curve, random] = [fitted(maxima), seededRandom(1)];
  const others = Array.from({ length: RESAMPLES }, () =>
    fitted(maxima.map(() => maxima[Math.floor(random() * maxima.length)])),
  );
  return periods.map((onceIn) => {
    const flows = others.map((other) => other(onceIn)).sort((a, b) => a - b);
    return { onceIn, flow: curve(onceIn), low: quantile(flows, BAND.low), high: quantile(flows, BAND.high) };
  });
}
