/** A function through some points by rising x, written as x, y, x, y and so on: straight between them, and flat beyond. */
export type Polyline = Float64Array;

/** Adds `share` × line(`shift` + at[k]) to each total. `at` must rise. */
export function addShifted(line: Polyline, at: Float64Array, shift: number, share: number, totals: Float64Array): void {
  let k = 0;
  for (const level = share * line[1], end = line[0] - shift; k < at.length && at[k] <= end; k++) totals[k] += level;
  for (let next = 2; next < line.length && k < at.length; next += 2) {
    const end = line[next] - shift;
    if (at[k] > end) continue;
    const level = share * line[next + 1];
    const slope = (level - share * line[next - 1]) / (line[next] - line[next - 2]);
    for (; k < at.length && at[k] <= end; k++) totals[k] += level + slope * (at[k] - end);
  }
  for (const level = share * line[line.length - 1]; k < at.length; k++) totals[k] += level;
}
