import { type Dimension, unitSize } from '@tailrace/model/internal';
import type { Cell } from '../tables/table.js';

const CUBIC_METRES = String.raw`(m\^?3|cubic met(er|re)s?|metros cubicos)`;
const ACRE_FEET = '(ac(re)?[- .]*f(ee|oo)?t|af)';
const PER = '[ .·]?(/|per|por)? ?';

// Longer forms come first. Units that Tailrace does not take are known too, so that they contradict the one given.
const SPELLINGS: [unit: string, pattern: string][] = [
  ['m3/s', `${CUBIC_METRES}${PER}s(ec(ond)?|eg(undo)?|\\^?-1)?|cumecs?|cms`],
  ['cfs', `cfs|cusecs?|(ft\\^?3|cubic f(ee|oo)t)${PER}s(ec(ond)?)?`],
  ['kcfs', 'kcfs'],
  ['l/s', 'l(ps|/s)'],
  ['Ml/day', 'ml/d(ay)?'],
  ['hm3', `[hm]m\\^?3|mcm|(millions?( of)?|millones de|milhoes de|10\\^?6) ?${CUBIC_METRES}`],
  ['1000 m3', `dam\\^?3|(1[,.]?000|10\\^?3|thousand|miles de) ?${CUBIC_METRES}`],
  ['km3', 'km\\^?3|bcm'],
  ['kaf', `kaf|taf|(1,?000|thousands?( of)?) ?${ACRE_FEET}`],
  ['maf', `maf|million ${ACRE_FEET}`],
  ['acre-ft', ACRE_FEET],
  ['m3', CUBIC_METRES],
  ['km2', 'km\\^?2|sq km'],
  ['m2', 'm\\^?2'],
  ['mi2', 'mi\\^?2|sq mi(les)?'],
  ['ha', 'ha|hectar(es|eas)'],
  ['acre', 'acres?|ac'],
  ['ft', 'ft|feet|pies'],
  ['mm', '(?<=[([] ?)mm(?= ?[)\\]/])'],
  ['m', 'm|msnm|masl|met(er|re|ro)s'],
];
const ANY = new RegExp(
  `(?<![a-z0-9])(?:${SPELLINGS.map(([, pattern], k) => `(?<u${k}>${pattern})`).join('|')})(?![a-z0-9])`,
  'g',
);
const NOT_OF_WATER = ['km2', 'm2', 'mi2', 'ha', 'acre', 'ft', 'm'];

function comparable(cell: Cell): string {
  const text = String(cell).slice(0, 500).normalize('NFKD').replace(/\p{M}/gu, '');
  return text.toLowerCase().replaceAll('_', ' ').replaceAll('−', '-');
}

/** The units that a text mentions. */
export function unitsIn(cell: Cell): string[] {
  return [...comparable(cell).matchAll(ANY)].map(({ groups = {} }) => {
    return SPELLINGS[SPELLINGS.findIndex((_, k) => groups[`u${k}`] !== undefined)][0];
  });
}

/** The units of flow or volume that a text mentions. */
export function waterUnitsIn(cell: Cell): string[] {
  return unitsIn(cell).filter((unit) => !NOT_OF_WATER.includes(unit));
}

export function withoutUnits(cell: Cell): string {
  return comparable(cell).replace(ANY, ' ');
}

export function isSameUnit(a: string, b: string, dimensions: Dimension[]): boolean {
  return dimensions.some((dimension) => unitSize(dimension, a) && unitSize(dimension, a) === unitSize(dimension, b));
}

export function unitsStatedIn(cell: Cell, _: string): string[] {
  return unitsIn(cell);
}
