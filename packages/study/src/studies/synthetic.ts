import { resampleRecord } from '@tailrace/hydrology';
import type { AnyPolicy, ReplaySeries, System } from '@tailrace/model';
import { mean, quantile, seededRandom } from '@tailrace/model/internal/numerics';
import { beyondRounding } from '@tailrace/model/internal/river';
import { host } from '@tailrace/model/internal/solving';
import { totalShortage } from '@tailrace/model/internal/wording';
import type * as z from 'zod';
import { operate, operatorFor } from '../methods/operators.js';
import type { Report } from '../options.js';
import type { spreadSchema, syntheticSchema } from '../results.js';

/** How a figure varies over the synthetic records. */
export interface Spread extends z.output<typeof spreadSchema> {}

/** A policy on records made by resampling the real one. Figures are for a year, in GWh and hm³. */
export interface SyntheticResult extends z.output<typeof syntheticSchema> {}

function spreadOf(values: number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const [min, p5, median, p95, max] = [0, 0.05, 0.5, 0.95, 1].map((share) => quantile(sorted, share));
  return { mean: mean(values), min, p5, median, p95, max };
}

/** The years, counted from the first month, in which any of some series is above 0. */
function failingYears({ steps }: ReplaySeries, series: number[][]): number {
  const failing = steps.filter((_, k) => series.some((volumes) => volumes[k] > 0));
  return new Set(failing.map(({ month }) => Math.floor((month - steps[0].month) / 12))).size;
}

async function yearlyFigures(system: System, policy: AnyPolicy) {
  const { series, simulation } = operate(system, await operatorFor(system, policy));
  const { years, energy, spill, spillOnce = spill, bypassOnce = 0, deficit } = simulation;
  const deficits = series.dams.flatMap((dam) =>
    dam.kind === 'reservoir' ? [dam.deficit.map((volume, k) => beyondRounding(volume, dam.least[k]))] : [],
  );
  const shortages = (series.demands ?? []).map(({ target, supplied }) =>
    target.map((volume, k) => beyondRounding(volume - supplied[k], volume)),
  );
  return {
    energy: energy / years,
    spill: spill / years,
    spillOnce: spillOnce / years,
    bypassOnce: bypassOnce / years,
    deficit: deficit / years,
    shortage: totalShortage(simulation) / years,
    deficitChance: failingYears(series, deficits) / years,
    shortageChance: failingYears(series, shortages) / years,
  };
}

export async function replaySynthetic(
  system: System,
  policy: AnyPolicy,
  settings: Pick<SyntheticResult, 'records' | 'seed' | 'blockYears'>,
  report: Report,
): Promise<SyntheticResult> {
  const random = seededRandom(settings.seed);
  const found: Awaited<ReturnType<typeof yearlyFigures>>[] = [];
  while (found.length < settings.records) {
    found.push(
      await yearlyFigures({ ...system, inflows: resampleRecord(system.inflows, settings.blockYears, random) }, policy),
    );
    await host.nextTurn();
    report({ fraction: found.length / settings.records });
  }
  const all = (key: keyof (typeof found)[number]): number[] => found.map((figures) => figures[key]);
  return {
    ...settings,
    energy: spreadOf(all('energy')),
    spill: spreadOf(all('spill')),
    spillOnce: spreadOf(all('spillOnce')),
    bypassOnce: spreadOf(all('bypassOnce')),
    deficit: spreadOf(all('deficit')),
    deficitChance: mean(all('deficitChance')),
    ...(system.demands?.length && { shortage: spreadOf(all('shortage')), shortageChance: mean(all('shortageChance')) }),
  };
}
