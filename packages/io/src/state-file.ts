import { InputError } from '@tailrace/model';
import { storageAtShare } from '@tailrace/model/internal/document';
import { suggest } from '@tailrace/model/internal/problems';
import { sizeInMonth, splitQuantity, unitSize, unitsIn, withoutUnits } from '@tailrace/model/internal/quantities';
import { decimalMarkOf, isGap, isNumber, readNumber } from './cells/numbers.js';
import { isHeader, isSummary, plain } from './cells/words.js';
import type { Folder } from './folder.js';
import { checkWidths } from './inflows/body.js';
import { reportPassedOver } from './tables/passed-over.js';
import { cachedReader, onlyTable } from './tables/read-tables.js';
import { cellAt, quote, type Row, type Table, TOP_ROWS, tableError } from './tables/table.js';

/** Where the lakes are, and what is expected to reach each dam this month. In hm³ and m, by dam id. */
export interface LakeState extends Record<Exclude<Quantity, 'yesterday'>, Record<string, number>> {
  /** What each reservoir released on the day before, if the file says. */
  yesterday?: Record<string, number>;
  /** What reading the file noticed. */
  warnings: string[];
}

type Quantity = 'storages' | 'levels' | 'forecast' | 'yesterday';

const QUANTITIES: Record<
  Quantity,
  { words: RegExp; size(unit: string, month: number, days?: number): number | undefined; usual: string }
> = {
  storages: {
    words: /^(storage|volumen?|contents?|almacenamiento|armazenamento)$/,
    size: (unit) => unitSize('volume', unit),
    usual: 'hm3',
  },
  levels: { words: /^(level|elevation|stage|cota|nivel)$/, size: (unit) => unitSize('length', unit), usual: 'm' },
  forecast: {
    words: /^((forecast )?inflows?|forecast|aportacion|afluencia)$/,
    size: sizeInMonth,
    usual: 'hm3',
  },
  yesterday: {
    words: /^(yesterday( ?s)?( release| outflow)?|(last|previous) release|release yesterday)$/,
    size: (unit, month) => sizeInMonth(unit, month, 1),
    usual: 'hm3',
  },
};

interface Header {
  row: Row;
  dam: number;
  columns: { quantity: Quantity; index: number }[];
}

