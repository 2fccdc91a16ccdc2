// The rows that `where` keeps, which must all be of one thing.
import { isNumber } from '../../cells/numbers.js';
import { plain } from '../../cells/words.js';
import { listSome } from '../../tables/passed-over.js';
import { type Cell, cellAt, quote, type Row, tableError } from '../../tables/table.js';
import { distinctCells } from '../columns.js';
import type { Column } from '../layout.js';
import { carriedDown, type Grouping } from './grouping.js';

const valuesIn = (rows: Row[], { index }: Column): string => listSome(distinctCells(rows, index).map(quote), 6);
const keyOf = ({ name }: Column): string => name.replace(/^"(\w+)"$/, '$1');

function isSame(cell: Cell, wanted: Cell): boolean {
  return (
    cell === wanted ||
    (isNumber(cell) && isNumber(wanted)
      ? Number(cell) === Number(wanted)
      : plain(cell) === plain(wanted) && plain(cell) !== '')
  );
}

/** The positions of the rows that `where` keeps. A merged cell holds for the rows under it. */
export function keptRows({ table, body: { data }, columns, hints }: Grouping): number[] {
  let rows = [...data.keys()];
  for (const [header, wanted] of Object.entries(hints.where ?? {})) {
    const column = columns.find(({ name, headers }) =>
      [name, ...headers].some((cell) => plain(cell) === plain(header)),
    );
    if (!column)
      throw tableError(
        table,
        undefined,
        `where names ${quote(header)}, and no column is headed so`,
        `Use one of ${listSome(
          columns.map(({ name }) => name),
          12,
        )}.`,
      );
    const verdicts = new Map(distinctCells(data, column.index).map((cell) => [cell, isSame(cell, wanted)]));
    const cells =
      column.role === 'site' ? carriedDown(data, column.index) : data.map((row) => String(cellAt(row, column.index)));
    rows = rows.filter((k) => verdicts.get(cells[k]));
    if (rows.length === 0)
      throw tableError(
        table,
        undefined,
        `no row has ${quote(wanted)} under ${column.name}`,
        `Set where to one of ${valuesIn(data, column)}.`,
      );
    if (column.role === 'values') column.role = 'other';
  }
  return rows;
}

/** Levels and flows must not be read as one series. */
export function checkOneKind({ table, body, columns }: Grouping, rows: number[]): void {
  const data = rows.map((k) => body.data[k]);
  for (const column of columns.filter(({ role }) => role === 'kind')) {
    const [first, second] = distinctCells(data, column.index);
    if (second === undefined) continue;
    const { line } = data.filter((row) => String(cellAt(row, column.index)) === second)[0];
    const message = `${column.name} changes here, so the rows are not all of one thing: it has ${valuesIn(data, column)}`;
    throw tableError(
      table,
      line,
      message,
      `Keep the rows that are wanted, as in where: { ${keyOf(column)}: ${first} }.`,
    );
  }
}
