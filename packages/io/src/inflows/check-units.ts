import { unitSize } from '@tailrace/model/internal';
import { isGap } from '../cells/numbers.js';
import { isHeader, plain } from '../cells/words.js';
import { bracketedUnit, unitsIn, type WrittenUnit } from '../cells/written-units.js';
import { cellAt, quote, type Table, tableError } from '../tables/table.js';
import { isUsgsDischarge } from './agencies.js';
import type { Step } from './gather.js';
import type { Candidate, Recognized } from './layout.js';
import { valuesFor } from './statements.js';

/** Some text, and the units that it names. Any one of them may be that of the values. */
interface Claim {
  line?: number;
  text: string;
  units: Pick<WrittenUnit, 'name' | 'isOfWater'>[];
}

/** A unit's size in hm³, and the time that it is for. A plain volume is for the row. */
function meaningOf(unit: string, step: Step): string | undefined {
  const [volume, flow, monthly] = (['volume', 'flow', 'monthly'] as const).map((dimension) =>
    unitSize(dimension, unit)?.toPrecision(9),
  );
  return volume ? `${volume}/${step}` : flow ? `${flow}/day` : monthly && `${monthly}/month`;
}

/** Where nothing but a unit can stand, even an unknown word is one. */
function asUnit(text: string, line?: number): Claim[] {
  const units = unitsIn(text);
  return isGap(text) ? [] : [{ line, text, units: units.length > 0 ? units : [{ name: text, isOfWater: false }] }];
}

function inHeader(text: string, line?: number): Claim[] {
  const unknown = bracketedUnit(text);
  const known = unitsIn(text).filter(
    ({ name, isOfWater, isSetApart }) =>
      isSetApart || (isOfWater && !/^[GM]L$/.test(name)) || name.startsWith('energy'),
  );
  const units = isUsgsDischarge(text)
    ? [{ name: 'cfs', isOfWater: true }]
    : known.length === 0 && unknown
      ? [{ name: unknown, isOfWater: false }]
      : known;
  return units.length > 0 ? [{ line, text, units }] : [];
}

/** A title that says "in acre-feet" or "(cfs)" states a unit. Any other mention may be of something else. */
function statesUnit(text: string): boolean {
  const parts = text.match(/[([][^)\]]*[)\]]|\b(in|en|em|units?|unidad(es|e)?)\b.{1,25}/gi) ?? [];
  return parts.some((part) => unitsIn(part).some(({ isOfWater }) => isOfWater));
}

/** Refuses a unit that the file states and that is not the one given. A mere mention in a title draws a warning. */
export function checkUnits(
  table: Table,
  { headers }: Recognized,
  { dam, candidate, step }: { dam: string; candidate: Candidate; step: Step },
  unit: string,
  warn: (warning: string) => void,
): void {
  const agrees = ({ units }: Claim): boolean =>
    units.some(({ name }) => meaningOf(name, step) === meaningOf(unit, step));
  const isOfWater = ({ units }: Claim): boolean => units.some((found) => found.isOfWater);
  const disagreement = (claim: Claim): string =>
    `${quote(claim.text)} ${isOfWater(claim) ? `says ${claim.units.find((found) => found.isOfWater)?.name}` : 'names no unit of water'}, and unit is ${unit}`;
  const refuse = (claim: Claim | undefined): void => {
    const cure =
      'Set unit to that of the values, or choose other values with columns or where. Convert a unit that Tailrace does not take.';
    if (claim) throw tableError(table, claim.line, disagreement(claim), cure);
  };

  const ofHeaders = candidate.headers
    .filter((cell) => plain(cell) !== plain(dam))
    .flatMap((cell) => {
      const row = headers.find(({ cells }) => cells.includes(cell));
      return (row && cell !== row.cells[0] && isHeader('unit', cellAt(row, 0)) ? asUnit : inHeader)(cell, row?.line);
    });
  const keyed = candidate.statements.flatMap((statement) =>
    valuesFor('unit', statement).flatMap((value) => asUnit(value, statement.line)),
  );
  // Beside one that agrees, a unit of something else may be a gauge's height or a basin's area. A row's own unit may not.
  const stated = [...ofHeaders, ...keyed];
  const ofRows = candidate.units.flatMap((cell) => asUnit(cell));
  const isConfirmed = [...stated, ...ofRows].some(agrees);
  refuse(
    ofRows.find((claim) => !agrees(claim)) ??
      stated.find((claim) => !agrees(claim) && (isOfWater(claim) || !isConfirmed)),
  );
  if (isConfirmed) return;

  const mentions = candidate.statements.map((statement) => ({ ...statement, units: unitsIn(statement.text) }));
  if (mentions.some(agrees)) return;
  const ofEnergy = ({ units, text }: (typeof mentions)[number]): boolean =>
    /wh\b/i.test(text) && units.some(({ name, isSetApart }) => name.startsWith('energy') && isSetApart);
  refuse(mentions.find((mention) => statesUnit(mention.text)) ?? mentions.find(ofEnergy));
  const mention = mentions.find(isOfWater);
  if (mention) warn(`${table.file}:${mention.line}: ${disagreement(mention)}. Check that unit is that of the values.`);
}
