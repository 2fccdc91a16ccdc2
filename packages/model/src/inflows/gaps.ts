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

const REPEATS_TO_SUSPECT = 3;

/** Losing reaches give negative inflows, but hardly the very same one again and again as their lowest or commonest. */
function negativeCode(values: Float64Array): number | undefined {
  const negatives = values.filter((value) => value < 0);
  const counts = new Map<number, number>();
  for (const value of negatives) counts.set(value, (counts.get(value) ?? 0) + 1);
  const lowest = negatives.reduce((least, value) => Math.min(least, value), 0);
  return [...counts].find(
    ([value, count]) =>
      /^-9{3,}(\.9+)?$/.test(String(value)) ||
      (count >= REPEATS_TO_SUSPECT && (value === lowest || count > negatives.length / 2)),
  )?.[0];
}

/** A flood may come to any one figure, but not to all nines and far above the rest. */
function ninesCode(values: Float64Array): number | undefined {
  const highest = (below: number): number =>
    values.reduce((most, value) => (value < below && value > most ? value : most), 0);
  const top = highest(Infinity);
  const isCode = /^(9{3,}(\.9+)?|8{4,}(\.8+)?)$/.test(String(top));
  const isRepeated = values.indexOf(top) !== values.lastIndexOf(top);
  return isCode && top > (isRepeated ? 1.5 : 5) * highest(top) ? top : undefined;
}

/** So many times the next value, and for a negative one also beyond the median, among so many that are not 0. */
const LONE = { above: 30, below: 10, among: 20 };

/** A flood has days or years that come near it, and a reach that loses so much would lose again. */
function loneCode(values: Float64Array): number | undefined {
  const sorted = values.filter((value) => value !== 0 && !Number.isNaN(value)).sort();
  if (sorted.length < LONE.among) return undefined;
  const [lowest, top] = [sorted[0], sorted[sorted.length - 1]];
  const [nextLowest = lowest, nextTop = top] = [
    sorted.find((value) => value > lowest),
    sorted.findLast((value) => value < top),
  ];
  if (nextTop > 0 && top > LONE.above * nextTop && sorted[sorted.length >> 1] < top) return top;
  return -lowest > Math.max(-LONE.below * nextLowest, Math.abs(sorted[sorted.length >> 1])) ? lowest : undefined;
}

/** What to say of a value that most likely marks a gap, if a series has one. */
export function codeWarning(dam: string, values: Float64Array): string | undefined {
  const code = ninesCode(values) ?? negativeCode(values) ?? loneCode(values);
  if (code === undefined) return undefined;
  const count = values.filter((value) => value === code).length;
  const readAs = code < 0 ? 'negative inflow' : 'a flow far above the rest';
  return `${dam} has ${code} in ${count} of its values, read as ${readAs}. If it marks a gap, set missingCodes: [${code}].`;
}
