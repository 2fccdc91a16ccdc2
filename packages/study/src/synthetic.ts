import { setImmediate } from 'node:timers/promises';
import type { InflowRecord, Policy, System } from '@tailrace/model';
import { mean, quantile, seededRandom } from '@tailrace/model/internal';
import { simulate } from './run.js';

/** How a figure varies over the synthetic records. */
export interface Spread {
  mean: number;
  min: number;
  p5: number;
  median: number;
  p95: number;
  max: number;
}

/** A policy on records made by resampling the real one. Figures are for a year, in GWh and hm³. */
export interface SyntheticResult {
  records: number;
  seed: number;
  blockYears: number;
  energy: Spread;
  spill: Spread;
  deficit: Spread;
  /** The share of all years in which any reservoir had a deficit. */
  deficitChance: number;
}

/** Runs of whole years, the same for all dams. A run may wrap from the last year to the first, so all are as likely. */
export function bootstrap(
  { start, months, series }: InflowRecord,
  blockYears: number,
  random: () => number,
): InflowRecord {
  const count = Math.floor(months / 12);
  const years: number[] = [];
  for (let k = 0; k < count; k++)
    years.push(k % blockYears === 0 ? Math.floor(random() * count) : (years[k - 1] + 1) % count);
  const resampled = Object.entries(series).map(([id, values]) => [
    id,
    years.flatMap((year) => values.slice(12 * year, 12 * year + 12)),
  ]);
  return { start, months: 12 * count, series: Object.fromEntries(resampled) };
}

function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const [min, p5, median, p95, max] = [0, 0.05, 0.5, 0.95, 1].map((share) => quantile(sorted, share));
  return { mean: mean(values), min, p5, median, p95, max };
}

export async function replaySynthetic(
  system: System,
  policy: Policy,
  settings: Pick<SyntheticResult, 'records' | 'seed' | 'blockYears'>,
  onRecord: (fraction: number) => void,
): Promise<SyntheticResult> {
  const random = seededRandom(settings.seed);
  const figures = { energy: [] as number[], spill: [] as number[], deficit: [] as number[] };
  let deficitChance = 0;
  for (let record = 1; record <= settings.records; record++) {
    const inflows = bootstrap(system.inflows, settings.blockYears, random);
    const { summary, replay } = simulate({ ...system, inflows }, policy);
    for (const key of ['energy', 'spill', 'deficit'] as const) figures[key].push(summary[key] / summary.years);
    const failing = replay.steps.filter((_, k) =>
      replay.dams.some((dam) => dam.kind === 'reservoir' && dam.deficit[k] >= 1e-9),
    );
    const years = new Set(failing.map(({ month }) => Math.floor((month - inflows.start) / 12)));
    deficitChance += years.size / summary.years;
    await setImmediate();
    onRecord(record / settings.records);
  }
  return {
    ...settings,
    energy: spreadOf(figures.energy),
    spill: spreadOf(figures.spill),
    deficit: spreadOf(figures.deficit),
    deficitChance: deficitChance / settings.records,
  };
}
