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
export function suspectedCode(values: Float64Array): { value: number; count: number } | undefined {
  const negatives = values.filter((value) => value < 0);
  const counts = new Map<number, number>();
  for (const value of negatives) counts.set(value, (counts.get(value) ?? 0) + 1);
  const lowest = negatives.reduce((least, value) => Math.min(least, value), 0);
  const suspects = [...counts].filter(
    ([value, count]) =>
      /^-9{3,}(\.9+)?$/.test(String(value)) ||
      (count >= REPEATS_TO_SUSPECT && (value === lowest || count > negatives.length / 2)),
  );
  return suspects.map(([value, count]) => ({ value, count }))[0];
}
