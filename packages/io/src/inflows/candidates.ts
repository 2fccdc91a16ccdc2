// The series of a body: one for each site and each set of values. Every layout ends here.
import { unitsIn } from '../cells/written-units.js';
import { quote } from '../tables/table.js';
import { isFlowHeader } from './agencies.js';
import { type Column, distinctCells } from './columns.js';
import type { Candidate, Entry, Recognized } from './layout.js';
import { type Grouping, sitesOf } from './sites.js';
import { statementsIn } from './statements.js';

/** Where a layout finds values: in one column, or across the months or days of a row. */
export interface Values extends Pick<Column, 'index' | 'name' | 'headers'> {
  /** Of the row of data at a position. */
  entriesIn(row: number): Entry[];
}

const isUnitAlone = (header: string): boolean =>
  header.length < 15 &&
  /^\W*\S+\W*$/.test(header) &&
  unitsIn(header).some(({ isOfWater }) => isOfWater) &&
  !/^\p{L}{5}/u.test(header);

/** A column of units speaks of the values before it, or failing those, of the ones after. */
function unitColumnsOf(values: Values, all: Values[], columns: Column[]): Column[] {
  return columns.filter(
    ({ role, index }) => role === 'unit' && (all.findLast((one) => one.index < index) ?? all[0]) === values,
  );
}

/** `valuesOf` is asked once it is known which columns name sites. */
export function recognized(grouping: Grouping, valuesOf: () => Values[], warnings: string[]): Recognized | undefined {
  const { table, body, columns, spread } = grouping;
  const { sites, isStacked } = sitesOf(grouping);
  const all = valuesOf();
  if (all.length === 0) return undefined;
  const common = statementsIn(body.preamble, table.comments);
  // A preamble can name the series only of a table that has one.
  const said =
    sites.length * all.length === 1
      ? statementsIn(body.preamble).flatMap(({ text, pairs }) => [text, ...pairs.map(([, value]) => value)])
      : [];

  const candidates = sites.flatMap(({ labels, statements, rows }, s) =>
    all.map((values): Candidate => {
      // In a stack, a header that names a dam is the first block's alone.
      const headers =
        isStacked && s > 0
          ? values.headers.filter((cell) => !grouping.hints.namesDam(cell) || all.length > 1)
          : values.headers;
      const isNamed = labels.length > 0;
      return {
        name: [...labels.slice(0, 1).map(quote), ...(!isNamed || all.length > 1 ? [values.name] : [])].join(' '),
        headers,
        sites: [...labels, ...said],
        units: unitColumnsOf(values, all, columns).flatMap(({ index }) =>
          distinctCells(
            rows.map((k) => body.data[k]),
            index,
          ),
        ),
        statements: s > 0 ? [...statements, ...common] : common,
        isNameless: spread
          ? sites.length === 1
          : headers.length === 0 || headers.some((cell) => isFlowHeader(cell) || isUnitAlone(cell)),
        entries: () => rows.flatMap(values.entriesIn),
      };
    }),
  );
  const passedColumns = columns
    .filter(({ role }) => role === 'other' || (spread && role === 'values'))
    .map(({ name }) => name);
  const titles = isStacked ? new Set(sites.flatMap(({ statements }) => statements.map(({ line }) => line))) : undefined;
  return {
    candidates,
    headers: body.headers,
    passedRows: body.passedRows.filter(({ line }) => !titles?.has(line)),
    passedColumns,
    warnings,
  };
}
