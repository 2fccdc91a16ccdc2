import { formatMonth, InputError, type SystemDocument } from '@tailrace/model';
import {
  type CheckedDocument,
  commonMonths,
  inflowSources,
  inlineSeries,
  monthlyVolumes,
  type PlacedSource,
} from '@tailrace/model/internal';
import { allOrProblems } from '../collect.js';
import type { Reading } from '../reading.js';
import { listSome } from '../tables/passed-over.js';
import { quote } from '../tables/table.js';
import type { Wanted } from './match-dams.js';
import { type FileSeries, readInflowFile } from './read-inflow-file.js';

const claimed = ({ source: { dam, columns = {}, series = {} } }: PlacedSource): string[] => [
  ...(dam === undefined ? [] : [dam]),
  ...Object.keys(columns),
  ...Object.keys(series),
];

const hasOwnInflow = ({ ownInflow = true }: { ownInflow?: boolean }): boolean => ownInflow;

/** The dams that a source names, and unless it is for one dam alone, those that no other source names. */
function wantedBy(origin: PlacedSource, all: PlacedSource[], document: CheckedDocument): Wanted[] {
  const { columns = {}, dam } = origin.source;
  const [own, anyones] = [claimed(origin), all.flatMap(claimed)];
  return [...document.reservoirs, ...document.runOfRiver]
    .filter(hasOwnInflow)
    .filter(({ id }) => own.includes(id) || (dam === undefined && !anyones.includes(id)))
    .map(({ id, name = id }) => ({
      id,
      labels: Object.hasOwn(columns, id) ? [String(columns[id])] : [id, name],
      named: own.includes(id),
    }));
}

function checkEveryReservoir(document: CheckedDocument, sources: PlacedSource[], found: FileSeries[]): void {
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
function warnOfIdlePlants({ runOfRiver }: CheckedDocument, found: FileSeries[], warn: Reading['warn']): void {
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

/** The document's inflows with every file replaced by its monthly series, in hm³ and without gaps. */
export async function readInflows(document: CheckedDocument, reading: Reading): Promise<SystemDocument['inflows']> {
  const { warn } = reading;
  const sources = inflowSources(document);
  const fed = [...document.reservoirs, ...document.runOfRiver].filter(hasOwnInflow);
  const unnamed = sources.length === 1 && fed.length === 1 ? fed[0].id : undefined;

  const found = await allOrProblems(
    sources.map(async (origin): Promise<FileSeries> => {
      const { file, sheet, dam } = origin.source;
      if (file === undefined) return { series: inlineSeries(origin), contents: '' };
      const tables = await reading.tables(file, sheet);
      const wanted = wantedBy(origin, sources, document);
      return readInflowFile({ file: reading.locate(file), tables, origin, wanted, sole: dam ?? unnamed }, warn);
    }),
  );
  checkEveryReservoir(document, sources, found);
  warnOfIdlePlants(document, found, warn);

  const range = commonMonths(
    found.flatMap(({ series }) => series),
    warn,
  );
  const inline = await allOrProblems(
    sources.map(async ({ source: { cumulative, scale } }, k) => {
      const entries = found[k].series.map(async (series) => [series.dam, monthlyVolumes(series, range, warn)] as const);
      const series = Object.fromEntries(await allOrProblems(entries));
      return { start: formatMonth(range.from), series, unit: 'hm3', cumulative, scale, missingCodes: [] };
    }),
  );
  return Array.isArray(document.inflows) ? inline : inline[0];
}
