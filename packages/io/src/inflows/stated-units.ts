// Every statement of a unit that bears on a series is found here, whatever the layout, and weighed against `unit`.
import { unitSize, unitsIn, type WrittenUnit } from '@tailrace/model/internal/quantities';
import { isGap } from '../cells/numbers.js';
import type { Sought } from '../cells/quantities.js';
import { isHeader, plain } from '../cells/words.js';
import { cellAt, quote, type Row, type Table, tableError } from '../tables/table.js';
import { usgsSeries } from './agencies.js';
import type { Step } from './gather.js';
import type { Candidate, Recognized } from './layout.js';
import { statementsIn, valuesFor } from './statements.js';

type Unit = Pick<WrittenUnit, 'name' | 'isOfWater'>;

/**
 * How far a claim binds.
 * - `rows`: it is the unit of these very rows, so nothing outweighs it.
 * - `series`: a header or a key gives it. Beside one that agrees, a unit of something else may be a gauge's height.
 * - `table`: a title or another column states it. It holds unless something agrees with `unit`.
 * - `mention`: it may be of anything, and draws only a warning.
 */
type Weight = 'rows' | 'series' | 'table' | 'mention';

/** Some text, and the units that it names. Any one of them may be that of the values. */
interface Claim {
  weight: Weight;
  line?: number;
  text: string;
  units: Unit[];
}

/** Where nothing but a unit can stand, even an unknown word is one. */
function asUnit(text: string): Unit[] {
  const units = unitsIn(text);
  return units.length > 0 || isGap(text) ? units : [{ name: text, isOfWater: false }];
}

/** These may as well be initials. */
const isInitials = ({ name, isSetApart }: WrittenUnit): boolean => /^(GL|ML|MG|gal|MAF)$/.test(name) && !isSetApart;
const BRACKETED = /[([] ?(\p{L}{1,8}(?:[23²³](?:\/\p{L}{1,8})?|\/\p{L}{1,8}[23²³]?)) ?[)\]]/u;

function inHeader(text: string): Unit[] {
  const [, usgs] = usgsSeries(text) ?? [];
  const known = unitsIn(usgs ?? text).filter(
    (unit) => unit.isSetApart || (unit.isOfWater && !isInitials(unit)) || unit.name.startsWith('energy'),
  );
  const unknown = BRACKETED.exec(text)?.[1];
  return known.length === 0 && unknown ? [{ name: unknown, isOfWater: false }] : known;
}

/** A title that says "in acre-feet", or ends in "cfs", states a unit. Any other mention may be of something else. */
function weightOfTitle(text: string, units: WrittenUnit[]): Weight {
  const parts =
    text.match(/[([][^)\]]*[)\]]|\b(in|en|em|units?|unidad(es|e)?)\b.{1,25}|(?<![\d.] ?)\b[^\s\d]\S*$/gi) ?? [];
  const isStated = parts.some((part) => unitsIn(part).some(({ isOfWater, name }) => isOfWater && name !== 'MG'));
  const isEnergy = /wh\b/i.test(text) && units.some(({ name, isSetApart }) => name.startsWith('energy') && isSetApart);
  return isStated || isEnergy ? 'table' : 'mention';
}

