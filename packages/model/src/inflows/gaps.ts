// Ways to find and fill the gaps of a series. A gap is NaN.

/** Each gap takes the straight line between its neighbours. */
export function interpolateGaps(values: Float64Array): void {
  for (let before = -1, after = 0; after < values.length; after++) {
    if (Number.isNaN(values[after])) continue;
    for (let k = before + 1; before >= 0 && k < after; k++) {
      values[k] = values[before] + ((values[after] - values[before]) * (k - before)) / (after - before);
    }
    before = after;
  }
}

/** Each gap takes the mean of its calendar month. `months` gives the month of each value. */
export function fillWithMonthlyMeans(values: Float64Array, months: Int32Array): void {
  const totals = Array.from({ length: 12 }, () => ({ sum: 0, count: 0 }));
  for (const [k, value] of values.entries()) {
    if (Number.isNaN(value)) continue;
    totals[months[k] % 12].sum += value;
    totals[months[k] % 12].count++;
  }
  for (const [k, value] of values.entries()) {
    if (Number.isNaN(value)) values[k] = totals[months[k] % 12].sum / totals[months[k] % 12].count;
  }
}

type Extremes = Record<'lowest' | 'nextLowest' | 'top' | 'nextTop', number>;

/** Among the distinct values other than 0. One that is lacking is infinite. */
function extremesOf(values: Float64Array): Extremes {
  let [lowest, nextLowest, top, nextTop] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (value === 0) continue;
    if (value < nextLowest && value !== lowest) {
      nextLowest = Math.max(value, lowest);
      lowest = Math.min(value, lowest);
    }
    if (value > nextTop && value !== top) {
      nextTop = Math.min(value, top);
      top = Math.max(value, top);
    }
  }
  return { lowest, nextLowest, top, nextTop };
}

const REPEATS_TO_SUSPECT = 3;

/** Losing reaches give negative inflows, but hardly the very same one again and again as their lowest or commonest. */
function negativeCode(values: Float64Array, { lowest }: Extremes): number | undefined {
  if (!(lowest < 0)) return undefined;
  const negatives = values.filter((value) => value < 0);
  const counts = new Map<number, number>();
  for (const value of negatives) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].find(
    ([value, count]) =>
      /^-9{3,}(\.9+)?$/.test(String(value)) ||
      (count >= REPEATS_TO_SUSPECT && (value === lowest || count > negatives.length / 2)),
  )?.[0];
}

/** A flood may come to any one figure, but not to all nines and far above the rest. */
function ninesCode(values: Float64Array, { top, nextTop }: Extremes): number | undefined {
  if (!/^(9{3,}(\.9+)?|8{4,}(\.8+)?)$/.test(String(top))) return undefined;
  const isRepeated = values.indexOf(top) !== values.lastIndexOf(top);
  return top > (isRepeated ? 1.5 : 5) * nextTop ? top : undefined;
}

/** So many times the next value, and for a negative one also beyond the median, among so many that are not 0. */
const LONE = { above: 30, below: 10, among: 20 };

/** A flood has days or years that come near it, and a reach that loses so much would lose again. */
function loneCode(values: Float64Array, { lowest, nextLowest, top, nextTop }: Extremes): number | undefined {
  const isHigh = nextTop > 0 && top > LONE.above * nextTop;
  const isLow = lowest < 0 && nextLowest < Infinity && -lowest > -LONE.below * nextLowest;
  if (!isHigh && !isLow) return undefined;
  const sorted = values.filter((value) => value !== 0 && !Number.isNaN(value)).sort();
  if (sorted.length < LONE.among) return undefined;
  const median = sorted[sorted.length >> 1];
  if (isHigh && median < top) return top;
  return isLow && -lowest > Math.abs(median) ? lowest : undefined;
}

/** What to say of a value that most likely marks a gap, if a series has one. */
export function codeWarning(dam: string, values: Float64Array): string | undefined {
  const extremes = extremesOf(values);
  const code = ninesCode(values, extremes) ?? negativeCode(values, extremes) ?? loneCode(values, extremes);
  if (code === undefined) return undefined;
  const count = values.filter((value) => value === code).length;
  const readAs = code < 0 ? 'negative inflow' : 'a flow far above the rest';
  return `${dam} has ${code} in ${count} of its values, read as ${readAs}. If it marks a gap, set missingCodes: [${code}].`;
}
