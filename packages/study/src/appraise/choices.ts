// What an appraisal chooses among: the system as it is, and its alternatives, alone or combined.
import { applySettings, InputError, parseSystem, reservoirsOf, type System } from '@tailrace/model';
import {
  type Alternative,
  BASE,
  blameAlternative,
  checkDocument,
  overlap,
  yearlyCost,
} from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';

export interface Choice {
  id: string;
  name: string;
  cost: number;
  parts: Alternative[];
}

/** Each set of alternatives in which no two set one key, the smallest first. */
function combined(alternatives: Alternative[], most: number): Alternative[][] {
  const clash = (a: Alternative, b: Alternative): boolean =>
    Object.keys(a.set).some((key) => Object.keys(b.set).some((other) => overlap(key, other)));
  const sets: Alternative[][] = [[]];
  for (const alternative of alternatives) {
    const fitting = new Set(alternatives.filter((other) => !clash(other, alternative)));
    sets.push(...sets.filter((set) => set.every((other) => fitting.has(other))).map((set) => [...set, alternative]));
    if (sets.length > most)
      throw new InputError({
        path: 'combine',
        message: `the combinations are over the limit of ${most}`,
        cure: 'Keep fewer alternatives, or leave this out.',
      });
  }
  return sets.sort((a, b) => a.length - b.length);
}

export const systemOf = (document: unknown, { parts }: Pick<Choice, 'parts'>): System =>
  parseSystem(parts.reduce((changed, { set }) => applySettings(changed, set), document));

/** @throws InputError that names the first alternative to make the system invalid */
function checkAlternatives(document: unknown): Alternative[] {
  const { alternatives = [] } = checkDocument(document);
  for (const alternative of alternatives) {
    try {
      systemOf(document, { parts: [alternative] });
    } catch (error) {
      throw blameAlternative(alternative, error);
    }
  }
  return alternatives;
}

/** The base comes first. */
export function choicesOf(document: unknown, combine: boolean, most: number): Choice[] {
  const alternatives = checkAlternatives(document);
  if (alternatives.length === 0)
    throw new InputError({
      path: 'alternatives',
      message: 'there is nothing to compare the system with',
      cure: 'List some, as in alternatives: [{ id: raise, cost: 40, set: { reservoirs.lake.storage.max: 520 } }].',
    });
  const sets = combine ? combined(alternatives, most) : [[], ...alternatives.map((one) => [one])];
  return sets.map((parts) => ({
    id: parts.map(({ id }) => id).join('+') || BASE,
    name: parts.map(({ id, name = id }) => (parts.length > 1 ? id : name)).join(' + ') || 'As it is',
    cost: sum(parts.map(yearlyCost)),
    parts,
  }));
}

/** What a score is measured by, in words. The parts of a dam or a thermal plant count only where both systems have it. */
function yardsticksOf(system: System): Map<string, unknown> {
  const { demands = [], dams, load, price, peaks, firmPower, inflows } = system;
  const wanted = demands.map(({ id, target, penalty, exponent, firstPenalty }) =>
    JSON.stringify([id, target, penalty, exponent, firstPenalty]),
  );
  return new Map<string, unknown>([
    ['the years of the record', [inflows.start, inflows.months]],
    ['the demands or their penalties', wanted.sort()],
    ['the prices', [price, peaks]],
    ['the load or the firm power', [load?.target, load?.penalty, load?.blocks, firmPower]],
    ...dams.map(
      ({ id, flood, firmPower: own }) =>
        [`the flood penalty or the firm power of ${id}`, [flood?.penalty, own]] as const,
    ),
    ...reservoirsOf(system).map(
      ({ id, penalties, release }) =>
        [`the penalties or the minimum release of ${id}`, [penalties, release.min]] as const,
    ),
    ...(load?.thermal ?? []).map(({ id, cost }) => [`the cost of ${id}`, cost] as const),
  ]);
}

/** Why a system's score cannot be set against that of the base, if it cannot. */
export function yardstickNote(base: System, system: System): string | undefined {
  const [before, after] = [yardsticksOf(base), yardsticksOf(system)];
  const changed = [...after.keys()].filter(
    (key) => before.has(key) && JSON.stringify(before.get(key)) !== JSON.stringify(after.get(key)),
  );
  if (changed.length === 0) return undefined;
  return `It changes ${new Intl.ListFormat('en').format(changed)}, so its score is measured by another benchmark, and it cannot be the winner.`;
}
