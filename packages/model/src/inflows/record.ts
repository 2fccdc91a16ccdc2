import { type Problem, throwIfAny } from '../problems/input-error.js';
import { parseMonth } from '../quantities/calendar.js';
import type { Dam, InflowRecord } from '../river/basin.js';
import { commonMonths, monthlyVolumes, type Origin, type RawSeries } from './series.js';

/** The series that a source holds in the document itself. */
export function inlineSeries(origin: Origin): RawSeries[] {
  const { series = {}, start = '' } = origin.source;
  return Object.entries(series).map(([dam, values]) => ({
    dam,
    start: parseMonth(start),
    months: values.map((value) => [value ?? NaN]),
    daily: false,
    origin,
    locate: () => ({ path: `${origin.path}.series.${dam}` }),
  }));
}

function* coverageProblems(dams: Dam[], needing: string[], all: RawSeries[]): Generator<Problem> {
  for (const { id } of dams) {
    const paths = all.filter((series) => series.dam === id).map((series) => series.origin.path);
    if (paths.length > 1) {
      yield { path: paths[1], message: `${paths[0]} has a series for "${id}" too`, cure: 'Give each dam one series.' };
    } else if (paths.length === 0 && needing.includes(id)) {
      const cure = 'Every reservoir needs one. Set ownInflow: false if it has no inflow of its own.';
      yield { path: 'inflows', message: `no series for "${id}"`, cure };
    }
  }
}

/** Joins the sources into one record of incremental inflows. `dams` come upstream first, and those in `needing` must have a series. */
export function assembleRecord(
  dams: Dam[],
  needing: string[],
  sources: Origin[],
  warn: (warning: string) => void,
): InflowRecord {
  const all = sources.flatMap(inlineSeries);
  throwIfAny([...coverageProblems(dams, needing, all)]);
  const range = commonMonths(all, warn);
  const months = range.to - range.from + 1;
  const zeros = (): number[] => new Array<number>(months).fill(0);

  const fromUpstream = new Map(dams.map((dam) => [dam.id, zeros()]));
  const entries = dams.map((dam): [string, number[]] => {
    const raw = all.find((series) => series.dam === dam.id);
    const upstream = fromUpstream.get(dam.id) ?? zeros();
    const { scale = 1, cumulative = false } = raw?.origin.source ?? {};
    const given = raw ? monthlyVolumes(raw, range, warn) : zeros();
    const own = given.map((volume, k) => scale * volume - (cumulative ? upstream[k] : 0));
    const below = dam.downstream === undefined ? undefined : fromUpstream.get(dam.downstream);
    for (let k = 0; below && k < months; k++) below[k] += upstream[k] + own[k];
    return [dam.id, own];
  });
  return { start: range.from, months, series: Object.fromEntries(entries) };
}
