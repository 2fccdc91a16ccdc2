// Which rows of a body make one series, by the column or the title that names their site.
import type { Column } from '../layout.js';
import { blocksOf } from './blocks.js';
import { carriedDown, type Grouping, repeatsIn, type Site } from './grouping.js';
import { checkOneKind, keptRows } from './kept-rows.js';

function groupedBy(rows: number[], keyAt: (k: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const k of rows) {
    const key = keyAt(k);
    if (!groups.get(key)?.push(k)) groups.set(key, [k]);
  }
  return [...groups.values()];
}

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

/** The rows of data by site. A table that names none is one site. */
export function sitesOf(grouping: Grouping): { sites: Site[]; isStacked: boolean } {
  const { body, columns, times } = grouping;
  const rows = keptRows(grouping);
  checkOneKind(grouping, rows);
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
    named ? { ...grouping, hints: { ...grouping.hints, namesDam: () => false } } : grouping,
    rows,
    !named && body.breaks.size > 0 && repeatsIn(times, rows) > 1,
  );
  return blocks && !named ? { sites: blocks, isStacked: true } : { sites, isStacked: false };
}
