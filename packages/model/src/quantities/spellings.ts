// Units as people and files spell them. The key `unit` and the headers of files both go by this one table.

// A cube sign does not always survive a change of encoding.
const CUBIC_METRES = String.raw`(m\^?3|m\*\*3|m[?\uFFFD](?=/)|cubic met(er|re)s?|metros cubicos)`;
const ACRE_FEET = '(ac(re)?[- .]*f(ee|oo)?t|af)';
const CUBIC_FEET = String.raw`(ft\^?3|cu\.? ?ft|cft|cubic f(ee|oo)t)`;
const GALLONS = '(us )?gal(lons?|s)?';
const PER = '[ .·]?(/|per|por|pro|par|p)? ?';
const A_SECOND = `${PER}s(e[ck](ond|unde)?|eg(undo)?|\\^?-1)?`;
const CFS = `(cfs|cusecs?|${CUBIC_FEET}${A_SECOND})`;
const CUMECS = `(${CUBIC_METRES}${A_SECOND}|cumecs?|cms|mc ?/ ?s(ec)?|(м3|куб\\.? ?м) ?/ ?с(ек)?)`;
const THOUSAND = '(1[,.]?000|10\\^?3|thousands?( of)?|miles de) ?';
const MILLION = '(millions?( of)?|mio\\.?|millones de|milhoes de|10\\^?6) ?';

type Spellings = [unit: string, pattern: string][];

// Longer forms come first.
const OF_WATER: Spellings = [
  ['cfs-day', `${CFS}[- .·*]?d(ays?)?|sfd|dsf|second[- ]f(oo|ee)t[- ]days?`],
  ['cumec-day', `${CUMECS}[- .·*]?d(ays?)?`],
  ['kcfs', `kcfs|${THOUSAND}${CFS}`],
  ['m3/s', CUMECS],
  ['cfs', CFS],
  ['l/s', `lps|l ?/ ?s(ec)?|l s(-1|$)|lit(er|re|ro)s?${A_SECOND}`],
  ['m3/day', 'cmd'],
  ['ft3/day', 'cfd'],
  ['MG/day', 'mgd'],
  ['MIG/day', 'migd|imgd'],
  ['gal/day', 'gpd'],
  ['gpm', `gpm|${GALLONS}${PER}min(ute)?`],
  ['hm3', `[hm]m\\^?3|mcm|${MILLION}${CUBIC_METRES}`],
  ['dam3', `dam\\^?3|tcm|${THOUSAND}${CUBIC_METRES}`],
  ['km3', 'km\\^?3|bcm'],
  ['kaf', `kaf|taf|${THOUSAND}${ACRE_FEET}`],
  ['MAF', `maf|${MILLION}${ACRE_FEET}`],
  ['acre-ft', ACRE_FEET],
  ['m3', CUBIC_METRES],
  ['ML', 'ml|megalit(er|re)s?'],
  ['GL', 'gl|gigalit(er|re)s?'],
  ['TMC', 'tmc( ?ft)?'],
  ['Mcft', `mcft|${MILLION}${CUBIC_FEET}`],
  ['ft3', CUBIC_FEET],
  ['MIG', `${MILLION}imp(erial|\\.)? gal(lons?)?`],
  ['MG', `mgal|mg|${MILLION}${GALLONS}`],
  ['BG', `bgal|billions?( of)? ${GALLONS}`],
  ['imperial gallons', 'imp(erial|\\.)? gal(lons?)?'],
  ['gal', GALLONS],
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

const PERIODS = {
  day: 'd(ays?|ia)?|jour|tag|j',
  month: 'mo(n|nth|is|nat)?|mes|mth',
  hour: 'h(r|our|ora)?',
  s: 's(ec(ond)?)?',
  yr: 'y(r|ear)?',
};
const periods = (prefix: string): string =>
  Object.entries(PERIODS)
    .map(([name, pattern]) => `(?<${prefix}${name}>${pattern})`)
    .join('|');

/** A factor before a unit, or a divisor after it, makes it another unit, known or not. */
const patternOf = (): RegExp =>
  new RegExp(
    `(?<![a-z0-9])(?:(?<factor>(?:x ?)?(?:10\\^?\\d|10{1,2}(?:[,.]?000)*|1(?:[,.]?000)+|thousands?|millions?|billions?)(?: of)? ?))??` +
      `(?:${SPELLINGS.map(([, pattern], k) => `(?<u${k}>${pattern})`).join('|')})` +
      `(?:(?: ?/ ?| (?:per|por|pro|par|a) | (?=[a-z]+\\^?-1))(?:${periods('')}|(?<divisor>[a-z]+\\^?2?))(?:\\^?-1)?` +
      // A header's suffix has no room for a slash: m3d, af_day.
      `|(?<=[3lmft])(?<!\\b(?:m|ft|cm|mm))(?:p|per| (?=[a-z]+[)\\]]?$))?(?:${periods('glued')}))?(?![a-z0-9])`,
    'g',
  );
let pattern: RegExp | undefined;

/** `matchAll` would compile a copy of the pattern, which takes as long as reading a system. */
function* mentionsIn(text: string): Generator<RegExpExecArray> {
  pattern ??= patternOf();
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) yield found;
}

export interface WrittenUnit {
  /** As a system file would have it, if it takes that unit. */
  name: string;
  isOfWater: boolean;
  /** It is the whole text. */
  isAlone: boolean;
  /** It stands in brackets, alone or at the end, where a word that is a unit is not part of a name. */
  isSetApart: boolean;
}

/** Words that run together, as in InflowCfs or Qm3s, are parted. */
function comparable(text: string): string {
  const parted = text.slice(0, 500).replace(/(?<=[a-z]{3})(?=[A-Z])|(?<=\bQ)(?=m3|cfs|cms)/g, ' ');
  return parted.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('_', ' ').replaceAll('−', '-');
}

/** The units that a text mentions. */
export function unitsIn(cell: string | number): WrittenUnit[] {
  const text = comparable(String(cell));
  return [...mentionsIn(text)].map(({ 0: whole, index, groups = {} }) => {
    const k = SPELLINGS.findIndex((_, i) => groups[`u${i}`] !== undefined);
    const period = Object.keys(PERIODS).find((name) => groups[name] ?? groups[`glued${name}`]) ?? groups.divisor;
    const [before, after] = [text.slice(0, index), text.slice(index + whole.length)];
    return {
      name: `${groups.factor ?? ''}${SPELLINGS[k][0]}${period ? `/${period}` : ''}`,
      isOfWater: k < OF_WATER.length,
      isAlone: whole === text.trim(),
      isSetApart:
        /[([][^)\]]*$/.test(before) ||
        (after.trim() === '' && (whole.length > 1 || before.trim() === '' || /_.$/.test(`${cell}`))),
    };
  });
}

/** A text in lower case, without the units that it mentions. */
export function withoutUnits(cell: string | number): string {
  pattern ??= patternOf();
  return comparable(String(cell)).replace(pattern, ' ');
}
