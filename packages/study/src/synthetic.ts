import { setImmediate } from 'node:timers/promises';
import type { InflowRecord, Policy, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal';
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

/** Mulberry32: the same numbers from 0 up to 1 for a seed, on every machine. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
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
  const quantile = (share: number): number => {
    const position = share * (sorted.length - 1);
    const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
    return low + (high - low) * (position % 1);
  };
  const mean = sum(values) / values.length;
  return { mean, min: quantile(0), p5: quantile(0.05), median: quantile(0.5), p95: quantile(0.95), max: quantile(1) };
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
