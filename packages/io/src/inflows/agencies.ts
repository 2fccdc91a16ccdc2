// The habits of the USGS's RDB files and of GRDC exports.
import { isHeader, plain } from '../cells/words.js';
import type { Cell, Row } from '../tables/table.js';

const USGS_SERIES = /^\d+_(\d{5})(?:_(\d{5}))?$/;
const DISCHARGE = '00060';
const DAILY_MEAN = '00003';

/** The row under an RDB header that gives each column's width and type, as in `5s 15s 20d`. */
export function isRdbFormatRow({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell) => /^\d+[sdn]$/i.test(String(cell)));
}

/** A USGS header without the number that differs from site to site. */
export function withoutSeriesNumber(cell: Cell): string {
  return String(cell).replace(/^\d+_(?=\d{5})/, '');
}

export function isUsgsDischarge(header: string): boolean {
  const [, parameter, statistic = DAILY_MEAN] = USGS_SERIES.exec(header) ?? [];
  return parameter === DISCHARGE && statistic === DAILY_MEAN;
}

export function isFlowHeader(header: string): boolean {
  return isUsgsDischarge(header) || isGrdcVersion(header) || isHeader('flow', header);
}

/** Codes, counts, flags and other quantities, which may be numbers but are never a flow. */
export function isBookkeeping(header: string): boolean {
  if (USGS_SERIES.test(header)) return !isUsgsDischarge(header);
  return /_(cd|nu)$|^ts_id$/.test(header) || /^(flag|quality|hh mm)$/.test(plain(header));
}

/** Older GRDC exports give each value twice, as provided and as computed, and leave one of them at -999. */
export function isGrdcVersion(header: string): boolean {
  return /^(original|calculated)$/i.test(header);
}
