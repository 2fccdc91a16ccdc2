// Which rows of a body make one series: those that `where` keeps, by the column or the title that names their site.
import { isNumber } from '../cells/numbers.js';
import { isHeader, isSummary, plain } from '../cells/words.js';
import { listSome } from '../tables/passed-over.js';
import { type Cell, cellAt, filledCells, quote, type Row, type Table, tableError } from '../tables/table.js';
import { withoutSeriesNumber } from './agencies.js';
import type { Body } from './body.js';
import { type Column, distinctCells } from './columns.js';
import type { Hints } from './layout.js';
import { type Statement, statementsIn, valuesFor } from './statements.js';

export interface Site {
  /** The first is the one to call it by. */
  labels: string[];
  statements: Statement[];
  /** Positions in the data rows. */
  rows: number[];
}

export interface Grouping {
  table: Table;
  body: Body;
  /** A column that turns out to name sites is given that role. */
  columns: Column[];
  /** When each row of data is, as a number. */
  times: number[];
  hints: Hints;
  /** The values lie across months or days, in none of `columns`. */
  spread: boolean;
}

const valuesIn = (rows: Row[], { index }: Column): string => listSome(distinctCells(rows, index).map(quote), 6);
const keyOf = ({ name }: Column): string => name.replace(/^"(\w+)"$/, '$1');

function isSame(cell: Cell, wanted: Cell): boolean {
  return (
    cell === wanted ||
    (isNumber(cell) && isNumber(wanted)
      ? Number(cell) === Number(wanted)
      : plain(cell) === plain(wanted) && plain(cell) !== '')
  );
}

/** The positions of the rows that `where` keeps. A merged cell holds for the rows under it. */
function keptRows({ table, body: { data }, columns, hints }: Grouping): number[] {
  let rows = [...data.keys()];
  for (const [header, wanted] of Object.entries(hints.where ?? {})) {
    const column = columns.find(({ name, headers }) =>
      [name, ...headers].some((cell) => plain(cell) === plain(header)),
    );
    if (!column)
      throw tableError(
        table,
        undefined,
        `where names ${quote(header)}, and no column is headed so`,
        `Use one of ${listSome(
          columns.map(({ name }) => name),
          12,
        )}.`,
      );
    const verdicts = new Map(distinctCells(data, column.index).map((cell) => [cell, isSame(cell, wanted)]));
    const cells =
      column.role === 'site' ? carriedDown(data, column.index) : data.map((row) => String(cellAt(row, column.index)));
    rows = rows.filter((k) => verdicts.get(cells[k]));
    if (rows.length === 0)
      throw tableError(
        table,
        undefined,
        `no row has ${quote(wanted)} under ${column.name}`,
        `Set where to one of ${valuesIn(data, column)}.`,
      );
    if (column.role === 'values') column.role = 'other';
  }
  return rows;
}

/** Merged cells give a site once. */
function carriedDown(data: Row[], column: number): string[] {
  let last = '';
  return data.map((row) => {
    last = String(cellAt(row, column)) || last;
    return last;
  });
}

/** Levels must not be read as flows. */
function checkKinds({ table, body, columns, hints }: Grouping, rows: number[]): void {
  const data = rows.map((k) => body.data[k]);
  for (const column of columns.filter(({ role }) => role === 'kind')) {
    const [first, second] = distinctCells(data, column.index);
    const isChosen = Object.keys(hints.where ?? {}).some((header) => plain(header) === plain(column.name));
    const row = data.find((candidate) => String(cellAt(candidate, column.index)) === (second ?? first));
    if (second !== undefined) {
      const cure = `Keep the rows of flow, as in where: { ${keyOf(column)}: ${first} }.`;
      throw tableError(
        table,
        row?.line,
        `${column.name} changes here, so the rows are not all of one thing: it has ${valuesIn(data, column)}`,
        cure,
      );
    }
    if (!isChosen && isHeader('level', first) && !isHeader('flow', first)) {
      throw tableError(
        table,
        row?.line,
        `${column.name} is ${quote(first)}, which is no flow`,
        'Give a file of flows.',
      );
    }
  }
}

function groupedBy(rows: number[], keyAt: (k: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const k of rows) {
    const key = keyAt(k);
    if (!groups.get(key)?.push(k)) groups.set(key, [k]);
  }
  return [...groups.values()];
}

const repeatsIn = (times: number[], rows: number[]): number => rows.length - new Set(rows.map((k) => times[k])).size;

/** Where many dates recur, the first column that tells them apart names sites, whatever its header. */
function keyColumn({ body: { data }, columns, times, spread }: Grouping, groups: number[][]): Column | undefined {
  const count = (some: number[][]): number => some.reduce((total, rows) => total + repeatsIn(times, rows), 0);
  const repeats = count(groups);
  if (repeats < Math.max(2, groups.flat().length / 10)) return undefined;
  const lastValues = spread ? undefined : columns.findLast(({ role }) => role === 'values');
  return columns.find((column) => {
    if (column === lastValues || (column.role !== 'values' && column.role !== 'other')) return false;
    const cells = carriedDown(data, column.index);
    const parted = groups.flatMap((rows) => groupedBy(rows, (k) => cells[k]));
    return parted.length <= groups.flat().length / 2 && count(parted) <= repeats / 10;
  });
}

