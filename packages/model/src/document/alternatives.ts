// Named changes to a system, each with its cost.
import * as z from 'zod';
import { InputError, type Problem } from '../problems/input-error.js';
import { idOf, isContainer } from '../problems/key-path.js';
import { amount, id, LARGEST_NUMBER, text } from './fields.js';
import type { Settings } from './settings.js';

const MOST_ALTERNATIVES = 100;
export const BASE = 'base';

const money = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);

export const alternativesSchema = z
  .array(
    z.strictObject({
      id: id.describe('The short name by which studies and results refer to it'),
      name: text.optional(),
      cost: money.optional().describe("A year, in the objective's unit: with a currency, thousands of it"),
      capital: money.optional().describe('In place of a cost: what it takes to build, in the same unit'),
      life: amount.min(1).optional().describe('The years over which the capital is repaid'),
      rate: z
        .number()
        .min(0)
        .max(1, 'Give a share, as in 0.05 for 5%.')
        .optional()
        .describe('The yearly interest on it, as 0.05'),
      set: z
        .record(z.string().min(1), z.unknown())
        .describe('Its changes by dotted key, as in reservoirs.upper.storage.max'),
    }),
  )
  .max(MOST_ALTERNATIVES);

export type Alternative = z.output<typeof alternativesSchema>[number];

export function* alternativeProblems(alternatives: Alternative[] = []): Generator<Problem> {
  for (const [k, { id: own, cost, capital, life, rate, set }] of alternatives.entries()) {
    const path = `alternatives.${own}`;
    if (own === BASE || alternatives.findIndex((other) => other.id === own) < k)
      yield {
        path: `alternatives.${k}.id`,
        message: own === BASE ? '"base" stands for the system as it is' : `two alternatives have the id "${own}"`,
        cure: 'Give it another id.',
      };
    const given = [capital, life, rate].filter((one) => one !== undefined).length;
    if (given > 0 && (given < 3 || cost !== undefined))
      yield { path, message: 'its cost is not clear', cure: 'Give either cost, or all of capital, life and rate.' };
    for (const key of Object.keys(set).filter((one) => /^alternatives(\.|$)/.test(one)))
      yield {
        path: `${path}.set.${key}`,
        message: 'an alternative cannot change the alternatives',
        cure: 'Remove it.',
      };
  }
}

/** A capital is repaid in equal yearly sums. */
export function yearlyCost({ cost = 0, capital, life = 1, rate = 0 }: Alternative): number {
  if (capital === undefined) return cost;
  return rate > 0 ? (capital * rate) / (1 - (1 + rate) ** -life) : capital / life;
}

/** Whether one dotted key is another, or lies inside it. */
export const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);

/** Gives the problems of a system under an alternative their places in that alternative. */
export function blameAlternative({ id: own, set }: Alternative, error: unknown): InputError {
  if (!(error instanceof InputError)) throw error;
  const problems = error.problems.map((problem): Problem => {
    const { path, message, cure, file } = problem;
    const key = Object.keys(set).find((one) => path && overlap(one, path));
    const place = path ?? (file && `${file}${problem.line ? `:${problem.line}` : ''}`);
    return {
      path: `alternatives.${own}.set${key ? `.${key}` : ''}`,
      message: place && place !== key ? `${place}: ${message}` : message,
      cure,
    };
  });
  return new InputError(problems);
}

/** Lists whose entries go by their ids. */
const byId = (list: unknown): Record<string, unknown> | undefined =>
  Array.isArray(list) && list.length > 0 && list.every(idOf)
    ? Object.fromEntries(list.map((entry) => [idOf(entry), entry]))
    : undefined;

/** The settings that turn one document into another. */
export function differenceOf(from: unknown, to: unknown, path = ''): Settings {
  if (JSON.stringify(from) === JSON.stringify(to)) return {};
  const [before, after] = [from, to].map(
    (one) => byId(one) ?? (isContainer(one) && !Array.isArray(one) ? one : undefined),
  );
  const kept = (a: object, b: object): string =>
    Object.keys(a)
      .filter((key) => Object.hasOwn(b, key))
      .join();
  // The order of a list may matter, and only the whole list can say it.
  const isReordered =
    before && after && Array.isArray(to) && !`${Object.keys(after)},`.startsWith(`${kept(before, after)},`);
  if (!before || !after || Array.isArray(from) !== Array.isArray(to) || isReordered) {
    const added = from === undefined && byId(to);
    return added
      ? Object.fromEntries(Object.entries(added).map(([key, entry]) => [`${path}.${key}`, entry]))
      : { [path]: to ?? null };
  }
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return Object.assign({}, ...keys.map((key) => differenceOf(before[key], after[key], path ? `${path}.${key}` : key)));
}
