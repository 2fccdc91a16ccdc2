import { print } from '../stdout.js';

export function figure(value: number | undefined, digits = 1): string {
  if (value === undefined) return '-';
  // Adding zero turns a rounded -0 into 0.
  const [whole, decimals] = (Number(value.toFixed(digits)) + 0).toFixed(digits).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (decimals ? `.${decimals}` : '');
}

export const percent = (share: number | null | undefined): string => (share == null ? '-' : `${figure(100 * share)}%`);

/** Aligned columns: the first `labels` to the left, and the figures to the right. */
export function table(head: string[], rows: (string | number)[][], labels = 1): string {
  const cells = [head, ...rows].map((row) =>
    row.map((cell) =>
      String(cell)
        .normalize()
        .replace(/\p{Cc}/gu, ' '),
    ),
  );
  const widths = head.map((_, k) => cells.reduce((most, row) => Math.max(most, row[k].length), 0));
  const line = (row: string[]): string =>
    row
      .map((cell, k) => (k < labels ? cell.padEnd(widths[k]) : cell.padStart(widths[k])))
      .join('  ')
      .trimEnd();
  return [line(cells[0]), line(widths.map((width) => '-'.repeat(width))), ...cells.slice(1).map(line)].join('\n');
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

/** Prints a result as JSON, or as paragraphs for people followed by the files that were written. */
export function show(
  flags: { json?: boolean },
  result: unknown,
  paragraphs: () => string[],
  files: string[] = [],
): void {
  const written = files.length > 0 ? [`Wrote:\n${files.map((file) => `  ${file}`).join('\n')}`] : [];
  print(flags.json ? JSON.stringify(result, null, 2) : [...paragraphs(), ...written].join('\n\n'));
}