function findHeader({ rows }: Table): Header | undefined {
  return rows.slice(0, TOP_ROWS).flatMap((row): Header[] => {
    const dam = row.cells.findIndex((cell) => isHeader('site', cell));
    const columns = row.cells.flatMap((cell, index) => {
      const words = plain(withoutUnits(String(cell).replace(/[([].*/s, ''))).replace(/ (in|en|em)$/, '');
      return (Object.keys(QUANTITIES) as Quantity[])
        .filter((key) => QUANTITIES[key].words.test(words))
        .map((quantity) => ({ quantity, index }));
    });
    return dam >= 0 && columns.length > 0 ? [{ row, dam, columns }] : [];
  })[0];
}

const isFlow = (quantity: Quantity): boolean => quantity === 'forecast' || quantity === 'yesterday';

/** A title's unit is that of the storages if it is a volume, and of the inflows if it is a flow. */
const isUnitOf = (quantity: Quantity, unit: string): boolean =>
  QUANTITIES[quantity].size(unit, 0) !== undefined && (!isFlow(quantity) || !unitSize('volume', unit));

/** The size of a unit in hm³ or m. A flow lasts the month. */
function sizeOf(table: Table, line: number, quantity: Quantity, unit: string, month: number, days?: number): number {
  const size = QUANTITIES[quantity].size(unit, month - 1, days);
  if (size) return size;
  throw tableError(
    table,
    line,
    `${quote(unit)} is no unit for ${quantity}`,
    `Give them in ${QUANTITIES[quantity].usual}, or in another unit that a system file takes.`,
  );
}

function damsIn(table: Table, rows: Row[], column: number, dams: { id: string; name: string }[]): string[] {
  const ids = rows.map((row) => {
    const cell = String(cellAt(row, column));
    const alike = dams.filter(({ id, name }) => plain(cell) !== '' && [id, name].map(plain).includes(plain(cell)));
    const dam = dams.find(({ id }) => id === cell) ?? (alike.length === 1 ? alike[0] : undefined);
    if (dam) return dam.id;
    throw tableError(
      table,
      row.line,
      `unknown dam ${quote(cell)}`,
      suggest(
        cell,
        dams.map(({ id }) => id),
      ),
    );
  });
  const twice = ids.findIndex((id, k) => ids.indexOf(id) < k);
  if (twice >= 0)
    throw tableError(table, rows[twice].line, `"${ids[twice]}" has a second row`, 'Keep one row for each dam.');
  return ids;
}

export async function readState(
  folder: Folder,
  file: string,
  dams: { id: string; name: string; storage?: { min: number; max: number } }[],
  month: number,
  decimal?: 'point' | 'comma',
  days?: number,
): Promise<LakeState> {
  const [table, header] = onlyTable(file, await cachedReader(folder)(file), findHeader) ?? [];
  if (!table || !header) {
    throw new InputError({
      file,
      message: 'no table of dams and storages was found',
      cure: 'Head the columns dam, and storage or level.',
    });
  }
  const state: LakeState = { storages: {}, levels: {}, forecast: {}, warnings: [] };
  const warn = (warning: string): void => void state.warnings.push(warning);
  const below = table.rows.filter((row) => row.line > header.row.line);
  const hasFigures = (row: Row): boolean => header.columns.some(({ index }) => /^\D?\d/.test(`${cellAt(row, index)}`));
  const isDam = (row: Row): boolean =>
    dams.some(({ id, name }) => [id, name].map(plain).includes(plain(cellAt(row, header.dam))));
  const data = below.filter((row) => isDam(row) || (hasFigures(row) && !isSummary(cellAt(row, header.dam))));
  const headers = [header.row, ...below.filter((row) => row.line < data[0]?.line)];
  checkWidths(table, { data, headers });
  const ids = damsIn(table, data, header.dam, dams);
  const unitColumn = header.row.cells.findIndex((cell) => isHeader('unit', cell));
  const used = [header.dam, unitColumn, ...header.columns.map(({ index }) => index)];
  const others = header.row.cells.filter((cell, k) => cell !== '' && !used.includes(k));
  reportPassedOver(
    table,
    table.rows.filter((row) => !data.includes(row) && !headers.includes(row)),
    others.map(quote),
    warn,
  );

  const notes = [
    ...table.comments.map(({ text }) => text),
    ...table.rows.filter((row) => !data.includes(row) && !headers.includes(row)).map((row) => row.cells.join(' ')),
  ];
  const cells = header.columns.map(({ index }) => data.map((row) => ({ line: row.line, cell: cellAt(row, index) })));
  const mark = decimal ?? decimalMarkOf(table, cells, warn, { enough: 1, setting: 'the decimal mark of this table' });
  header.columns.forEach(({ quantity, index }, c) => {
    if (header.columns.findIndex((other) => other.quantity === quantity) < c) {
      throw tableError(table, header.row.line, `two columns hold ${quantity}`, 'Keep one of them.');
    }
    const [headed] = headers.flatMap(
      (row) =>
        unitsIn(cellAt(row, index))[0]?.name ??
        /[([](.+)[)\]]/.exec(`${cellAt(row, index)}`)?.[1] ??
        /%/.exec(`${cellAt(row, index)}`)?.[0] ??
        [],
    );
    const [titled] = notes
      .flatMap(unitsIn)
      .flatMap(({ name, isOfWater, isSetApart }) =>
        (isOfWater || isSetApart) && isUnitOf(quantity, name) ? name : [],
      );
    cells[c].forEach((placed, k) => {
      if (isGap(placed.cell)) return;
      const [, percent] = /^(.*\d)\s*%$/.exec(String(placed.cell)) ?? [];
      const written = isNumber(placed.cell) ? undefined : splitQuantity(String(placed.cell));
      // One column of units cannot speak for an inflow and for a storage.
      const inRow = (!isFlow(quantity) || header.columns.length === 1) && String(cellAt(data[k], unitColumn));
      const unit = (percent && '%') || written?.unit || headed || inRow || titled || QUANTITIES[quantity].usual;
      const amount = written?.amount ?? readNumber(table, { ...placed, cell: percent ?? placed.cell }, mark);
      const range = dams.find(({ id }) => id === ids[k])?.storage;
      const values = state[quantity] ?? {};
      state[quantity] = values;
      values[ids[k]] =
        unit.trim() === '%' && quantity === 'storages' && range
          ? storageAtShare(range, amount / 100)
          : amount * sizeOf(table, placed.line, quantity, unit, month, days);
    });
  });
  return state;
}
