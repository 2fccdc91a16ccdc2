import { InputError } from '@tailrace/model';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook, { readSheet, type SheetData, SheetNotFoundError } from 'read-excel-file/universal';
import { LIMITS, megabytes } from '../limits.js';
import { type Cell, checkSize, quote, type Table, tableError } from './table.js';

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

/** The reader fills in every cell up to the farthest, so one stray value in a far corner could exhaust the memory. */
function checkExtent(file: string, xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row, blank] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^>]{0,200}?\br=["']([A-Z]*)(\d+)[^>/]{0,400}(\/)?/g,
  )) {
    checkSize(file, { rows: Number(row) });
    if (blank || !letters) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkSize(file, { columns, cells: rows * columns });
}

/** The workbook's XML, checked against the limits and stored again without compression. */
function unpack(file: string, bytes: Buffer): { workbook: ArrayBuffer; epoch?: 1904 } {
  let size = 0;
  // No part can outgrow the size that it declares: the unpacker writes into a buffer of that size.
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size <= LIMITS.unpackedBytes) return true;
      const message = `the workbook unpacks to over the limit of ${megabytes(LIMITS.unpackedBytes)}`;
      throw tableError({ file }, undefined, message, 'Save the one sheet that is needed on its own.');
    },
  });
  for (const name of Object.keys(parts).filter((part) => /worksheets\/[^/]+\.xml$/.test(part))) {
    const xml = strFromU8(parts[name]);
    checkExtent(file, xml);
    // The reader would take an ISO date cell in this machine's time zone. As text, it is read as written.
    if (xml.includes(' t="d"')) parts[name] = strToU8(xml.replaceAll(' t="d"', ' t="str"'));
  }
  // The standard allows "true" here, and the reader knows only "1".
  const main = Object.keys(parts).find((part) => /(^|\/)workbook\.xml$/.test(part));
  const xml = main ? strFromU8(parts[main]) : '';
  const from1904 = /\bdate1904\s*=\s*(["'])\s*(true|1|on)\s*\1/i;
  if (main && from1904.test(xml)) parts[main] = strToU8(xml.replace(from1904, 'date1904="1"'));
  return { workbook: zipSync(parts, { level: 0 }).buffer as ArrayBuffer, ...(from1904.test(xml) && { epoch: 1904 }) };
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
export async function workbookTables(file: string, bytes: Buffer, sheet?: string): Promise<Table[]> {
  try {
    const { workbook, epoch } = unpack(file, bytes);
    if (sheet !== undefined) return [{ ...(await namedSheet(file, workbook, sheet)), epoch }];
    return (await readWorkbook(workbook)).map((found) => ({ ...toTable(file, found.sheet, found.data), epoch }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `the file is damaged, or not an xlsx workbook (${(error as Error).message.split('\n')[0]})`;
    throw tableError({ file }, undefined, message, 'Open it in a spreadsheet, and save it again as xlsx or CSV.');
  }
}
