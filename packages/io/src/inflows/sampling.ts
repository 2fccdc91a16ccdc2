// Quick looks at a table, to tell what its columns hold.
import { isHeader } from '../cells/words.js';
import { type Cell, cellAt, type Row, type Table, TOP_ROWS } from '../tables/table.js';

/** Rows from all through the table, enough to tell what its columns hold. */
export function sampleRows(rows: Row[]): Row[] {
  const every = Math.ceil(rows.length / 200);
  return rows.filter((_, k) => k % every === 0);
}

export function share(rows: Row[], column: number, test: (cell: Cell) => unknown): number {
  return rows.filter((row) => test(cellAt(row, column))).length / rows.length;
}

export function headed({ rows }: Table, kind: Parameters<typeof isHeader>[0]): number {
  for (const { cells } of rows.slice(0, TOP_ROWS)) {
    const column = cells.findIndex((cell) => isHeader(kind, cell));
    if (column >= 0) return column;
  }
  return -1;
}
