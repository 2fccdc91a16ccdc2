/** A cell of CSV. Undefined and null are left empty. */
export type CsvValue = string | number | boolean | null | undefined;

function csvCell(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would run text that begins like a formula.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(values: CsvValue[]): string {
  return `${values.map(csvCell).join(',')}\n`;
}

export function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

/** A table as CSV. Text stays text in a spreadsheet, even if it begins like a formula. */
export function toCsv(rows: CsvValue[][]): string {
  return rows.map(csvLine).join('');
}
