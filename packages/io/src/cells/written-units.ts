// Units as files spell them. Each is given under the name that a system file would use, if it has one.
import { type Dimension, unitSize } from '@tailrace/model/internal';
import type { Cell } from '../tables/table.js';

// A cube sign does not always survive a change of encoding.
const CUBIC_METRES = String.raw`(m\^?3|m\*\*3|m[?\uFFFD](?=/)|cubic met(er|re)s?|metros cubicos)`;
const ACRE_FEET = '(ac(re)?[- .]*f(ee|oo)?t|af)';
const CUBIC_FEET = String.raw`(ft\^?3|cu\.? ?ft|cubic f(ee|oo)t)`;
const PER = '[ .·]?(/|per|por|pro|par)? ?';
const A_SECOND = `${PER}s(ec(ond)?|eg(undo)?|\\^?-1)?`;
const CFS = `(cfs|cusecs?|${CUBIC_FEET}${A_SECOND})`;
const CUMECS = `(${CUBIC_METRES}${A_SECOND}|cumecs?|cms)`;

type Spellings = [unit: string, pattern: string][];

// Longer forms come first.
const OF_WATER: Spellings = [
  ['cfs-day', `${CFS}[- .·*]?d(ays?)?|sfd|dsf|second[- ]f(oo|ee)t[- ]days?`],
  ['cumec-day', `${CUMECS}[- .·*]?d(ays?)?`],
  ['kcfs', `kcfs|(1,?000|thousands?( of)?) ?${CFS}`],
  ['m3/s', CUMECS],
  ['cfs', CFS],
  ['l/s', `lps|l ?/ ?s(ec)?|l s-1|lit(er|re|ro)s?${A_SECOND}`],
  ['ML/day', 'mld'],
  ['hm3', `[hm]m\\^?3|mcm|(millions?( of)?|mio\\.?|millones de|milhoes de|10\\^?6) ?${CUBIC_METRES}`],
  ['1000 m3', `dam\\^?3|(1[,.]?000|10\\^?3|thousand|miles de) ?${CUBIC_METRES}`],
  ['km3', 'km\\^?3|bcm'],
  ['kaf', `kaf|taf|(1,?000|thousands?( of)?) ?${ACRE_FEET}`],
  ['MAF', `maf|million ${ACRE_FEET}`],
  ['acre-ft', ACRE_FEET],
  ['m3', CUBIC_METRES],
  ['ML', 'ml|megalit(er|re)s?'],
  ['GL', 'gl|gigalit(er|re)s?'],
  ['TMC', 'tmc( ?ft)?'],
  ['ft3', `m?cft|${CUBIC_FEET}`],
  ['gallons', 'mgd|gp[md]|m?gal(lons?)?'],
];
const OF_OTHER_THINGS: Spellings = [
  ['energy', '[kmgt]wh?( ?(med|mes))?'],
  ['km2', 'km\\^?2|sq km'],
  ['m2', 'm\\^?2'],
  ['mi2', 'mi\\^?2|sq mi(les)?'],
  ['ha', 'ha|hectar(es|eas)'],
  ['acre', 'acres?|ac'],
  ['ft', 'ft|feet|pies'],
  ['mm', '(?<=[([] ?)mm(?= ?[)\\]/])|^mm(?=$|/)|(?<= )mm$'],
  ['cm', 'cm'],
  ['in', 'inches|(?<=[([])in(?=[)\\]])'],
  ['m', 'm|msnm|masl|maod|met(er|re|ro)s'],
  ['a share or a temperature', '%|°[cf]|deg ?[cf]'],
];
const SPELLINGS = [...OF_WATER, ...OF_OTHER_THINGS];

const PERIODS = { day: 'd(ays?|ia)?|jour|tag|j', month: 'mo(n|nth|is|nat)?|mes', s: 's(ec(ond)?)?' };
const periodGroups = Object.entries(PERIODS).map(([name, pattern]) => `(?<${name}>${pattern})`);
/** A factor before a unit, or a divisor after it, makes it another unit, known or not. */
const ANY = new RegExp(
  `(?<![a-z0-9])(?:(?<factor>(?:x ?)?(?:10\\^?\\d|10{1,2}(?:[,.]?000)*|1(?:[,.]?000)+|thousands?|millions?|billions?)(?: of)? ?))??` +
    `(?:${SPELLINGS.map(([, pattern], k) => `(?<u${k}>${pattern})`).join('|')})` +
    `(?:(?: ?/ ?| (?:per|por|pro|par) | (?=[a-z]+\\^?-1))(?:${periodGroups.join('|')}|(?<divisor>[a-z]+\\^?2?))(?:\\^?-1)?)?(?![a-z0-9])`,
  'g',
);

function comparable(cell: Cell): string {
  const text = String(cell).slice(0, 500).normalize('NFKD').replace(/\p{M}/gu, '');
  return text.toLowerCase().replaceAll('_', ' ').replaceAll('−', '-');
}

export interface WrittenUnit {
  name: string;
  isOfWater: boolean;
  /** It stands in brackets, alone or at the end, where a word that is a unit is not part of a name. */
  isSetApart: boolean;
}

/** The units that a text mentions. */
export function unitsIn(cell: Cell): WrittenUnit[] {
  const text = comparable(cell);
  return [...text.matchAll(ANY)].map(({ 0: whole, index, groups = {} }) => {
    const k = SPELLINGS.findIndex((_, i) => groups[`u${i}`] !== undefined);
    const period = Object.keys(PERIODS).find((name) => groups[name]) ?? groups.divisor;
    const [before, after] = [text.slice(0, index), text.slice(index + whole.length)];
    return {
      name: `${groups.factor ?? ''}${SPELLINGS[k][0]}${period ? `/${period}` : ''}`,
      isOfWater: k < OF_WATER.length,
      isSetApart:
        /[([][^)\]]*$/.test(before) ||
        (after.trim() === '' && (whole.length > 1 || before.trim() === '' || /_.$/.test(`${cell}`))),
    };
  });
}

/** What stands in brackets and is shaped like a unit, though it may be none that is known. */
export function bracketedUnit(cell: Cell): string | undefined {
  return /[([] ?(\p{L}{1,8}(?:[23²³](?:\/\p{L}{1,8})?|\/\p{L}{1,8}[23²³]?)) ?[)\]]/u.exec(String(cell))?.[1];
}

export function withoutUnits(cell: Cell): string {
  return comparable(cell).replace(ANY, ' ');
}

export function isSameUnit(a: string, b: string, dimension: Dimension): boolean {
  return unitSize(dimension, a) !== undefined && unitSize(dimension, a) === unitSize(dimension, b);
}
