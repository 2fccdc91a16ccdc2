// Months hide floods, and flatter turbines. Where the record has days, a replay by month is set against one by day.
import { formatMonth, type ReplaySeries, type System } from '@tailrace/model';
import { stepCount, withStepOf } from '@tailrace/model/internal/document';
import { clamp, mean, sum } from '@tailrace/model/internal/numerics';
import { makesEnergy, stretchOf, totalsOfRecord } from '@tailrace/model/internal/river';
import { TOTALS, type Total, yearly } from '@tailrace/model/internal/wording';
import type { Simulation } from '@tailrace/sim';
import { figure } from '../figure.js';
import { operate, operatorFor, type Under } from '../methods/operators.js';
import type { StudyOptions } from '../options.js';

/** The days × dams and users that are replayed for it. A larger record gives the years about its wettest day. */
const MOST_WORK = 150_000;
const LEAST_YEARS = 2;
/** The shares by which a total must differ, of the larger; and for water, also of the inflow. */
const MUCH = { energy: 0.02, water: 0.15, ofInflow: 0.005 };

function yearsToTry(system: System): { from: number; to: number } {
  const {
    dams,
    demands = [],
    inflows: { start, months, days = {} },
  } = system;
  const length = Math.min(
    months,
    12 * Math.max(LEAST_YEARS, Math.floor(MOST_WORK / 365 / (dams.length + demands.length))),
  );
  const all = Object.values(days);
  const totals = all[0].map((_, day) => all.reduce((total, own) => total + own[day], 0));
  const wettest = totals.indexOf(totals.reduce((a, b) => Math.max(a, b))) / stepCount(system, 1);
  const from = start + clamp(Math.round(wettest - length / 2), 0, months - length);
  return { from, to: from + length - 1 };
}

/** `series` is the replay by month or fortnight. */
export async function dayWarnings(
  system: System,
  under: Under,
  series: ReplaySeries,
  { signal }: StudyOptions,
): Promise<string[]> {
  if (!system.dailyInflows || under === 'hindsight' || under === 'observed') return [];
  signal?.throwIfAborted();
  const daily = withStepOf(system, 'day');
  const range = yearsToTry(daily);
  const first = series.steps.findIndex(({ month }) => month === range.from);
  const storages = series.dams.flatMap((dam) => (dam.kind === 'reservoir' ? dam.start[first] : []));
  const tried = async (whole: System): Promise<Simulation> =>
    operate(stretchOf(whole, range, storages), await operatorFor(whole, under)).simulation;
  const [byMonth, byDay] = [await tried(system), await tried(daily)];

  const inflow = 12 * mean(totalsOfRecord(system.inflows));
  const lost = yearly('', 'hm³', ({ dams }) =>
    sum(Object.values(dams as Simulation['dams']).map(({ spill, bypass = 0 }) => spill + bypass)),
  );
  const against = (what: string, { of, unit }: Total, share: number, least = 0): string | false =>
    Math.abs(of(byDay) - of(byMonth)) > Math.max(least, share * Math.max(Math.abs(of(byDay)), Math.abs(of(byMonth)))) &&
    `${figure(of(byDay))} ${unit} of ${what} a year, not ${figure(of(byMonth))}`;
  const floodDays = sum(Object.values(byDay.dams).map(({ flood }) => flood?.steps ?? 0));
  const flooding = against('flooding', TOTALS.flooding, MUCH.water);
  const found = [
    flooding && `${floodDays} days over a flood limit, with ${flooding}`,
    against(
      makesEnergy(system) ? 'spill and release past the turbines' : 'spill',
      lost,
      MUCH.water,
      MUCH.ofInflow * inflow,
    ),
    against('energy', TOTALS.energy, MUCH.energy),
    against('shortage', TOTALS.shortage, MUCH.water, MUCH.ofInflow * inflow),
  ].filter(Boolean);
  if (found.length === 0) return [];
  const years =
    byDay.years < system.inflows.months / 12 ? ` from ${formatMonth(range.from)} to ${formatMonth(range.to)}` : '';
  return [
    `The record has days, which months hide. Replayed by day${years}, this gives ${found.join('; ')}. Set simulation.step: day.`,
  ];
}
