// A value with its unit, or twelve, between the file's ways of writing it and a form's cells.
import { twelve } from '@tailrace/model/internal/document';
import { splitQuantity } from '@tailrace/model/internal/quantities';
import { asText, isEntry } from './values.js';

/** One cell, or twelve. A cell that is no plain number stands as it is, as `min` or `60%` do. */
export interface Amounts {
  unit: string;
  cells: string[];
}

/** A number if it reads as one. Anything else stays text, for the check to explain. */
export function scalarOf(text: string): number | string {
  const found = splitQuantity(text);
  return found?.unit === '' ? found.amount : text.trim();
}

function split(text: string): { amount: string; unit: string } | undefined {
  const [, percentage] = /^(.*?)\s*%$/.exec(text) ?? [];
  const found = splitQuantity(percentage ?? text);
  // What follows the 1 of "1,5" is no unit.
  return found && /^(\p{L}.*)?$/u.test(found.unit)
    ? { amount: String(found.amount), unit: percentage === undefined ? found.unit : '%' }
    : undefined;
}

export function readAmounts(value: unknown): Amounts {
  const texts = (Array.isArray(value) || isEntry(value) ? twelve(value) : [value]).map(asText);
  const parts = texts.map(split);
  const units = new Set(parts.flatMap((part) => (part && (part.unit || part.amount !== '0') ? part.unit : [])));
  if (units.size > 1) return { unit: '', cells: texts };
  return { unit: [...units][0] ?? '', cells: parts.map((part, k) => part?.amount ?? texts[k]) };
}

export function withUnit(cell: string, unit: string): number | string {
  const value = scalarOf(cell);
  return typeof value === 'number' && unit ? `${value}${unit === '%' ? '' : ' '}${unit}` : value;
}

export function writeAmounts({ unit, cells }: Amounts): unknown {
  if (cells.length === 1) return cells[0].trim() === '' ? undefined : withUnit(cells[0], unit);
  const values = cells.map(scalarOf);
  const standsOnce = unit !== '' && unit !== '%' && values.every((value) => typeof value === 'number');
  return standsOnce ? { [unit]: values } : cells.map((cell) => withUnit(cell, unit));
}

const [DECIMAL_COMMA, THOUSANDS] = [/^-?\d+(,\d+)?$/, /^-?\d{1,3}(,\d{3})*(\.\d+)?$/];

/** The rows of a paste from a spreadsheet. Commas are read only where they can mean one thing. */
export function pastedRows(text: string): string[][] {
  const rows = text
    .replace(/(\r?\n)+$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const figures = rows.flat().filter((cell) => /^-?[\d.,]+$/.test(cell));
  const [asDecimals, asThousands] = [DECIMAL_COMMA, THOUSANDS].map((form) => figures.every((cell) => form.test(cell)));
  if (asDecimals === asThousands) return rows;
  return rows.map((row) =>
    row.map((cell) => (figures.includes(cell) ? cell.replaceAll(',', asDecimals ? '.' : '') : cell)),
  );
}
