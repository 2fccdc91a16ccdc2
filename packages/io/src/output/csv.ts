import papa from 'papaparse';

/** A cell of CSV. Undefined and null are left empty. */
export type CsvValue = string | number | boolean | null | undefined;

/** A spreadsheet would run text that begins like a formula. */
const asText = (value: CsvValue): CsvValue =>
  typeof value === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;

/** It may also take a semicolon or a tab for the delimiter. */
const quotes = (value: CsvValue): boolean => typeof value === 'string' && /[;\t]/.test(value);

export function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

/** A table as CSV. Text stays text in a spreadsheet, even if it begins like a formula. */
export function toCsv(rows: CsvValue[][]): string {
  return rows.length > 0
    ? `${papa.unparse(
        rows.map((row) => row.map(asText)),
        { newline: '\n', quotes },
      )}\n`
    : '';
}
