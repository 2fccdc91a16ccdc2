// What each column of a body holds.

import { unitsIn } from '@tailrace/model/internal/quantities';
import { isGap, isNumber } from '../cells/numbers.js';
import { nameIn, quantityIn } from '../cells/quantities.js';
import { isHeader } from '../cells/words.js';
import { cellAt, quote, type Row, widthOf } from '../tables/table.js';
import { isBookkeeping } from './agencies.js';
import { type Body, isMainHeader } from './body.js';
import type { Column, Hints } from './layout.js';
import { sampleRows } from './sampling.js';

export function distinctCells(rows: Row[], column: number): string[] {
  const cells = new Set<string>();
  for (const row of rows) cells.add(String(cellAt(row, column)));
  return [...cells].filter(Boolean);
}

function roleOf(index: number, headers: string[], { data }: Body, hints: Hints, leads: boolean): Column['role'] {
  // A column that is headed by a dam is its series, whatever it holds: a slip in it must be reported, not passed over.
  if (headers.some(hints.namesDam)) return 'values';
  const sample = sampleRows(data.filter((row) => !isGap(cellAt(row, index))));
  if (sample.length === 0) return 'empty';
  const header = headers.at(-1) ?? '';
  const numeric = sample.filter((row) => isNumber(cellAt(row, index))).length >= sample.length / 2;
  // A column of values would have too many different cells to look through.
  const cells = numeric && !leads && !isHeader('site', header) ? [] : distinctCells(data, index);
  const isLabel = cells.length > 0 && cells.length <= Math.max(1, data.length / (numeric ? 2 : 1));
  if (
    isLabel &&
    (isHeader('site', header) ||
      cells.some(hints.namesDam) ||
      (leads && numeric && header === '' && cells.length === 1))
  )
    return 'site';
  const isAllUnits =
    !numeric &&
    cells.length < 10 &&
    cells.some((cell) => unitsIn(cell).some((unit) => unit.isOfWater && unit.isSetApart && cell.length < 15));
  if (isHeader('unitColumn', header) ? !numeric : isAllUnits) return 'unit';
  const namesQuantities = (): boolean =>
    cells.some((cell) => quantityIn(cell) && nameIn(cell) === '') && data.every((row) => cellAt(row, index) !== '');
  if (isHeader('kind', header) || (!numeric && cells.length < 50 && namesQuantities())) return 'kind';
  return numeric && !isBookkeeping(header) ? 'values' : 'other';
}

function headersAbove({ headers: rows }: Body, index: number): string[] {
  const quantityOf = (column: number): string | undefined =>
    rows
      .map((row) => quantityIn(cellAt(row, column)) ?? (isHeader('flow', cellAt(row, column)) ? 'flow' : undefined))
      .findLast(Boolean);
  const own = quantityOf(index);
  const cells = rows.map((row) => {
    if (cellAt(row, index) !== '' || !own) return cellAt(row, index);
    // A name that is merged across a level and a flow stands only above the first of them.
    const merged = row.cells.slice(0, index).findLastIndex((cell) => cell !== '');
    return merged > 0 && quantityOf(merged) !== own && nameIn(row.cells[merged]) !== '' ? row.cells[merged] : '';
  });
  return cells.map(String).filter(Boolean);
}

/** What each column holds, apart from those that say when and any others that are `taken`. */
export function describeColumns(body: Body, timeColumns: number[], taken: number[], hints: Hints): Column[] {
  const main = body.headers.findLast((row) => isMainHeader(row, timeColumns));
  const width = widthOf([...body.data, ...body.headers]);
  return Array.from({ length: width }, (_, index) => index)
    .filter((index) => !timeColumns.includes(index) && !taken.includes(index))
    .map((index) => {
      const headers = headersAbove(body, index);
      const header =
        (main && String(cellAt(main, index))) || (headers.findLast((cell) => isHeader('flow', cell)) ?? headers[0]);
      const name = header === undefined ? `column ${index + 1}` : quote(header);
      return { index, name, headers, role: roleOf(index, headers, body, hints, index < Math.max(...timeColumns)) };
    });
}
