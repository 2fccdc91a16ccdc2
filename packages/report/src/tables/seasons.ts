// A replay seen through the calendar year, as rule curves are.
import type { ReplaySeries } from '@tailrace/model';
import { quantile, sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';

/** The shares of the years that the lines of a band lie above. */
const BAND = [0, 0.1, 0.5, 0.9, 1];

export interface HardYear {
  year: number;
  /** What made it the worst, and how many hm³ of that it had. */
  measure: 'shortage' | 'least storage' | 'flooding' | 'spill' | 'inflow';
  volume: number;
}

export interface Seasons {
  /** For each set of reservoirs: their storage at the end of each month, in hm³. */
  storages: { band: number[][]; drought: number[]; flood: number[] }[];
  drought: HardYear;
  /** None on a river that is always dry. */
  flood?: HardYear;
}

const yearOf = (month: number): number => Math.floor(month / 12);

/** The calendar year with the largest total of some series, if any has some. */
function worstYear(
  { steps }: ReplaySeries,
  measure: HardYear['measure'],
  series: ArrayLike<number>[],
): HardYear | undefined {
  const totals = new Map<number, number>();
  for (const [k, { month }] of steps.entries())
    totals.set(
      yearOf(month),
      series.reduce((total, values) => total + values[k], totals.get(yearOf(month)) ?? 0),
    );
  const [year, volume] = [...totals].reduce((worst, one) => (one[1] > worst[1] ? one : worst));
  return volume > 1e-9 ? { year, measure, volume } : undefined;
}

export function seasonsOf(replay: ReplaySeries, sets: string[][]): Seasons {
  const { steps, dams, demands = [] } = replay;
  const reservoirs = dams.filter((dam) => dam.kind === 'reservoir');
  const monthEnds = [...steps.keys()].filter((k) => steps[k + 1]?.month !== steps[k].month);
  const heldBy = (some: typeof reservoirs): number[] => monthEnds.map((k) => sum(some.map(({ end }) => end[k])));

  const held = heldBy(reservoirs);
  const least = held.reduce((lowest, volume, k) => (volume < held[lowest] ? k : lowest), 0);
  const shortages = demands.map(({ target, supplied }) => target.map((wanted, k) => wanted - supplied[k]));
  const drought = worstYear(replay, 'shortage', [...shortages, ...reservoirs.map(({ deficit }) => deficit)]) ?? {
    year: yearOf(steps[monthEnds[least]].month),
    measure: 'least storage',
    volume: held[least],
  };
  const flood =
    worstYear(
      replay,
      'flooding',
      dams.flatMap(({ flooding }) => (flooding ? [flooding] : [])),
    ) ??
    worstYear(
      replay,
      'spill',
      reservoirs.map(({ spill }) => spill),
    ) ??
    worstYear(
      replay,
      'inflow',
      dams.map(({ inflow }) => inflow),
    );

  const storages = sets.map((ids) => {
    const byMonth = new Map(
      heldBy(reservoirs.filter(({ id }) => ids.includes(id))).map((volume, k) => [steps[monthEnds[k]].month, volume]),
    );
    const through = (hard?: HardYear): number[] =>
      MONTH_NAMES.map((_, m) => (hard && byMonth.get(12 * hard.year + m)) ?? NaN);
    const sorted = MONTH_NAMES.map((_, m) =>
      [...byMonth].flatMap(([month, volume]) => (month % 12 === m ? volume : [])).sort((a, b) => a - b),
    );
    return {
      band: BAND.map((share) => sorted.map((volumes) => quantile(volumes, share))),
      drought: through(drought),
      flood: through(flood),
    };
  });
  return { storages, drought, flood };
}
