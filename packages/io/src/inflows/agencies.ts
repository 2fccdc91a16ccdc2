// The habits of the USGS's RDB files and of GRDC exports.
import type { Quantity } from '../cells/quantities.js';
import { isHeader, plain } from '../cells/words.js';
import type { Cell, Row } from '../tables/table.js';

const USGS_SERIES = /^\d+_(\d{5})(?:_(\d{5}))?$/;
const DAILY_MEAN = '00003';
const USGS_PARAMETERS: Record<string, [Quantity, unit: string]> = {
  '00060': ['flow', 'cfs'],
  '00054': ['storage', 'acre-ft'],
  '00062': ['level', 'ft'],
  '62614': ['level', 'ft'],
  '62615': ['level', 'ft'],
};

/** The row under an RDB header that gives each column's width and type, as in `5s 15s 20d`. */
export function isRdbFormatRow({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell) => /^\d+[sdn]$/i.test(String(cell)));
}

/** A USGS header without the number that differs from site to site. */
export function withoutSeriesNumber(cell: Cell): string {
  return String(cell).replace(/^\d+_(?=\d{5})/, '');
}

/** What a USGS header stands for, and in which unit. Of a discharge, only the daily mean counts. */
export function usgsSeries(header: string): [Quantity, unit: string] | undefined {
  const [, parameter, statistic = DAILY_MEAN] = USGS_SERIES.exec(header) ?? [];
  const known = USGS_PARAMETERS[parameter];
  return known?.[0] === 'flow' && statistic !== DAILY_MEAN ? undefined : known;
}

export function isFlowHeader(header: string): boolean {
  return usgsSeries(header)?.[0] === 'flow' || isGrdcVersion(header) || isHeader('flow', header);
}

/** Codes, counts, flags, dates and the like, which may be numbers but are never a series. */
export function isBookkeeping(header: string): boolean {
  if (USGS_SERIES.test(header)) return !usgsSeries(header);
  const isLabel = (['year', 'month', 'day', 'hour', 'when', 'code'] as const).some((kind) => isHeader(kind, header));
  return (
    /_(cd|nu)$/.test(header) || /^(flag|quality|hh mm)$/.test(plain(header)) || (isLabel && !isHeader('flow', header))
  );
}

/** Older GRDC exports give each value twice, as provided and as computed, and leave one of them at -999. */
export function isGrdcVersion(header: string): boolean {
  return /^(original|calculated)$/i.test(header);
}
