import { type Hydrograph, InputError } from '@tailrace/model';
import { faultInTimes } from '@tailrace/model/internal/inflows';
import { HM3_PER_CUMEC_DAY, unitSize, unitsIn } from '@tailrace/model/internal/quantities';
import { type DecimalMark, decimalMarkOf, isGap, isNumber, readNumber } from '../cells/numbers.js';
import { isHeader, isSummary, plain } from '../cells/words.js';
import type { Folder } from '../folder.js';
import { checkWidths } from '../inflows/body.js';
import { reportPassedOver } from '../tables/passed-over.js';
import { cachedReader, onlyTable } from '../tables/read-tables.js';
import {
  type Cell,
  cellAt,
  filledCells,
  quote,
  type Row,
  startOfBody,
  type Table,
  tableError,
  widthOf,
} from '../tables/table.js';
import { type Column, isTimeLike, readTimes } from './times.js';

interface Dam {
  id: string;
  name: string;
}

const NO_INFLOW =
  /\b(ordinate|index|row|step|no|nr|number|outflows?|releases?|spill|stage|elev(ation)?|level|storage|precip(itation)?|rain(fall)?|baseflow|qual(ity|ifiers?)|flags?|cd)\b/;
const ANY_DATE = /^(date|time|day|month|year|hours?)\b/;

const isFigure = (cell: Cell): boolean => isNumber(cell) || isTimeLike(cell);

/** The rows from the first reading to the last, and the headers just above them. */
function bodyOf({ rows }: Table): { data: Row[]; headers: Row[] } | undefined {
  const isData = rows.map(
    ({ cells }) => cells.filter(isFigure).length > 1 && !cells.some((cell) => !isFigure(cell) && isSummary(cell)),
  );
  const first = startOfBody(isData);
  if (first < 0) return undefined;
  const isRepeatedHeader = (row: Row): boolean =>
    rows.slice(0, first).some(({ cells }) => cells.join() === row.cells.join());
  const isNote = (row: Row): boolean => filledCells(row).length === 1 && !/\d/.test(String(filledCells(row)[0]));
  const data = rows.slice(first, isData.lastIndexOf(true) + 1).filter((row) => !isRepeatedHeader(row) && !isNote(row));
  const above = rows.slice(0, first);
  let top = above.length;
  // A title is one cell, and headers are wider. A row of units under them may not be.
  while (
    top > 0 &&
    top > above.length - 3 &&
    (filledCells(above[top - 1]).length > 1 || above[top - 1].cells[0] === '')
  ) {
    if (top < above.length && above[top - 1].line < above[top].line - 1) break;
    top--;
  }
  return { data, headers: above.slice(top) };
}

/** By dam id: its column. */
function matched(table: Table, line: number, columns: Column[], dams: Dam[]): [string, Column][] {
  const names = (dam: Dam, { words }: Column): number =>
    Math.max(
      ...[dam.id, dam.name].map(plain).map((name) => (name && ` ${words} `.includes(` ${name} `) ? name.length : 0)),
    );
  const named = columns.flatMap((column): [string, Column][] => {
    const best = dams.reduce((a, b) => (names(b, column) > names(a, column) ? b : a));
    return names(best, column) > 0 ? [[best.id, column]] : [];
  });
  const twice = named.find(([id], k) => named.findIndex(([other]) => other === id) < k);
  if (twice) throw tableError(table, line, `several columns are headed ${twice[0]}`, 'Keep one for each dam.');
  if (named.length > 0) return named;
  const flows = columns.length > 1 ? columns.filter(({ header }) => isHeader('flow', header)) : columns;
  if (flows.length === 1 && dams.length === 1) return [[dams[0].id, flows[0]]];
  const found = columns.map(({ header }) => quote(header)).join(', ');
  const cure = `Head each column of inflows with the id of its dam: ${dams
    .slice(0, 8)
    .map(({ id }) => id)
    .join(', ')}.`;
  throw tableError(table, line, found ? `no dam is named by ${found}` : 'no column of flows was found', cure);
}