const wordsOf = ({ cells }: Row): string[] => cells.map((cell) => plain(withoutSeriesNumber(cell)));

/** The cells of a row between the data that the header above did not have; undefined if it is no such header. */
function changedHeaders(row: Row, headers: Row[]): string[] | undefined {
  const twins = headers.filter(
    (header) => filledCells(row).length > 1 && row.cells[0] !== '' && header.cells[0] === row.cells[0],
  );
  const changes = twins.map((twin) => {
    const [ours, theirs] = [wordsOf(row), wordsOf(twin)];
    return Array.from({ length: Math.max(ours.length, theirs.length) }, (_, k) => k).filter(
      (k) => (ours[k] ?? '') !== (theirs[k] ?? ''),
    );
  });
  return changes.sort((a, b) => a.length - b.length)[0]?.map((k) => String(cellAt(row, k)));
}

function labelsIn(statements: Statement[]): string[] {
  const values = statements.flatMap(({ pairs }) => pairs.map(([, value]) => value));
  return [
    ...statements.flatMap((statement) => valuesFor('site', statement)),
    ...values,
    ...statements.map(({ text }) => text).reverse(),
  ];
}

/** Tables stacked one under another, each with a title or a header of its own. */
function blocksOf({ table, body, times, hints }: Grouping, rows: number[], repeats: boolean): Site[] | undefined {
  const titlesOf = (between: Row[]): Row[] =>
    between.filter((row) => !row.cells.some(isSummary) && changedHeaders(row, body.headers)?.length !== 0);
  const starts = [...body.breaks]
    .map(([from, between]) => ({ from, titles: titlesOf(between) }))
    .filter(({ titles }) => titles.length > 0);
  const namesSite = ({ titles }: (typeof starts)[number]): boolean =>
    statementsIn(titles).some(
      (statement) => valuesFor('site', statement).length > 0 || labelsIn([statement]).some(hints.namesDam),
    );
  const isStacked = starts.length > 0 && (repeats || starts.some(namesSite));
  const other = starts
    .flatMap(({ titles }) => titles)
    .find((row) => (changedHeaders(row, body.headers)?.length ?? 0) > Number(isStacked));
  if (other)
    throw tableError(
      table,
      other.line,
      'a second table with other columns begins here',
      'Put each table in a file or a sheet of its own.',
    );
  if (!isStacked) return undefined;

  const sites: Site[] = [];
  const above = [...body.preamble, ...body.headers].sort((a, b) => a.line - b.line);
  for (const [b, { from, titles }] of [{ from: 0, titles: above }, ...starts].entries()) {
    const own = rows.filter((k) => k >= from && k < (starts[b]?.from ?? Infinity));
    const statements = statementsIn(titles);
    const labels = labelsIn(statements);
    // A title may come again on each page, and a note may stand within a site's rows.
    const previous = sites.at(-1);
    const goesOn = previous && !namesSite({ from, titles }) && !previous.rows.some((k) => times[k] === times[own[0]]);
    const site = goesOn ? previous : sites.find((earlier) => earlier.labels[0] === labels[0]);
    if (site) site.rows = site.rows.concat(own);
    else sites.push({ labels, statements, rows: own });
  }
  return sites.filter((site) => site.rows.length > 0);
}

/** The rows of data by site. A table that names none is one site. */
export function sitesOf(grouping: Grouping): { sites: Site[]; isStacked: boolean } {
  const { body, columns, times } = grouping;
  const rows = keptRows(grouping);
  checkKinds(grouping, rows);
  const byColumns = (): Site[] => {
    const cells = columns.filter(({ role }) => role === 'site').map(({ index }) => carriedDown(body.data, index));
    const groups =
      cells.length > 0
        ? groupedBy(rows, (k) => (cells.length === 1 ? cells[0][k] : cells.map((column) => column[k]).join('\n')))
        : [rows];
    return groups.map((group) => ({ labels: cells.map((column) => column[group[0]]), statements: [], rows: group }));
  };
  let sites = byColumns();
  const key = keyColumn(
    grouping,
    sites.map((site) => site.rows),
  );
  if (key) {
    key.role = 'site';
    sites = byColumns();
  }
  const named = sites[0].labels.length > 0;
  const blocks = blocksOf(
    named ? { ...grouping, hints: { namesDam: () => false } } : grouping,
    rows,
    !named && body.breaks.size > 0 && repeatsIn(times, rows) > 1,
  );
  return blocks && !named ? { sites: blocks, isStacked: true } : { sites, isStacked: false };
}