function claimsOn({ candidates, headers }: Recognized, candidate: Candidate, dam: string, sheet = ''): Claim[] {
  const isRowOfUnits = (row?: Row): boolean => row !== undefined && isHeader('unit', cellAt(row, 0));
  const ofHeaders = candidate.headers
    .filter((text) => plain(text) !== plain(dam))
    .map((text): Claim => {
      const row = headers.find(({ cells }) => cells.includes(text));
      return {
        weight: 'series',
        line: row?.line,
        text,
        units: (isRowOfUnits(row) && text !== row?.cells[0] ? asUnit : inHeader)(text),
      };
    });
  const ofKeys = candidate.statements.flatMap((statement) =>
    valuesFor('unit', statement).map(
      (text): Claim => ({ weight: 'series', line: statement.line, text, units: asUnit(text) }),
    ),
  );
  // A legend, as in "Rday : runoff depth [mm/j]".
  const ofLegend = candidate.statements
    .filter(({ pairs: [first] }) => first && candidate.headers.some((header) => plain(header) === plain(first[0])))
    .map(({ line, text, pairs }): Claim => ({ weight: 'series', line, text, units: inHeader(pairs[0][1]) }));
  const labels = candidate.labels();
  const hasOwn = labels.some(({ isOwnUnit }) => isOwnUnit);
  const ofLabels = labels.map(({ text, role, isOwnUnit }): Claim => {
    if (isOwnUnit) return { weight: 'rows', text, units: asUnit(text) };
    const units = hasOwn || plain(text) === plain(dam) ? [] : inHeader(text).filter(({ isOfWater }) => isOfWater);
    return { weight: role === 'kind' ? 'series' : role === 'site' ? 'mention' : 'table', text, units };
  });
  // What stands among the headers and above no series, whether or not it was meant as a header.
  const taken = new Set(candidates.flatMap((one) => one.headers));
  const strays = headers.map((row) => ({ ...row, cells: row.cells.filter((cell) => !taken.has(String(cell))) }));
  const ofTitles = [...candidate.statements, ...statementsIn(strays), { line: undefined, text: sheet }].map(
    ({ line, text }): Claim => {
      const units = unitsIn(text);
      return { weight: weightOfTitle(text, units), line, text, units };
    },
  );
  return [...ofHeaders, ...ofKeys, ...ofLegend, ...ofLabels, ...ofTitles].filter(({ units }) => units.length > 0);
}

/** A unit's size, and the time that it is for. A plain volume is for the row. */
function meaningOf(unit: string, step: Step): string | undefined {
  const [volume, flow, monthly, length] = (['volume', 'flow', 'monthly', 'length'] as const).map((dimension) =>
    unitSize(dimension, unit)?.toPrecision(9),
  );
  return volume ? `${volume}/${step}` : flow ? `${flow}/day` : monthly ? `${monthly}/month` : length;
}

/** The unit of a series, if the file states just one, and a system file takes it. */
export function statedUnit(table: Table, found: Recognized, candidate: Candidate): string | undefined {
  const names = claimsOn(found, candidate, '', table.sheet)
    .filter(({ weight }) => weight !== 'mention')
    .flatMap(({ units }) => units.map(({ name }) => name))
    .filter((name) => meaningOf(name, 'month'));
  return new Set(names).size === 1 ? names[0] : undefined;
}

/** Refuses a unit that the file states and that is not the one given. A mere mention of one draws a warning. */
export function checkUnits(
  table: Table,
  found: Recognized,
  { dam, candidate, step }: { dam: string; candidate: Candidate; step: Step },
  { unit, sought }: { unit: string; sought: Sought },
  warn: (warning: string) => void,
): void {
  // A storage is a volume at an instant, so no flow can mean the same.
  const period = sought === 'inflow' ? step : 'part of a day';
  const agrees = ({ units }: Claim): boolean =>
    units.some(({ name }) => meaningOf(name, period) === meaningOf(unit, period));
  const rival = ({ units }: Claim): Unit | undefined =>
    units.find(({ name, isOfWater }) => isOfWater || (sought === 'level' && unitSize('length', name)));
  const disagreement = (claim: Claim): string =>
    `${quote(claim.text)} ${rival(claim) ? `says ${rival(claim)?.name}` : 'names no unit of water'}, and unit is ${unit}`;

  const claims = claimsOn(found, candidate, dam, table.sheet);
  const isConfirmed = (...weights: Weight[]): boolean =>
    claims.some((claim) => weights.includes(claim.weight) && agrees(claim));
  const isOutweighed: Record<Weight, (claim: Claim) => boolean> = {
    rows: () => false,
    series: (claim) => !rival(claim) && isConfirmed('rows', 'series'),
    table: () => isConfirmed('rows', 'series', 'table'),
    mention: (claim) => !rival(claim) || claims.some(agrees),
  };
  const standing = claims.filter((claim) => !agrees(claim) && !isOutweighed[claim.weight](claim));
  const binding = standing.find(({ weight }) => weight !== 'mention');
  if (binding) {
    const cure =
      'Set unit to that of the values, or choose other values with columns or where. Convert a unit that Tailrace does not take. If the file is wrong, set overruleUnit: true.';
    throw tableError(table, binding.line, disagreement(binding), cure);
  }
  const [mention] = standing;
  if (mention)
    warn(
      `${[table.file, mention.line].filter(Boolean).join(':')}: ${disagreement(mention)}. Check that unit is that of the values.`,
    );
}