/** The m³/s in one of a column's unit. */
function sizeOf(table: Table, line: number, { header }: Column, given?: string): number {
  const sizeFor = (unit: string): number | undefined => unitSize('flow', unit);
  const [headed] = unitsIn(header)
    .filter(({ isOfWater }) => isOfWater)
    .map(({ name }) => name);
  if (headed && !sizeFor(headed))
    throw tableError(
      table,
      line,
      `${quote(header)} is in ${headed}, which is no flow`,
      'Give flows, as in m3/s or cfs.',
    );
  if (headed && given && sizeFor(headed) !== sizeFor(given))
    throw tableError(
      table,
      line,
      `${quote(header)} says ${headed}, and the unit was given as ${given}`,
      'Correct one of them.',
    );
  const size = sizeFor(given ?? headed ?? '');
  if (size) return size / HM3_PER_CUMEC_DAY;
  throw tableError(
    table,
    line,
    `${header ? quote(header) : 'the flow'} has no unit`,
    'Put it in the header, or give the unit of the hydrograph.',
  );
}

export async function readHydrograph(
  folder: Folder,
  file: string,
  dams: Dam[],
  { unit, sheet, decimal }: { unit?: string; sheet?: string; decimal?: DecimalMark } = {},
): Promise<{ hydrograph: Hydrograph; warnings: string[] }> {
  if (unit !== undefined && !unitSize('flow', unit))
    throw new InputError({
      path: 'unit',
      message: `"${unit}" is no unit of flow`,
      cure: 'Give one such as m3/s or cfs.',
    });
  const [table, body] = onlyTable(file, await cachedReader(folder)(file, sheet), bodyOf) ?? [];
  if (!table || !body || body.data.length < 2)
    throw new InputError({
      file,
      message: 'no table of times and flows was found',
      cure: 'Give two readings or more.',
    });
  const { data, headers } = body;
  const warnings: string[] = [];
  const warn = (warning: string): void => void (warnings.includes(warning) || warnings.push(warning));
  checkWidths(table, body);
  const all = Array.from({ length: widthOf(data) }, (_, index): Column => {
    const header = headers
      .map((row) => cellAt(row, index))
      .join(' ')
      .trim();
    return { index, header, words: plain(header) };
  }).filter(({ index, header }) => header !== '' || data.some((row) => cellAt(row, index) !== ''));
  const cellsOf = ({ index }: Column) => data.map((row) => ({ line: row.line, cell: cellAt(row, index) }));
  const numeric = all.filter(
    (one) => !NO_INFLOW.test(one.words) && !ANY_DATE.test(one.words) && cellsOf(one).some(({ cell }) => isNumber(cell)),
  );
  const markOf = (more: Column[]): DecimalMark =>
    decimal ??
    decimalMarkOf(table, [...more, ...numeric].map(cellsOf), warn, { setting: 'the decimal mark of this table' });
  const { hours, start, used } = readTimes(table, data, all, markOf, warn);
  const { line } = headers[0] ?? data[0];
  const found = matched(
    table,
    line,
    numeric.filter((one) => !used.includes(one)),
    dams,
  );
  const mark = markOf(used.length === 1 && isNumber(cellAt(data[0], used[0].index)) && !start ? used : []);
  const flows = found.map(([, column]) => {
    const size = sizeOf(table, line, column, unit);
    return cellsOf(column).map((placed) => {
      const flow = isGap(placed.cell) ? Number.NaN : readNumber(table, placed, mark);
      if (flow < 0)
        throw tableError(
          table,
          placed.line,
          `the flow ${quote(placed.cell)} is negative`,
          'Correct it, or leave it empty.',
        );
      return size * flow;
    });
  });
  const kept = [...data.keys()].filter((k) => flows.every((own) => !Number.isNaN(own[k])));
  if (kept.length < 2) throw tableError(table, line, 'under two readings have a flow in every column', 'Fill them in.');
  const fault = faultInTimes(kept.map((k) => hours[k]));
  if (fault) throw tableError(table, data[kept[fault.reading]].line, fault.message, fault.cure);
  const read = new Set([...headers, ...kept.map((k) => data[k])]);
  const others = all.filter(
    (one) => !used.includes(one) && !found.some(([, column]) => column === one) && !/^ordinate$/.test(one.words),
  );
  reportPassedOver(
    table,
    table.rows.filter((row) => !read.has(row)),
    others.map(({ header }) => quote(header)),
    warn,
  );
  const dry = dams.flatMap(({ id }) => (found.some(([own]) => own === id) ? [] : id));
  if (dry.length > 0) warn(`${file}: no column is for ${dry.join(', ')}, so no flood water enters the river there.`);
  const hydrograph = {
    ...(start && { start }),
    hours: kept.map((k) => hours[k]),
    flows: Object.fromEntries(found.map(([id], c) => [id, kept.map((k) => flows[c][k])])),
  };
  return { hydrograph, warnings };
}
