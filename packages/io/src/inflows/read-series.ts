import type { PlacedSource } from '@tailrace/model/internal/document';
import { decimalMarkOf, isFlagged } from '../cells/numbers.js';
import type { Sought } from '../cells/quantities.js';
import { reportPassedOver } from '../tables/passed-over.js';
import { onlyTable } from '../tables/read-tables.js';
import { quote, type Table, tableError } from '../tables/table.js';
import { type Gathering, inOrder, type Source, type Step, stepOf } from './gather.js';
import type { Entry, Hints, Layout, Recognized } from './layout.js';
import { datedRows } from './layouts/dated-rows.js';
import { yearByMonth } from './layouts/year-by-month.js';
import { listSeries, matchDams, namesAny, type Wanted } from './match-dams.js';
import { checkQuantity } from './stated-quantities.js';
import { checkUnits } from './stated-units.js';
import { declaredGapCodes } from './statements.js';
import { asTenDays } from './time/periods.js';
import { checkYears } from './time/stray-rows.js';

/** Tried in this order. */
const LAYOUTS: Layout[] = [yearByMonth, datedRows];

export interface SeriesFile<S extends Source> {
  file: string;
  tables: Table[];
  origin: PlacedSource<S>;
  sought: Sought;
  wanted: Wanted[];
  /** The dam that a lone series belongs to, whatever its header. */
  sole?: string;
}

export interface FileSeries<Series> {
  series: Series[];
  /** All that the file holds, for a message about a dam that it lacks. */
  contents: string;
  /** The series that no dam took. */
  unused?: string;
}

/** Puts one dam's rows, which come in order, on the calendar. */
export type Gather<S extends Source, Series> = (
  dam: string,
  rows: Entry[],
  step: Step,
  gathering: Gathering<S>,
) => Series;

function recognize(table: Table, hints: Hints): Recognized | undefined {
  for (const layout of LAYOUTS) {
    const found = layout(table, hints);
    if (found) return found;
  }
  return undefined;
}

/** Sheets that are each named for a year, and have the same series under the same titles, as one table. */
function byYear(file: string, tables: Table[], hints: Hints): [Table, Recognized] | undefined {
  const wordsOf = (text = ''): string => text.replace(/\d{4}/g, '');
  if (
    tables.length < 2 ||
    !tables.every(({ sheet }) => /\d{4}/.test(`${sheet}`) && wordsOf(sheet) === wordsOf(tables[0].sheet))
  )
    return undefined;
  const all = tables.flatMap((table) => recognize(table, hints) ?? []);
  const shapes = all.map(({ candidates }) =>
    JSON.stringify(
      candidates.map(({ name, headers, statements }) => [name, headers, statements.map(({ text }) => wordsOf(text))]),
    ),
  );
  if (all.length < tables.length || new Set(shapes).size > 1) return undefined;
  const candidates = all[0].candidates.map((first, k) => ({
    ...first,
    labels: () => all.flatMap((one) => one.candidates[k].labels()),
    entries: () => all.flatMap((one) => one.candidates[k].entries()),
  }));
  const table = { ...tables[0], file: `${file} (a sheet for each year)` };
  return [
    table,
    {
      ...all[0],
      candidates,
      passedRows: all.flatMap(({ passedRows }) => passedRows),
      warnings: all.flatMap(({ warnings }) => warnings),
    },
  ];
}

/** The table that holds the record, and the series in it. */
export function recordIn<S extends Source>(
  { file, tables, origin, sought, wanted }: SeriesFile<S>,
  warn: (warning: string) => void,
): [Table, Recognized] {
  const hints: Hints = { ...origin.source, keep: origin.keep, namesDam: (cell) => namesAny(wanted, cell) };
  const yearly = byYear(file, tables, hints);
  const [table, found] = yearly ?? onlyTable(file, tables, (candidate) => recognize(candidate, hints)) ?? [];
  if (!table || !found) {
    const what = sought === 'inflow' ? 'flows' : `${sought}s`;
    const cure = `Give ${what} beside a date column or beside year and month columns, or a table of years by months.`;
    throw tableError({ file }, undefined, `no record of dated ${what} was found`, cure);
  }
  if (tables.length > 1 && !yearly)
    warn(`${table.file}: this is the only sheet that holds a record, and the others are passed over.`);
  found.warnings.forEach(warn);
  return [table, found];
}

/** Interprets a file's tables as the series of the wanted dams. */
export function readSeries<S extends Source, Series>(
  file: SeriesFile<S>,
  gather: Gather<S, Series>,
  warn: (warning: string) => void,
  [table, found] = recordIn(file, warn),
): FileSeries<Series> {
  const { origin, sought, wanted, sole } = file;
  const { source } = origin;

  const { candidates } = found;
  const used = matchDams(table, candidates, wanted, { ...source, sought }, sole);
  const unused = candidates.filter((candidate) => ![...used.values()].includes(candidate));
  reportPassedOver(table, found.passedRows, [...unused.map(({ name }) => name), ...found.passedColumns], warn);

  const taken = [...used].map(([dam, candidate]) => {
    const { names = [] } = wanted.find(({ id }) => id === dam) ?? {};
    checkQuantity(table, { dam, names, candidate }, { ...source, sought }, warn);
    const dated = inOrder(table, candidate.entries(), origin.keep);
    if (source.weeks && !dated.some(({ days }) => days))
      warn(`${table.file}: weeks has no effect here, as the rows are not numbered weeks.`);
    const entries = sought === 'inflow' ? asTenDays(dated) : dated;
    checkYears(table, dam, entries, origin.keep);
    const flagged = entries.find(({ cell }) => isFlagged(cell));
    if (flagged)
      warn(`${table.file}:${flagged.line}: flags after values, as in ${quote(flagged.cell)}, are passed over.`);
    return { dam, candidate, entries, step: stepOf(table, dam, entries) };
  });
  for (const one of source.overruleUnit ? [] : taken)
    checkUnits(table, found, one, { unit: source.unit, sought }, warn);
  const mark =
    source.decimal ??
    decimalMarkOf(
      table,
      taken.map(({ entries }) => entries),
      warn,
    );
  const series = taken.map(({ dam, candidate, entries, step }) => {
    const texts = [
      ...candidate.statements.map(({ text }) => text),
      ...found.headers.map(({ cells }) => cells.join(' ')),
    ];
    const missingCodes = [...source.missingCodes, ...declaredGapCodes(texts)];
    return gather(dam, entries, step, {
      table,
      origin: { ...origin, source: { ...source, missingCodes } },
      mark,
      warn,
    });
  });
  return {
    series,
    contents: `${table.file} has ${listSeries(candidates)}`,
    ...(unused.length > 0 && { unused: `${listSeries(unused)} in ${table.file}` }),
  };
}
