import { plain } from '../cells/words.js';
import { isSameUnit, waterUnitsIn } from '../cells/written-units.js';
import { filledCells, quote, type Table, tableError } from '../tables/table.js';
import { isUsgsDischarge } from './agencies.js';
import type { Candidate, Recognized } from './layout.js';

/** Refuses a unit that the file states and that is not the one given. A mere mention in a title draws a warning. */
export function checkUnits(
  table: Table,
  { headers }: Recognized,
  used: Map<string, Candidate>,
  unit: string,
  warn: (warning: string) => void,
): void {
  const agrees = (units: string[]): boolean => units.some((found) => isSameUnit(found, unit, ['flow', 'volume']));
  const disagreement = (text: string, found: string): string =>
    `${quote(text.trim())} says ${found}, and unit is ${unit}`;
  const cure = 'Set unit to that of the values, or correct the file. Convert a unit that Tailrace does not take.';

  let confirmed = true;
  for (const [id, candidate] of used) {
    const stated = [...candidate.headers, ...candidate.units]
      .filter((cell) => plain(cell) !== plain(id))
      .map((cell) => ({ cell, units: isUsgsDischarge(cell) ? ['cfs'] : waterUnitsIn(cell) }))
      .filter(({ units }) => units.length > 0);
    const other = stated.find(({ units }) => !agrees(units));
    const line = headers.find((row) => other && row.cells.includes(other.cell))?.line;
    if (other) throw tableError(table, line, disagreement(other.cell, other.units[0]), cure);
    confirmed &&= stated.length > 0;
  }
  if (confirmed) return;

  const titles = headers.filter((row) => filledCells(row).length === 1 || /^uni[td]/i.test(`${row.cells[0]}`));
  const mentions = [...table.comments, ...titles.map((row) => ({ line: row.line, text: filledCells(row).join(' ') }))]
    .map((mention) => ({ ...mention, units: waterUnitsIn(mention.text) }))
    .filter(({ units }) => units.length > 0);
  if (mentions.length === 0 || mentions.some(({ units }) => agrees(units))) return;
  const statement = mentions.find(
    ({ text }) =>
      /\b(units?|unidad(es|e)?)\b/i.test(text) ||
      text.match(/[([][^)\]]*[)\]]|\b(in|en|em) .{1,25}/gi)?.some((part) => waterUnitsIn(part).length > 0),
  );
  const { line, text, units } = statement ?? mentions[0];
  if (statement) throw tableError(table, line, disagreement(text, units[0]), cure);
  warn(`${table.file}:${line}: ${disagreement(text, units[0])}. Check that unit is that of the values.`);
}
