import type { PlacedSource, RawSeries } from '@tailrace/model/internal';
import { decimalMarkOf } from '../cells/numbers.js';
import { reportPassedOver } from '../tables/passed-over.js';
import { onlyTable } from '../tables/read-tables.js';
import { type Table, tableError } from '../tables/table.js';
import { checkUnits } from './check-units.js';
import { gatherSeries, inOrder, stepOf } from './gather.js';
import type { Hints, Layout, Recognized } from './layout.js';
import { datedRows } from './layouts/dated-rows.js';
import { yearByMonth } from './layouts/year-by-month.js';
import { listSeries, matchDams, namesAny, type Wanted } from './match-dams.js';
import { declaredGapCodes } from './statements.js';

/** Tried in this order. */
const LAYOUTS: Layout[] = [yearByMonth, datedRows];

export interface InflowFile {
  file: string;
  tables: Table[];
  origin: PlacedSource;
  wanted: Wanted[];
  /** The dam that a lone series belongs to, whatever its header. */
  sole?: string;
}

export interface FileSeries {
  series: RawSeries[];
  /** All that the file holds, for a message about a dam that it lacks. */
  contents: string;
  /** The series that no dam took. */
  unused?: string;
}

function recognize(table: Table, hints: Hints): Recognized | undefined {
  for (const layout of LAYOUTS) {
    const found = layout(table, hints);
    if (found) return found;
  }
  return undefined;
}

/** Interprets a file's tables as the series of the wanted dams. */
export function readInflowFile(
  { file, tables, origin, wanted, sole }: InflowFile,
  warn: (warning: string) => void,
): FileSeries {
  const { source } = origin;
  const hints: Hints = { ...source, namesDam: (cell) => namesAny(wanted, cell) };
  const [table, found] = onlyTable(file, tables, (candidate) => recognize(candidate, hints)) ?? [];
  if (!table || !found) {
    const cure = 'Give flows beside a date column or beside year and month columns, or a table of years by months.';
    throw tableError({ file }, undefined, 'no record of dated flows was found', cure);
  }
  if (tables.length > 1)
    warn(`${table.file}: this is the only sheet that holds a record, and the others are passed over.`);
  found.warnings.forEach(warn);

  const { candidates } = found;
  const used = matchDams(table, candidates, wanted, source, sole);
  const unused = candidates.filter((candidate) => ![...used.values()].includes(candidate));
  reportPassedOver(table, found.passedRows, [...unused.map(({ name }) => name), ...found.passedColumns], warn);

  const taken = [...used].map(([dam, candidate]) => {
    const entries = inOrder(candidate.entries());
    return { dam, candidate, entries, step: stepOf(table, dam, entries) };
  });
  for (const one of taken) checkUnits(table, found, one, source.unit, warn);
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
    return gatherSeries(dam, entries, step, {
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
