import type { CheckedDocument } from '@tailrace/model/internal/document';
import { type Dimension, unitSize, unitsIn, withoutUnits } from '@tailrace/model/internal/quantities';
import { type DecimalMark, decimalMarkOf, isGap, isNumber, readNumber } from './cells/numbers.js';
import { bare, isSummary, plain } from './cells/words.js';
import { checkWidths } from './inflows/body.js';
import type { Reading } from './reading.js';
import { reportPassedOver } from './tables/passed-over.js';
import { onlyTable } from './tables/read-tables.js';
import { type Cell, cellAt, filledCells, quote, type Row, type Table, TOP_ROWS, tableError } from './tables/table.js';

type Quantity = 'storage' | 'elevation' | 'area';
type Point = { storage: number; elevation: number; area?: number };

const QUANTITIES: Record<Quantity, { words: RegExp; dimension: Dimension & keyof CheckedDocument['units'] }> = {
  storage: {
    words: /\b(stor(age)?|vol(ume|umen)?|cap(acity)?|contents?|almacenamiento|capacidade?|armazenamento)\b/,
    dimension: 'volume',
  },
  elevation: { words: /\b(el(ev?)?|elev(ation|acion|acao)|level|stage|height|cota|nivel)\b/, dimension: 'length' },
  area: { words: /\b(area|superficie)\b/, dimension: 'area' },
};

interface Header {
  row: Row;
  columns: [Quantity, number][];
}

type Chosen = Partial<Record<Quantity, string | number>>;

/** The columns of a row that could head a quantity: the one chosen, or else the one headed by its bare name, or any that fit, or failing those a unit alone. */
function fitting({ cells }: Row, quantity: Quantity, chosen: Chosen): number[] {
  const where = (test: (cell: Cell) => boolean): number[] =>
    cells.flatMap((cell, column) => (test(cell) ? [column] : []));
  const { [quantity]: label, ...others } = chosen;
  const headed = (name: string | number): number[] =>
    [plain, bare].map((form) => where((cell) => form(cell) === plain(name))).find((found) => found.length > 0) ?? [];
  if (label !== undefined) return headed(label);
  const taken = Object.values<string | number>(others).flatMap(headed);
  const { words, dimension } = QUANTITIES[quantity];
  const tests = [
    (cell: Cell) => plain(cell) === quantity,
    (cell: Cell) => words.test(plain(withoutUnits(cell))),
    (cell: Cell) => plain(withoutUnits(cell)) === '' && unitsIn(cell).some(({ name }) => unitSize(dimension, name)),
  ];
  return (tests.map(where).find((found) => found.length > 0) ?? []).filter((column) => !taken.includes(column));
}

function findHeader(table: Table, chosen: Chosen): Header | undefined {
  const quantities = Object.keys(QUANTITIES) as Quantity[];
  const row = table.rows.slice(0, TOP_ROWS).find((candidate) => {
    const [storage, elevation, area] = quantities.map((quantity) => fitting(candidate, quantity, chosen));
    return (
      storage.length > 0 &&
      elevation.length > 0 &&
      storage[0] !== elevation[0] &&
      (chosen.area === undefined || area.length > 0)
    );
  });
  if (!row) return undefined;
  const columns = quantities.flatMap((quantity) => {
    const found = fitting(row, quantity, chosen);
    if (found.length <= 1) return found.map((column): [Quantity, number] => [quantity, column]);
    const names = found.map((column) => quote(row.cells[column]));
    const cure = `Choose one, as in curve: { file: …, columns: { ${quantity}: ${names[0]} } }.`;
    throw tableError(table, row.line, `several columns could be the ${quantity}: ${names.join(' and ')}`, cure);
  });
  return { row, columns };
}

function checkUnits(table: Table, { columns }: Header, headers: Row[], units: CheckedDocument['units']): void {
  for (const [quantity, column] of columns) {
    const { dimension } = QUANTITIES[quantity];
    for (const row of headers) {
      const found = unitsIn(cellAt(row, column)).map(({ name }) => name);
      if (
        found.length === 0 ||
        found.some((unit) => unitSize(dimension, unit) === unitSize(dimension, units[dimension]))
      )
        continue;
      const message = `${quote(cellAt(row, column))} says ${found[0]}, and units.${dimension} is ${units[dimension]}`;
      throw tableError(
        table,
        row.line,
        message,
        `Set units.${dimension}, which the system's plain numbers follow too, or convert the column.`,
      );
    }
  }
}

/** A curve file's points, in the order and the units in which it has them. */
export async function readCurve(
  {
    file,
    sheet,
    decimal,
    columns: chosen = {},
  }: { file: string; sheet?: string; decimal?: DecimalMark; columns?: Chosen },
  units: CheckedDocument['units'],
  { tables, locate, warn }: Reading,
): Promise<Point[]> {
  const [table, header] = onlyTable(locate(file), await tables(file, sheet), (one) => findHeader(one, chosen)) ?? [];
  if (!table || !header) {
    const asked = Object.values(chosen).map(quote);
    const cure =
      asked.length > 0
        ? `Check that one row has the headers ${asked.join(' and ')}.`
        : 'Head the columns storage, elevation and, for evaporation, area, or name theirs under curve.columns.';
    throw tableError({ file: locate(file) }, undefined, 'no storage and elevation columns were found', cure);
  }
  const { columns } = header;
  const below = table.rows.filter((row) => row.line > header.row.line);
  // A row with any figure in the curve's columns is a point, so that a slip in it is reported and not passed over.
  const isPoint = (row: Row): boolean =>
    columns.some(([, column]) => isNumber(cellAt(row, column))) &&
    (columns.every(([, column]) => isNumber(cellAt(row, column)))
      ? !/^total/i.test(`${row.cells[0]}`)
      : !row.cells.some(isSummary));
  const data = below.filter(isPoint);
  if (data.length < 2) throw tableError(table, header.row.line, 'the curve has under two points', 'Give two or more.');
  const headers = [header.row, ...below.filter((row) => row.line < data[0].line)];
  checkWidths(table, { data, headers });
  checkUnits(table, header, headers, units);
  const others = header.row.cells.filter((cell, k) => cell !== '' && !columns.some(([, column]) => column === k));
  const passed = table.rows.filter((row) => !headers.includes(row) && (row.line < header.row.line || !isPoint(row)));
  reportPassedOver(
    table,
    passed.filter((row) => filledCells(row).length > 0),
    others.map(quote),
    warn,
  );

  const cells = columns.map(([, column]) => data.map((row) => ({ line: row.line, cell: cellAt(row, column) })));
  // A curve has few cells to go by, but one read a thousand times off would not span the storage range.
  const mark = decimal ?? decimalMarkOf(table, cells, warn, { enough: 1 });
  return data.map(({ line }, k) => {
    const given = columns.flatMap(([quantity], c) => {
      if (!isGap(cells[c][k].cell)) return [[quantity, readNumber(table, cells[c][k], mark)]];
      if (quantity === 'area') return [];
      throw tableError(table, line, `this point has no ${quantity}`, 'Fill it in, or remove the row.');
    });
    return Object.fromEntries(given) as Point;
  });
}
