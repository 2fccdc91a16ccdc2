// The series of a body: one for each site and each set of values. Every layout ends here.
import { unitsIn } from '@tailrace/model/internal/quantities';
import { isNumber } from '../cells/numbers.js';
import { nameIn, quantityIn } from '../cells/quantities.js';
import { plain } from '../cells/words.js';
import { quote, type Row } from '../tables/table.js';
import { isFlowHeader, usgsSeries } from './agencies.js';
import { distinctCells } from './columns.js';
import type { Candidate, Column, Entry, Label, Recognized } from './layout.js';
import type { Grouping } from './sites/grouping.js';
import { sitesOf } from './sites/sites.js';
import { statementsIn } from './statements.js';

/** Where a layout finds values: in one column, or across the months or days of a row. */
export interface Values extends Pick<Column, 'index' | 'name' | 'headers'> {
  /** Of the row of data at a position. */
  entriesIn(row: number): Entry[];
}

/** V8's `flatMap` is slow. */
function entriesOf(values: Values, rows: number[]): Entry[] {
  const entries: Entry[] = [];
  for (let k = 0; k < rows.length; k++) entries.push(...values.entriesIn(rows[k]));
  return entries;
}

/** A header that tells what its values are, or their unit, and not whose. */
const isGeneric = (header: string): boolean =>
  isFlowHeader(header) ||
  (usgsSeries(header)?.[0] ?? quantityIn(header) ?? 'other') !== 'other' ||
  (nameIn(header).length < 5 && unitsIn(header).some(({ isOfWater }) => isOfWater));

/** A column of remarks has too many different cells to say anything of a whole series. */
const MOST_LABELS = 20;

/** A column of units speaks of the values that its header names, or else of those before it, or else of the first. */
function ownerOf({ index, headers }: Column, all: Values[]): Values {
  const name = plain(headers.at(-1) ?? '').replace(/ ?\w+$/, '');
  const named = all.filter((values) => name !== '' && values.headers.some((cell) => plain(cell) === name));
  return named.length === 1 ? named[0] : (all.findLast((one) => one.index < index) ?? all[0]);
}

function labelsOf(values: Values, all: Values[], columns: Column[], rows: Row[]): Label[] {
  return columns
    .filter(({ role }) => role !== 'values' && role !== 'empty')
    .flatMap((column) => {
      const [{ role, name }, cells] = [column, distinctCells(rows, column.index)];
      const isOwnUnit = role === 'unit' && ownerOf(column, all) === values;
      return cells.length > MOST_LABELS && !isOwnUnit ? [] : cells.map((text) => ({ role, name, text, isOwnUnit }));
    });
}

/** `valuesOf` is asked once it is known which columns name sites. */
export function recognized(grouping: Grouping, valuesOf: () => Values[], warnings: string[]): Recognized | undefined {
  const { table, body, columns, spread } = grouping;
  const { sites, isStacked } = sitesOf(grouping);
  const all = valuesOf();
  if (all.length === 0) return undefined;
  // A note under a table speaks of it as a title does.
  const last = body.data[body.data.length - 1].line;
  const notes = body.passedRows.filter((row) => row.line > last && !row.cells.some(isNumber));
  const common = statementsIn([...body.preamble, ...notes], table.comments);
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
        labels: () =>
          labelsOf(
            values,
            all,
            columns,
            rows.map((k) => body.data[k]),
          ),
        statements: s > 0 ? [...statements, ...common] : common,
        isNameless: spread ? sites.length === 1 : headers.length === 0 || headers.some(isGeneric),
        entries: () => entriesOf(values, rows),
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
