// The storages that the lakes really had, from files in any layout of inflows.
import { daysInMonth, formatMonth, InputError, type MonthIndex, type SystemDocument } from '@tailrace/model';
import {
  type CheckedDocument,
  formatDay,
  type ObservedSource,
  observedSources,
  unitSize,
} from '@tailrace/model/internal';
import { readNumber } from './cells/numbers.js';
import { allOrProblems } from './collect.js';
import { checkRepeats, isBlank } from './inflows/gather.js';
import type { Entry } from './inflows/layout.js';
import { wantedBy } from './inflows/match-dams.js';
import { type Gather, readSeries } from './inflows/read-series.js';
import { LIMITS } from './limits.js';
import type { Reading } from './reading.js';
import { tableError } from './tables/table.js';

/** By the month at whose end each was observed. */
type MonthEnds = [dam: string, values: Map<MonthIndex, number>];

/** A reading from before a month's last days says too little of its end. */
const LAST_DAYS = 3;

const isLate = ({ month, day }: Entry): boolean => day === undefined || day > daysInMonth(month) - LAST_DAYS - 1;

const gatherEnds: Gather<ObservedSource, MonthEnds> = (dam, rows, step, gathering) => {
  const { table, origin, mark } = gathering;
  const { source, keep } = origin;
  const kept = rows.filter(({ month }) => month >= keep.from - 1 && month <= keep.to + 1);
  if (step !== 'part of a day') checkRepeats(dam, kept, step === 'day', gathering);
  const known = kept.filter((entry) => !isBlank(entry, source));
  const early = step === 'month' && source.dated === undefined && known.find((entry) => !isLate(entry));
  if (early) {
    const message = `a monthly value dated ${formatDay(early.month, early.day ?? 1)} could be of the start of that month or of its end`;
    throw tableError(table, early.line, message, 'Set dated: start or dated: end, beside the key `file`.');
  }
  const shift = Number(step === 'month' && source.dated === 'start');
  const ends = step === 'month' ? known : known.filter(isLate);
  if (ends.length === 0)
    throw tableError(
      table,
      rows[0].line,
      `"${dam}" has no value at the end of any month`,
      'Check its column, and from and to.',
    );
  if (ends[ends.length - 1].month - ends[0].month > 12 * LIMITS.years)
    throw tableError(table, ends[0].line, `"${dam}" spans over ${LIMITS.years} years`, 'Check the dates.');
  return [dam, new Map(ends.map((entry) => [entry.month - shift, readNumber(table, entry, mark)]))];
};

function inlined(all: MonthEnds[], { unit, scale, missing, missingCodes, from, to }: ObservedSource) {
  const months = all.flatMap(([, values]) => [...values.keys()]).sort((a, b) => a - b);
  const listed = (values: MonthEnds[1]): (number | null)[] =>
    Array.from({ length: months[months.length - 1] - months[0] + 1 }, (_, k) => values.get(months[0] + k) ?? null);
  const series = Object.fromEntries(all.map(([dam, values]) => [dam, listed(values)]));
  return { start: formatMonth(months[0]), series, unit, scale, missing, missingCodes, from, to };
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
      const { series, contents } = readSeries(file, gatherEnds, reading.warn);
      if (series.length > 0) return inlined(series, source);
      const cure =
        "Head a column with a reservoir's id or name, name one with columns, or set dam for a file with one series.";
      throw new InputError({ path, message: `no series here belongs to a reservoir; ${contents}`, cure });
    }),
  );
  return Array.isArray(document.observed) ? inline : inline[0];
}
