// How often, how long and how badly something fell short. A record by day is long, so nothing here copies a series.
import type { ReplaySeries } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { beyondRounding } from '@tailrace/model/internal/river';
import type { Episode, Performance, Simulation } from './simulation.js';

export type Steps = ReplaySeries['steps'];

export function largest(terms: readonly number[]): number {
  let most = -Infinity;
  for (let k = 0; k < terms.length; k++) if (terms[k] > most) most = terms[k];
  return most;
}

export function smallest(terms: readonly number[]): number {
  let least = Infinity;
  for (let k = 0; k < terms.length; k++) if (terms[k] < least) least = terms[k];
  return least;
}

/** Some steps in a row. `worst` is the largest share of its step's scale. */
interface Run {
  first: number;
  last: number;
  volume: number;
  worst: number;
}

/** The steps in which a volume is more than rounding beside its scale: how many, their total, and their runs. */
export interface Lapses {
  count: number;
  total: number;
  runs: Run[];
}

export function lapses(volumes: readonly number[], scales: readonly number[]): Lapses {
  const runs: Run[] = [];
  let [count, total] = [0, 0];
  for (let k = 0; k < volumes.length; k++) {
    const volume = volumes[k];
    if (volume <= 0 || beyondRounding(volume, scales[k]) === 0) continue;
    if (runs.length === 0 || runs[runs.length - 1].last < k - 1) runs.push({ first: k, last: k, volume: 0, worst: 0 });
    const run = runs[runs.length - 1];
    run.last = k;
    run.volume += volume;
    run.worst = Math.max(run.worst, volume / scales[k]);
    total += volume;
    count++;
  }
  return { count, total, runs };
}

/** The calendar years that some runs touch. */
function yearsOf(steps: Steps, runs: Pick<Run, 'first' | 'last'>[]): number {
  let [years, counted] = [0, -Infinity];
  for (const { first, last } of runs) {
    const [from, to] = [first, last].map((k) => Math.floor(steps[k].month / 12));
    years += to - Math.max(from - 1, counted);
    counted = to;
  }
  return years;
}

export function episodes(steps: Steps, { runs }: Lapses): Episode[] {
  return runs.map(({ first, last, volume }) => ({
    from: steps[first].date,
    to: steps[last].date,
    steps: last - first + 1,
    volume,
  }));
}

export function performance(steps: Steps, target: number[], { count, total, runs }: Lapses): Performance {
  return {
    reliability: {
      time: 1 - count / steps.length,
      annual: 1 - yearsOf(steps, runs) / yearsOf(steps, [{ first: 0, last: steps.length - 1 }]),
      volumetric: count > 0 ? 1 - total / sum(target) : 1,
    },
    resilience: count > 0 ? runs.length / count : null,
    vulnerability: count > 0 ? sum(runs.map(({ worst }) => worst)) / runs.length : null,
  };
}

/** How often and how long each zone was in force. A ration lasts while a lower zone's does, so spells count those too. */
export function zoneTimes(steps: Steps, ruled: NonNullable<ReplaySeries['zones']>): Simulation['zones'] {
  return ruled.map(({ name, of, zones, zone }) => {
    const spells = zones.map((_, z) =>
      lapses(
        zone.map((now) => Number(now >= z)),
        zone,
      ),
    );
    return {
      name,
      of,
      zones: spells.map(({ count, runs }, z) => ({
        ...zones[z],
        steps: count - (spells.at(z + 1)?.count ?? 0),
        years: yearsOf(steps, runs),
        spells: runs.length,
        longest: runs.reduce((most, { first, last }) => Math.max(most, last - first + 1), 0),
      })),
    };
  });
}
