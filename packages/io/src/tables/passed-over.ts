import { filledCells, quote, type Row, type Table } from './table.js';

export function listSome(items: string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

export function reportPassedOver(table: Table, rows: Row[], columns: string[], warn: (warning: string) => void): void {
  const lines = rows.map((row) => `${row.line} (${quote(filledCells(row)[0])})`);
  if (rows.length > 0)
    warn(
      `${table.file}: passed over ${table.sheet ? 'row' : 'line'}${rows.length > 1 ? 's' : ''} ${listSome(lines, 5)}.`,
    );
  if (columns.length > 0) warn(`${table.file}: passed over the data under ${listSome(columns, 8)}.`);
}
