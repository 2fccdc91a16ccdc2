import { InputError, type Problem } from '@tailrace/model';
import type { InflowSource, PlacedSource } from '@tailrace/model/internal/document';
import { withoutUnits } from '@tailrace/model/internal/quantities';
import { isGap } from '../cells/numbers.js';
import { nameIn, quantityIn, type Sought } from '../cells/quantities.js';
import { bare, plain } from '../cells/words.js';
import { listSome } from '../tables/passed-over.js';
import { quote, type Table } from '../tables/table.js';
import { isFlowHeader, isGrdcVersion } from './agencies.js';
import type { Candidate } from './layout.js';
import { headerInDoubt, isHeadedAs } from './stated-quantities.js';

/** A dam that a source may have a series for. */
export interface Wanted {
  id: string;
  /** The header or site that `columns` gives, or else its id and name. */
  labels: string[];
  /** Its id and name. */
  names: string[];
  /** `columns` or `dam` names it, so the source must have it. */
  named: boolean;
}

type Naming = Pick<PlacedSource<Pick<InflowSource, 'dam' | 'columns' | 'series' | 'days'>>, 'source'>;

const claimed = ({ source: { dam, columns = {}, series = {}, days = {} } }: Naming): string[] => [
  ...(dam === undefined ? [] : [dam]),
  ...Object.keys(columns),
  ...Object.keys({ ...series, ...days }),
];

/** The dams that a source names, and unless it is for one dam alone, those that no other source names. */
export function wantedBy(origin: Naming, all: Naming[], dams: { id: string; name?: string }[]): Wanted[] {
  const { columns = {}, dam } = origin.source;
  const [own, anyones] = [claimed(origin), all.flatMap(claimed)];
  return dams
    .filter(({ id }) => own.includes(id) || (dam === undefined && !anyones.includes(id)))
    .map(({ id, name = id }) => ({
      id,
      labels: Object.hasOwn(columns, id) ? [String(columns[id])] : [id, name],
      names: [id, name],
      named: own.includes(id),
    }));
}

// A spreadsheet drops the zeros before a gauge number.
const digitsAlone = (text: string): string => text.replace(/^0+(?=\d+$)/, '');

/** From the strictest to the loosest. The first that finds anything decides. */
const LIKENESSES: ((cell: string, label: string) => boolean)[] = [
  (cell, label) => cell === label || cell === `'${label}`,
  (cell, label) => plain(label) !== '' && digitsAlone(plain(cell)) === digitsAlone(plain(label)),
  (cell, label) => plain(label) !== '' && [bare(cell), plain(withoutUnits(cell))].includes(plain(label)),
  (cell, label) =>
    nameIn(label) !== '' && quantityIn(cell) !== undefined && nameIn(bare(withoutUnits(cell))) === nameIn(label),
];

export function namesAny(wanted: Wanted[], cell: string): boolean {
  return LIKENESSES.some((alike) => wanted.some(({ labels }) => labels.some((label) => alike(cell, label))));
}

function matching(candidates: Candidate[], labels: string[]): Candidate[] {
  for (const alike of LIKENESSES) {
    const found = candidates.filter(({ headers, sites }) =>
      [...headers, ...sites].some((cell) => labels.some((label) => alike(cell, label))),
    );
    if (found.length > 0) return found;
  }
  // One with no header goes by what messages call it, as "column 8".
  return candidates.filter(
    ({ name, headers }) =>
      headers.length === 0 &&
      labels.some((label) => plain(name).endsWith(plain(label)) && /^column \d+$/.test(plain(label))),
  );
}

/** What to put under `columns` to choose a series: a label that fits no other, if it has one. */
export function labelOf(candidate: Candidate, candidates: Candidate[]): string {
  const { sites, headers, name } = candidate;
  const labels = [...headers.toReversed(), ...sites, ...(/column \d+$/.exec(name) ?? [])].filter(Boolean);
  return labels.find((label) => matching(candidates, [label]).length === 1) ?? sites[0] ?? labels[0] ?? name;
}

/** Of one site's columns, the one that is sought: its inflow, say, rather than its storage or the temperature. */
function likeliest(candidates: Candidate[], sought: Sought, names: string[]): Candidate[] {
  if (candidates.length === 2 && candidates.every(({ headers }) => headers.some(isGrdcVersion))) {
    const gaps = candidates.map((c) => c.entries().filter(({ cell }) => isGap(cell) || /^-999/.test(`${cell}`)).length);
    return [candidates[gaps[1] < gaps[0] ? 1 : 0]];
  }
  const possible = candidates.filter((candidate) => !headerInDoubt(candidate, sought, names));
  const headed = possible.filter(
    (one) => isHeadedAs(one, sought) || (sought === 'inflow' && one.headers.some(isFlowHeader)),
  );
  // One that is in doubt is refused later, for what it is.
  return [headed, possible, candidates.slice(-1)].find((some) => some.length > 0) ?? [];
}

const CAPACITY = /\b(capacit\w+|capacidad|capacidade|kapazitat|full supply|frl)\b/;
/** Fewer values may be the same by chance, as in a lake that was full. */
const LEAST_TO_JUDGE = 12;

/** A lake's capacity looks just like its contents, but for its header and for standing still. */
function isCapacity({ headers, entries }: Candidate): boolean {
  if (headers.some((header) => CAPACITY.test(plain(header)))) return true;
  const cells = entries().flatMap(({ cell }) => (isGap(cell) ? [] : cell));
  return cells.length >= LEAST_TO_JUDGE && new Set(cells).size === 1;
}

export function listSeries(candidates: Candidate[]): string {
  return listSome(
    candidates.map(({ name }) => name),
    12,
  );
}

/** The series of each dam that the table has. `sole` is the dam that a series of any name belongs to. */
export function matchDams(
  { file }: Table,
  candidates: Candidate[],
  wanted: Wanted[],
  { columns = {}, sought }: Pick<InflowSource, 'columns'> & { sought: Sought },
  sole?: string,
): Map<string, Candidate> {
  const matches = new Map<string, Candidate>();
  const problems: Problem[] = [];
  for (const { id, labels, names, named } of wanted) {
    const byName = matching(candidates, labels);
    const takesAny = byName.length === 0 && id === sole && !Object.hasOwn(columns, id);
    const fitting = takesAny ? candidates.filter(({ isNameless }) => named || isNameless) : byName;
    const isChosen = Object.hasOwn(columns, id) && fitting.length === 1;
    const capacities = sought === 'inflow' || isChosen ? [] : fitting.filter(isCapacity);
    const found = likeliest(
      fitting.filter((one) => !capacities.includes(one)),
      sought,
      names,
    );
    const [rival] = [...matches].find(([, taken]) => taken === found[0]) ?? [];
    const cure = `Name its header or site under columns, as in columns: { ${id}: … }, or choose its rows with where.`;
    if (found.length > 1) {
      problems.push({ file, message: `"${id}" could be any of ${listSeries(found)}`, cure });
    } else if (rival !== undefined) {
      problems.push({ file, message: `${found[0].name} fits both "${rival}" and "${id}"`, cure });
    } else if (found.length === 1) {
      matches.set(id, found[0]);
    } else if (capacities.length > 0) {
      const message = `${listSeries(capacities)} is a capacity or never changes, and so is no observation of "${id}"; the file has ${listSeries(candidates)}`;
      problems.push({ file, message, cure });
    } else if (named) {
      const message = `nothing is headed ${quote(labels[0])}, for "${id}"; the file has ${listSeries(candidates)}`;
      problems.push({ file, message, cure });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return matches;
}
