import { formatMonth, type ReplaySeries } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';

export interface Drought {
  from: string;
  to: string;
  months: number;
}

/** What some lakes hold together at the end of each step. */
export function storedIn({ steps, dams }: ReplaySeries, ids: string[]): number[] {
  const lakes = dams.filter((dam) => dam.kind === 'reservoir').filter(({ id }) => ids.includes(id));
  return steps.map((_, k) => sum(lakes.map(({ end }) => end[k])));
}

/** The critical period: the longest fall from a peak of storage to its lowest. */
export function droughtIn({ steps }: ReplaySeries, stored: number[], initial: number): Drought {
  const [lowest, highest] = [stored.reduce((a, b) => Math.min(a, b)), stored.reduce((a, b) => Math.max(a, b), initial)];
  const slack = 1e-4 * (highest - lowest);
  let longest = { first: 0, last: -1 };
  for (let k = 0, peak = initial, first = 0; k < stored.length; k++) {
    if (stored[k] <= lowest + slack && k - first > longest.last - longest.first) longest = { first, last: k };
    if (stored[k] >= peak - slack) [peak, first] = [Math.max(peak, stored[k]), k + 1];
  }
  const [from, to] = [longest.first, Math.max(longest.first, longest.last)].map((k) => steps[k].month);
  return { from: formatMonth(from), to: formatMonth(to), months: to - from + 1 };
}
