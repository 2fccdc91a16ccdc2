import type { CheckedDocument, Dimension } from '@tailrace/model/internal';
import { type DecimalMark, decimalMarkOf, isGap, isNumber, readNumber } from './cells/numbers.js';
import { isSummary, plain } from './cells/words.js';
import { isSameUnit, unitsIn } from './cells/written-units.js';
import { checkWidths } from './inflows/body.js';
import type { Reading } from './reading.js';
import { reportPassedOver } from './tables/passed-over.js';
import { onlyTable } from './tables/read-tables.js';
import { cellAt, filledCells, quote, type Row, type Table, TOP_ROWS, tableError } from './tables/table.js';

type Quantity = 'storage' | 'elevation' | 'area';
type Point = { storage: number; elevation: number; area?: number };

const QUANTITIES: Record<Quantity, { words: RegExp; dimension: Dimension & keyof CheckedDocument['units'] }> = {
  storage: {
    words: /\b(storage|vol(ume|umen)?|capacity|contents?|almacenamiento|capacidade?|armazenamento)\b/,
    dimension: 'volume',
  },
  elevation: { words: /\b(elev(ation|acion|acao)?|level|stage|height|cota|nivel)\b/, dimension: 'length' },
  area: { words: /\b(area|superficie)\b/, dimension: 'area' },
};

interface Header {
  row: Row;
  columns: [Quantity, number][];
}

function findHeader(table: Table): Header | undefined {
  const headers = table.rows.slice(0, TOP_ROWS).map((row) => ({
    row,
    columns: (Object.keys(QUANTITIES) as Quantity[]).flatMap((quantity): [Quantity, number][] => {
      const fitting = row.cells.flatMap((cell, column) =>
        QUANTITIES[quantity].words.test(plain(cell)) ? [column] : [],
      );
      const exact = fitting.filter((column) => plain(row.cells[column]) === quantity);
      return (exact.length > 0 ? exact : fitting).map((column) => [quantity, column]);
    }),
  }));
  const header = headers.find(({ columns }) => {
    const [storage, elevation] = ['storage', 'elevation'].map((name) =>
      columns.find(([quantity]) => quantity === name),
    );
    return storage && elevation && storage[1] !== elevation[1];
  });
  const twice = header?.columns.find(([quantity], k) => header.columns[k + 1]?.[0] === quantity);
  if (!header || !twice) return header;
  throw tableError(
    table,
    header.row.line,
    `several columns could be the ${twice[0]}`,
    `Head the right one "${twice[0]}" alone.`,
  );
}

function checkUnits(table: Table, { columns }: Header, headers: Row[], units: CheckedDocument['units']): void {
  for (const [quantity, column] of columns) {
    const { dimension } = QUANTITIES[quantity];
    for (const row of headers) {
      const found = unitsIn(cellAt(row, column));
      if (found.length === 0 || found.some((unit) => isSameUnit(unit, units[dimension], [dimension]))) continue;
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
  { file, sheet, decimal }: { file: string; sheet?: string; decimal?: DecimalMark },
  units: CheckedDocument['units'],
  { tables, locate, warn }: Reading,
): Promise<Point[]> {
  const [table, header] = onlyTable(locate(file), await tables(file, sheet), findHeader) ?? [];
  if (!table || !header) {
    const cure = 'Head the columns storage, elevation and, for evaporation, area.';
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
  checkWidths(table, { data, headers, passedRows: [] });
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
  const mark = decimal ?? decimalMarkOf(table, cells, warn, 1);
  return data.map(({ line }, k) => {
    const given = columns.flatMap(([quantity], c) => {
      if (!isGap(cells[c][k].cell)) return [[quantity, readNumber(table, cells[c][k], mark)]];
      if (quantity === 'area') return [];
      throw tableError(table, line, `this point has no ${quantity}`, 'Fill it in, or remove the row.');
    });
    return Object.fromEntries(given) as Point;
  });
}
