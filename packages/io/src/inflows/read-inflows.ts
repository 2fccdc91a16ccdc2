import { formatMonth, InputError, type SystemDocument } from '@tailrace/model';
import { type CheckedDocument, inflowSources, type PlacedSource } from '@tailrace/model/internal/document';
import { commonMonths, inlineSeries, type RawSeries, volumesOf } from '@tailrace/model/internal/inflows';
import { allOrProblems } from '../collect.js';
import type { Reading } from '../reading.js';
import { listSome } from '../tables/passed-over.js';
import { quote } from '../tables/table.js';
import { gatherSeries } from './gather.js';
import { wantedBy } from './match-dams.js';
import { type FileSeries, readSeries } from './read-series.js';

const hasOwnInflow = ({ ownInflow = true }: { ownInflow?: boolean }): boolean => ownInflow;

const FOR_FILES = [
  'columns',
  'where',
  'sheet',
  'decimal',
  'dateOrder',
  'weeks',
  'dated',
  'firstYear',
  'overruleUnit',
] as const;

type Found = FileSeries<RawSeries>;

function checkEveryReservoir(document: CheckedDocument, sources: PlacedSource[], found: Found[]): void {
  const given = found.flatMap(({ series }) => series.map(({ dam }) => dam));
  const contents = found.map((file) => file.contents).filter(Boolean);
  const cure = (id: string): string =>
    `Head a column with its id or name, name one with columns: { ${id}: … }, or set dam for a file with one series. If it has no inflow of its own, set ownInflow: false.`;
  const lacking = document.reservoirs
    .filter((dam) => hasOwnInflow(dam) && !given.includes(dam.id))
    .map(({ id }) => ({ path: 'inflows', message: [`no series for "${id}"`, ...contents].join('; '), cure: cure(id) }));
  const idle = sources
    .filter((_, k) => found[k].series.length === 0)
    .map(({ path }) => ({
      path,
      message: 'no series here belongs to a dam',
      cure: 'Set dam or columns, or remove it.',
    }));
  if (lacking.length + idle.length > 0) throw new InputError(lacking.length > 0 ? lacking : idle);
}

/** A plant may go without a series, so a misspelt header would only lose its water. */
function warnOfIdlePlants({ runOfRiver }: CheckedDocument, found: Found[], warn: Reading['warn']): void {
  const lacking = runOfRiver
    .filter(hasOwnInflow)
    .filter(({ id }) => !found.some(({ series }) => series.some(({ dam }) => dam === id)))
    .map(({ id }) => id);
  const unused = found.flatMap((file) => file.unused ?? []);
  if (lacking.length === 0 || unused.length === 0) return;
  const plants = listSome(lacking.map(quote), 8);
  warn(
    `${plants} ${lacking.length > 1 ? 'have' : 'has'} no series, and so no inflow, while ${unused.join('; ')} went unused. If one belongs to a plant, name it, as in columns: { ${lacking[0]}: … }.`,
  );
}

/** The document's inflows with every file replaced by its monthly series, and its days if it has any, in hm³ and without gaps. */
export async function readInflows(document: CheckedDocument, reading: Reading): Promise<SystemDocument['inflows']> {
  const { warn } = reading;
  const sources = inflowSources(document);
  const fed = [...document.reservoirs, ...document.runOfRiver].filter(hasOwnInflow);
  const unnamed = sources.length === 1 && fed.length === 1 ? fed[0].id : undefined;

  const found = await allOrProblems(
    sources.map(async (origin): Promise<Found> => {
      const { file, sheet, dam } = origin.source;
      for (const key of file === undefined ? FOR_FILES.filter((one) => origin.source[one] !== undefined) : [])
        warn(`${origin.path}.${key} has no effect, as the series are not in a file.`);
      if (file === undefined) return { series: inlineSeries(origin), contents: '' };
      const tables = await reading.tables(file, sheet);
      const wanted = wantedBy(origin, sources, fed);
      return readSeries(
        { file: reading.locate(file), tables, origin, sought: 'inflow', wanted, sole: dam ?? unnamed },
        gatherSeries,
        warn,
      );
    }),
  );
  checkEveryReservoir(document, sources, found);
  warnOfIdlePlants(document, found, warn);

  const range = commonMonths(
    found.flatMap(({ series }) => series),
    warn,
  );
  const inline = await allOrProblems(
    sources.map(async ({ source: { cumulative, scale, daysDropped } }, k) => {
      const entries = found[k].series.map(async (series) => [series.dam, volumesOf(series, range, warn)] as const);
      const all = await allOrProblems(entries);
      const series = Object.fromEntries(all.map(([dam, { months }]) => [dam, months]));
      const days = all.flatMap(([dam, volumes]) => (volumes.days ? [[dam, volumes.days]] : []));
      return {
        start: formatMonth(range.from),
        series,
        ...(days.length > 0 && { days: Object.fromEntries(days) }),
        ...(daysDropped && { daysDropped }),
        unit: 'hm3',
        cumulative,
        scale,
        missingCodes: [],
      };
    }),
  );
  return Array.isArray(document.inflows) ? inline : inline[0];
}
