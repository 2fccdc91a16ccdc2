import { isSummary, plain } from '../../cells/words.js';
import { cellAt, filledCells, type Row, tableError } from '../../tables/table.js';
import { withoutSeriesNumber } from '../agencies.js';
import { type Statement, statementsIn, valuesFor } from '../statements.js';
import type { Grouping, Site } from './grouping.js';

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
export function blocksOf(
  { table, body, times, hints }: Grouping,
  rows: number[],
  repeats: boolean,
): Site[] | undefined {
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
