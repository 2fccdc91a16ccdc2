import { InputError } from '@tailrace/model';
import readWorkbook, { readSheet, type SheetData, SheetNotFoundError } from 'read-excel-file/universal';
import { type Cell, quote, type Table, tableError } from './table.js';
import { unpack } from './workbook-parts.js';

const MINUTE = 60_000;
const MARCH_1900 = Date.UTC(1900, 2);

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (!(value instanceof Date)) return String(value ?? '').trim();
  if (Number.isNaN(value.getTime())) return 'an impossible date';
  // Date cells carry no time zone, and come as UTC. A computed one may fall a hair short of its midnight.
  const time = Math.round(value.getTime() / MINUTE) * MINUTE;
  const date = new Date(time);
  // Excel counts a 29 February 1900, which puts its earlier dates one day before the month that they begin.
  const shifted = new Date(time + 1440 * MINUTE);
  const isShifted = time < MARCH_1900 && shifted.getUTCFullYear() === 1900 && shifted.getUTCMonth() < 2;
  const text = (isShifted ? shifted : date).toISOString();
  // A time of day alone is a fraction of the day before the count begins.
  if (/^1899-12-3/.test(text)) return text.slice(11, 16);
  return text.slice(0, 16).replace('T00:00', '');
}

function toTable(file: string, sheet: string, data: SheetData): Table {
  const all = data.map((cells, k) => ({ line: k + 1, cells: cells.map(toCell) }));
  const rows = all.filter((row) => row.cells.some((cell) => cell !== ''));
  return { file: `${file} (sheet ${sheet})`, sheet, rows, comments: [] };
}

async function namedSheet(file: string, workbook: ArrayBuffer, sheet: string): Promise<Table> {
  try {
    return toTable(file, sheet, await readSheet(workbook, sheet));
  } catch (error) {
    if (!(error instanceof SheetNotFoundError)) throw error;
    // The error has the names, though its type does not say so.
    const { sheets = [] } = error as { sheets?: string[] };
    const alike = sheets.find((name) => name !== sheet && name.trim().toLowerCase() === sheet.toLowerCase());
    if (alike) return namedSheet(file, workbook, alike);
    const cure = `Set sheet to one of ${sheets.map(quote).join(', ')}.`;
    throw tableError({ file }, undefined, `there is no sheet ${quote(sheet)}`, cure);
  }
}

/** The named worksheet, or all of them. */
export async function workbookTables(file: string, bytes: Uint8Array, sheet?: string): Promise<Table[]> {
  try {
    const { workbook, epoch, faults } = unpack(file, bytes, sheet);
    const tables =
      sheet === undefined
        ? (await readWorkbook(workbook)).map((found) => toTable(file, found.sheet, found.data))
        : [await namedSheet(file, workbook, sheet)];
    return tables.map((table) => ({ ...table, epoch, fault: faults.get(table.sheet ?? '') }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `the file is damaged, or not an xlsx workbook (${(error as Error).message.split('\n')[0]})`;
    throw tableError({ file }, undefined, message, 'Open it in a spreadsheet, and save it again as xlsx or CSV.');
  }
}
