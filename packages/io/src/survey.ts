// One source of a system as it is understood, for a person to look at. It gets as far as it can, whatever else is wrong.
import { daysInMonth, InputError, type MonthIndex, type Problem } from '@tailrace/model';
import {
  type InflowSource,
  type ObservedSource,
  type PlacedSource,
  placeSources,
} from '@tailrace/model/internal/document';
import { inlineSeries, type RawSeries } from '@tailrace/model/internal/inflows';
import { sizeInMonth, unitSize } from '@tailrace/model/internal/quantities';
import type { Folder } from './folder.js';
import { gatherSeries, type Source } from './inflows/gather.js';
import { gatherStorages, type LakeObservations } from './inflows/gather-storages.js';
import { labelOf, matchDams, wantedBy } from './inflows/match-dams.js';
import { type Gather, readSeries, recordIn, type SeriesFile } from './inflows/read-series.js';
import { statedUnit } from './inflows/stated-units.js';
import { cachedReader } from './tables/read-tables.js';

export interface SurveyedSeries {
  dam: string;
  start: MonthIndex;
  isDaily: boolean;
  /** In the source's unit and before its `scale`, with NaN for a gap. */
  values: Float64Array;
  /** Of inflows, in hm³, over the values that are there. */
  yearlyMean?: number;
}

export interface Survey {
  sheets: string[];
  /** The file's first rows. */
  rows: string[][];
  /** Each series in the file: what chooses it under `columns`, the unit that the file states, and the dam that has it. */
  columns: { label: string; unit?: string; dam?: string }[];
  series: SurveyedSeries[];
  problems: Problem[];
  warnings: string[];
}

export interface SurveyQuestion {
  /** The system file, which the source's own is named from. */
  system: string;
  key: 'inflows' | 'observed';
  /** As written under that key, and the position of the one to survey. */
  sources: Record<string, unknown>[];
  position: number;
  /** Those that may have a series. */
  dams: { id: string; name?: string }[];
}

const SHOWN = { rows: 12, columns: 16 };

function ofInflows({ dam, start, daily, months, origin: { source } }: RawSeries): SurveyedSeries {
  const values = Float64Array.from(months.flat(), (value) => (source.missingCodes.includes(value) ? NaN : value));
  let [volume, days, at] = [0, 0, 0];
  months.forEach(({ length }, k) => {
    const rowDays = daysInMonth(start + k) / length;
    const size = unitSize('monthly', source.unit) ?? NaN;
    const perRow = size / length || (sizeInMonth(source.unit, (start + k) % 12, rowDays) ?? NaN);
    for (const value of values.subarray(at, at + length))
      if (!Number.isNaN(value)) [volume, days] = [volume + value * perRow, days + rowDays];
    at += length;
  });
  return { dam, start, isDaily: daily, values, yearlyMean: (365.25 * volume) / days };
}

function ofObservations({ dam, ends }: LakeObservations): SurveyedSeries {
  const months = [...ends.keys()].sort((a, b) => a - b);
  const [start = 0, end = -1] = [months[0], months.at(-1)];
  const values = Float64Array.from({ length: end - start + 1 }, (_, k) => ends.get(start + k) ?? NaN);
  return { dam, start, isDaily: false, values };
}

async function fill(survey: Survey, folder: Folder, { system, key, sources, position, dams }: SurveyQuestion) {
  const warn = (warning: string): void => void survey.warnings.push(warning);
  const hasUnit = sources[position].unit !== undefined;
  // The columns can be listed before the unit is known.
  const all = placeSources(
    key,
    sources.map((source) => ({ unit: 'hm3', ...source })),
  );
  const origin = all[position];
  const { file: name, sheet, dam, unit } = origin.source;
  if (name === undefined) {
    if (key === 'inflows') survey.series = inlineSeries(origin as PlacedSource).map(ofInflows);
    return;
  }
  const [file, read] = [folder.beside(system, name), cachedReader(folder)];
  const whole = await read(file).catch((error) => (sheet === undefined ? Promise.reject(error) : []));
  survey.sheets = whole.flatMap((table) => table.sheet ?? []);
  const tables = await read(file, sheet);
  const show = ({ rows }: (typeof tables)[number]): void => {
    survey.rows = rows.slice(0, SHOWN.rows).map(({ cells }) => cells.slice(0, SHOWN.columns).map(String));
  };
  if (tables.length === 1) show(tables[0]);

  const sought = key === 'inflows' ? 'inflow' : unitSize('length', unit) ? 'level' : 'storage';
  const sole = dam ?? (sources.length === 1 && dams.length === 1 ? dams[0].id : undefined);
  const given: SeriesFile<Source> = { file, tables, origin, sought, wanted: wantedBy(origin, all, dams), sole };
  const [table, found] = recordIn(given, warn);
  const { candidates } = found;
  show(table);
  survey.columns = candidates.map((one) => ({ label: labelOf(one, candidates), unit: statedUnit(table, found, one) }));
  for (const [id, candidate] of matchDams(table, candidates, given.wanted, { ...origin.source, sought }, sole))
    survey.columns[candidates.indexOf(candidate)].dam = id;
  if (!hasUnit) return;

  const gathered = <S extends Source, Series>(gather: Gather<S, Series>): Series[] =>
    readSeries(given as SeriesFile<S>, gather, warn, [table, found]).series;
  survey.series =
    key === 'inflows'
      ? gathered<InflowSource, RawSeries>(gatherSeries).map(ofInflows)
      : gathered<ObservedSource, LakeObservations>(gatherStorages).map(ofObservations);
}

export async function surveySource(folder: Folder, question: SurveyQuestion): Promise<Survey> {
  const survey: Survey = { sheets: [], rows: [], columns: [], series: [], problems: [], warnings: [] };
  try {
    await fill(survey, folder, question);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    survey.problems = error.problems;
  }
  return survey;
}
