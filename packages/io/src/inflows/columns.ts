import { isGap, isNumber } from '../cells/numbers.js';
import { isHeader } from '../cells/words.js';
import { cellAt, quote, type Row, widthOf } from '../tables/table.js';
import { isBookkeeping } from './agencies.js';
import type { Body } from './body.js';
import type { Hints } from './layout.js';
import { sampleRows } from './time-columns.js';

export interface Column {
  index: number;
  name: string;
  headers: string[];
  role: 'values' | 'site' | 'unit' | 'other' | 'empty';
}

function distinctCells(rows: Row[], column: number): string[] {
  return [...new Set(rows.map((row) => String(cellAt(row, column))))].filter(Boolean);
}

function roleOf(index: number, headers: string[], { data }: Body, hints: Hints, repeats: boolean): Column['role'] {
  // A column that is headed by a dam is its series, whatever it holds: a slip in it must be reported, not passed over.
  if (headers.some(hints.namesDam)) return 'values';
  const sample = sampleRows(data.filter((row) => !isGap(cellAt(row, index))));
  if (sample.length === 0) return 'empty';
  const cells = distinctCells(sample, index);
  const numeric = sample.filter((row) => isNumber(cellAt(row, index))).length >= sample.length / 2;
  const few = !numeric || cells.length <= Math.max(1, sample.length / 2);
  const header = headers.at(-1) ?? '';
  if (few && (isHeader('site', header) || ((repeats || !numeric) && cells.some(hints.namesDam)))) return 'site';
  if (isHeader('unit', header)) return 'unit';
  const isTime = (['year', 'month', 'day'] as const).some((kind) => isHeader(kind, header));
  return numeric && !isTime && !isBookkeeping(header) ? 'values' : 'other';
}

function headersAbove({ headers }: Body, index: number): string[] {
  // A title that stands alone in the first column heads the table, not that column.
  const rows = headers.filter((row) => index > 0 || row.cells.slice(1).some(Boolean));
  const isFlow = (column: number): boolean => rows.some((row) => isHeader('flow', cellAt(row, column)));
  const cells = rows.map((row) => {
    if (cellAt(row, index) !== '' || !isFlow(index)) return cellAt(row, index);
    // A name that is merged across a level and a flow stands only above the first of them.
    const merged = row.cells.slice(0, index).findLastIndex((cell) => cell !== '');
    return merged > 0 && !isFlow(merged) ? row.cells[merged] : '';
  });
  return cells.map(String).filter(Boolean);
}

/** What each column but the `taken` ones holds. `repeats` says that dates recur, as in a long table. */
export function describeColumns(body: Body, taken: number[], hints: Hints, repeats: boolean): Column[] {
  const indexes = Array.from({ length: widthOf([...body.data, ...body.headers]) }, (_, index) => index);
  return indexes
    .filter((index) => !taken.includes(index))
    .map((index) => {
      const headers = headersAbove(body, index);
      const header = headers.findLast((cell) => body.headers.length === 1 || isHeader('flow', cell)) ?? headers[0];
      const name = header === undefined ? `column ${index + 1}` : quote(header);
      return { index, name, headers, role: roleOf(index, headers, body, hints, repeats) };
    });
}

export interface Site {
  labels: string[];
  units: string[];
  /** Positions in the data rows. */
  rows: number[];
}

/** The data rows by site. A table that names none is one site. */
export function sitesOf(data: Row[], columns: Column[]): Site[] {
  const [named, units] = ['site', 'unit'].map((role) => columns.filter((column) => column.role === role));
  const sites = new Map<string, Site>();
  const labels = named.map(() => '');
  for (let k = 0; k < data.length; k++) {
    let key = '';
    for (let i = 0; i < named.length; i++) {
      // Merged cells give the site once.
      labels[i] = String(cellAt(data[k], named[i].index)) || labels[i];
      key += `${labels[i]}\n`;
    }
    if (!sites.has(key)) sites.set(key, { labels: [...labels], units: [], rows: [] });
    sites.get(key)?.rows.push(k);
  }
  return [...sites.values()].map((site) => ({
    ...site,
    units: units.flatMap(({ index }) =>
      distinctCells(
        site.rows.map((k) => data[k]),
        index,
      ),
    ),
  }));
}
