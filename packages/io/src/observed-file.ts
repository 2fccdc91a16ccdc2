// The storages that the lakes really had, from files in any layout of inflows.
import { daysInMonth, formatMonth, InputError, type SystemDocument } from '@tailrace/model';
import { type CheckedDocument, type ObservedSource, observedSources } from '@tailrace/model/internal/document';
import { unitSize } from '@tailrace/model/internal/quantities';
import { allOrProblems } from './collect.js';
import { gatherStorages, type LakeObservations } from './inflows/gather-storages.js';
import { dayKey } from './inflows/layout.js';
import { wantedBy } from './inflows/match-dams.js';
import { readSeries } from './inflows/read-series.js';
import type { Reading } from './reading.js';

/** With the days too, where they are asked for. */
function inlined(
  all: LakeObservations[],
  { unit, scale, missing, missingCodes, from, to }: ObservedSource,
  byDay: boolean,
) {
  const known = all.flatMap(({ ends }) => [...ends.keys()]).sort((a, b) => a - b);
  const months = Array.from({ length: known[known.length - 1] - known[0] + 1 }, (_, k) => known[0] + k);
  const series = all.map(({ dam, ends }) => [dam, months.map((month) => ends.get(month) ?? null)]);
  const days = all
    .filter((lake) => byDay && lake.days.size > 0)
    .map((lake) => [
      lake.dam,
      months.flatMap((month) =>
        Array.from({ length: daysInMonth(month) }, (_, n) => lake.days.get(dayKey({ month, day: n + 1 })) ?? null),
      ),
    ]);
  return {
    start: formatMonth(months[0]),
    series: Object.fromEntries(series),
    ...(days.length > 0 && { days: Object.fromEntries(days) }),
    unit,
    scale,
    missing,
    missingCodes,
    from,
    to,
  };
}

/** The document's observations with every file replaced by its values at the end of each month. */
export async function readObserved(document: CheckedDocument, reading: Reading): Promise<SystemDocument['observed']> {
  const sources = observedSources(document);
  const lone = sources.length === 1 && document.reservoirs.length === 1 ? document.reservoirs[0].id : undefined;
  const inline = await allOrProblems(
    sources.map(async (origin) => {
      const { source, path } = origin;
      if (source.file === undefined) return source;
      const file = {
        file: reading.locate(source.file),
        tables: await reading.tables(source.file, source.sheet),
        origin,
        sought: unitSize('length', source.unit) ? ('level' as const) : ('storage' as const),
        wanted: wantedBy(origin, sources, document.reservoirs),
        sole: source.dam ?? lone,
      };
      const { series, contents } = readSeries(file, gatherStorages, reading.warn);
      if (series.length > 0) return inlined(series, source, document.simulation.step === 'day');
      const cure =
        "Head a column with a reservoir's id or name, name one with columns, or set dam for a file with one series.";
      throw new InputError({ path, message: `no series here belongs to a reservoir; ${contents}`, cure });
    }),
  );
  return Array.isArray(document.observed) ? inline : inline[0];
}
