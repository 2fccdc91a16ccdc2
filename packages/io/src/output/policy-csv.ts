import { type AnyPolicy, reservoirsOf, type SddpPolicy } from '@tailrace/model';
import { commonDays, HM3_PER_CUMEC_DAY, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { perMwh, worthUnits } from '@tailrace/model/internal/wording';
import { type CsvValue, rounded, toCsv } from './csv.js';
import { gridPlansCsv, gridWaterValuesCsv } from './grid-csv.js';

type Tables = SddpPolicy['months'][number]['classes'][number];

const LEVELS = { low: 0.1, middle: 0.5, high: 0.9 };

function byMonthAndClass(
  { months }: SddpPolicy,
  head: string[],
  rowsOf: (tables: Tables, month: number) => CsvValue[][],
): string[] {
  const rows = months.flatMap(({ classes }, month) =>
    classes.flatMap((tables, c) => rowsOf(tables, month).map((row) => [MONTH_NAMES[month].slice(0, 3), c + 1, ...row])),
  );
  return [toCsv([['month', 'class', ...head], ...rows])];
}

const storageAt = ({ min, max }: { min: number; max: number }, fill: number): number =>
  rounded(min + fill * (max - min));

function sddpPlansCsv(policy: SddpPolicy): string[] {
  const lakes = reservoirsOf(policy);
  const head = [
    'fill',
    ...['storage_hm3', 'release_hm3', 'release_m3s'].flatMap((suffix) => lakes.map(({ id }) => `${id}_${suffix}`)),
    ...policy.demands.map(({ id }) => `${id}_withdrawal_hm3`),
  ];
  return byMonthAndClass(policy, head, ({ releases, withdrawals }, month) =>
    policy.fills.map((fill, k) => [
      fill,
      ...lakes.map(({ storage }) => storageAt(storage, fill)),
      ...[1, commonDays(month) * HM3_PER_CUMEC_DAY].flatMap((size) =>
        releases[k].map((volume) => rounded(volume / size)),
      ),
      ...withdrawals[k].map(rounded),
    ]),
  );
}

function sddpWaterValuesCsv(policy: SddpPolicy): string[] {
  const levels = Object.entries(LEVELS).map(([level, share]) => {
    const distances = policy.fills.map((fill) => Math.abs(fill - share));
    return { level, k: distances.indexOf(Math.min(...distances)) };
  });
  const { ofWater, ofEnergy } = worthUnits(policy).columns;
  const factors = perMwh(policy);
  const inMoney = ofEnergy !== undefined && factors.some((factor) => factor !== undefined);
  const head = ['reservoir', 'level', 'storage_hm3', `water_value_${ofWater}`];
  return byMonthAndClass(policy, inMoney ? [...head, `water_value_${ofEnergy}`] : head, ({ waterValues }) =>
    reservoirsOf(policy).flatMap(({ id, storage }, r) =>
      levels.map(({ level, k }) => {
        const [value, factor] = [waterValues[k][r], factors[r]];
        const row = [id, level, storageAt(storage, policy.fills[k]), rounded(value)];
        return inMoney ? [...row, factor && rounded(value * factor)] : row;
      }),
    ),
  );
}

/**
 * A policy's releases, as pieces of CSV, in hm³ and as mean m³/s. The grid has them for every stage, class and state.
 * SDDP has them for every month and class with all lakes equally full, under the class's mean inflows.
 */
export function policyCsv(policy: AnyPolicy): Iterable<string> {
  return policy.version === 1 ? gridPlansCsv(policy) : sddpPlansCsv(policy);
}

/** A policy's water values, in GWh per hm³, as pieces of CSV: at every state of the grid, or at three storages. */
export function waterValuesCsv(policy: AnyPolicy): Iterable<string> {
  return policy.version === 1 ? gridWaterValuesCsv(policy) : sddpWaterValuesCsv(policy);
}
