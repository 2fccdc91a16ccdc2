// What the studies on drawn years have in common.
import { describeDraws, drawRecord } from '@tailrace/hydrology';
import { InputError, type System } from '@tailrace/model';
import { seed } from '@tailrace/model/internal/document';
import { validate } from '@tailrace/model/internal/problems';
import * as z from 'zod';
import { checkMemory } from './memory.js';
import type { StudyOptions } from './options.js';
import type { drawsSchema } from './results.js';

export const USUAL_DRAWN = 2000;
const MOST_DRAWN = 100_000;
/** The failures that the draws must be expected to hold, for a return period to be told from chance. */
const LEAST_EVENTS = 4;

export const drawnYears = z.int().min(0).max(MOST_DRAWN, `Give at most ${MOST_DRAWN} years.`);

export type Draws = z.output<typeof drawsSchema>;

/** @throws InputError if the record is too short to draw from */
export const drawsOf = ({ inflows }: System, years: number, seed: number): Draws => ({
  years,
  seed,
  ...describeDraws(inflows),
});

export const yearsToResolve = (period: number): number => Math.ceil(LEAST_EVENTS * period);

/** @throws InputError if so many drawn years cannot tell a return period */
export function checkResolved(period: number, years: number): void {
  const needed = yearsToResolve(period);
  if (years >= needed && needed <= MOST_DRAWN) return;
  throw new InputError({
    path: 'onceIn',
    message: `${Math.min(years, MOST_DRAWN)} synthetic years cannot resolve one year in ${period}`,
    cure:
      needed > MOST_DRAWN
        ? `Ask for one in ${MOST_DRAWN / LEAST_EVENTS} at most.`
        : `Draw ${needed} years or more, or ask for a shorter period.`,
  });
}

/**
 * The system with drawn years for its record, and how they stand to the real one.
 * @throws InputError if the record is too short to draw from, or TooLargeError if the years are over the limit on memory
 */
export function withDrawnYears(
  system: System,
  settings: { drawn: number; seed?: number },
  { limits }: StudyOptions = {},
): { system: System; draws: Draws } {
  const { drawn: years, seed: given } = validate(
    z.object({ drawn: drawnYears.min(1), seed: seed.default(1) }),
    settings,
  );
  const draws = drawsOf(system, years, given);
  checkMemory(system, { replays: 0, drawn: years }, limits);
  return { system: { ...system, observed: undefined, inflows: drawRecord(system.inflows, draws) }, draws };
}
