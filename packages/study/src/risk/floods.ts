// A drawn flood is a real one scaled by its year, so the rarest are too small. This says from where on.
import { drawInParts, yearlyFloods } from '@tailrace/hydrology';
import type { System } from '@tailrace/model';
import { interpolate } from '@tailrace/model/internal/numerics';
import type { Breathe } from '@tailrace/model/internal/solving';
import * as z from 'zod';
import { type Draws, yearsToResolve } from '../drawn.js';
import { frequencyOf, frequencySchema, ranked } from '../flood/recorded.js';

/** The share of the fitted flow below which a drawn one understates it. */
const CLOSE = 0.9;
const PART_YEARS = 100;

export const drawnFloodsSchema = z
  .object({
    ...frequencySchema.shape,
    drawn: frequencySchema.shape.record.describe('The same of the synthetic years'),
    understatedFrom: z
      .number()
      .optional()
      .describe('The return period from which the synthetic flows are over 10% too low'),
  })
  .describe('By day: the synthetic floods beside those of the record');

export async function drawnFloods(
  system: System,
  draws: Draws,
  breathe: Breathe,
): Promise<z.output<typeof drawnFloodsSchema>> {
  const frequency = frequencyOf(system, 1);
  const maxima: number[] = [];
  for (const part of drawInParts(system.inflows, draws, PART_YEARS)) {
    maxima.push(...yearlyFloods(part, 1).map(({ flow }) => flow));
    await breathe();
  }
  const rising = ranked(maxima).reverse();
  const [periods, flows] = [rising.map(({ onceIn }) => onceIn), rising.map(({ flow }) => flow)];
  const resolved = frequency.fitted.filter(({ onceIn }) => yearsToResolve(onceIn) <= draws.years);
  const drawn = resolved.map(({ onceIn }) => ({ onceIn, flow: interpolate(periods, flows, onceIn) }));
  const understated = drawn.at(drawn.findLastIndex(({ flow }, k) => flow >= CLOSE * resolved[k].flow) + 1);
  return { ...frequency, drawn, ...(understated && { understatedFrom: understated.onceIn }) };
}
