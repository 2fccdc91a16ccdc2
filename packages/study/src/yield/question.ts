import {
  type Demand,
  InputError,
  parseRules,
  type Reservoir,
  type Rules,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { LARGEST_NUMBER, rulesSchema, seed } from '@tailrace/model/internal/document';
import { suggest, validate } from '@tailrace/model/internal/problems';
import { yearlyVolume } from '@tailrace/model/internal/quantities';
import { naturalFlows, reachability } from '@tailrace/model/internal/river';
import * as z from 'zod';
import { checkResolved, type Draws, drawnYears, drawsOf, USUAL_DRAWN, yearsToResolve } from '../drawn.js';
import { checkMemory, FOOTPRINTS } from '../memory.js';
import { NO_CURVES } from '../methods/operators.js';
import type { StudyOptions } from '../options.js';

const SHARE_CURE = 'Give shares above 0 and up to 1, as in 0.95 for 95% of the time.';

const PERIOD_CURE = 'Give numbers of years above 1, as in 50.';
const USUAL = { reliabilities: [1, 0.99, 0.95, 0.9], periods: [10, 50, 100, 500] };

export const yieldSettings = z.object({
  demand: z.string().describe('The id of the demand'),
  reliability: z
    .array(z.number(SHARE_CURE).gt(0, SHARE_CURE).max(1, SHARE_CURE))
    .min(1)
    .max(12)
    .optional()
    .describe('The shares of the steps in which it is to be met in full; 1, 0.99, 0.95 and 0.9 by default'),
  drawn: drawnYears.optional().describe('Synthetic years to find it on, in place of the record'),
  seed: seed.default(1),
  onceIn: z
    .array(z.number(PERIOD_CURE).gt(1, PERIOD_CURE).max(LARGEST_NUMBER))
    .min(1)
    .max(12)
    .optional()
    .describe('In place of a reliability, on synthetic years: it may fall short in one calendar year in so many'),
  size: z.string().optional().describe('The id of a reservoir, to find its size in place of the yield'),
  rules: rulesSchema.optional().describe('Rule curves to follow. By default, demands are met while there is water'),
});

/** A demand, how reliably it is to be met, and perhaps the reservoir to size for it. */
export type YieldQuery = z.input<typeof yieldSettings>;

export interface Question {
  system: System;
  rules: Rules;
  reliabilities: number[];
  /** Where the reliabilities are shares of calendar years: the same as return periods. */
  onceIn?: number[];
  draws?: Draws;
  demand: Demand;
  position: number;
  /** hm³ a year: its target, and the mean of all that reaches its dam. */
  target: number;
  inflow: number;
  /** The lakes whose water reaches it, and of those the one to size or else the largest. */
  feeders: Reservoir[];
  lake?: Reservoir;
  isSizing: boolean;
}

/** How reliably, and on which years. */
function standardOf(
  system: System,
  query: z.output<typeof yieldSettings>,
): Pick<Question, 'reliabilities' | 'onceIn' | 'draws'> {
  const { reliability, drawn, seed: given } = query;
  if (reliability && query.onceIn)
    throw new InputError({
      path: 'onceIn',
      message: 'both a return period and a reliability are given',
      cure: 'Give one of them.',
    });
  const resolved = USUAL.periods.filter((period, k) => k === 0 || yearsToResolve(period) <= (drawn ?? 0));
  const onceIn = query.onceIn ?? (drawn && !reliability ? resolved : undefined);
  const years = drawn ?? (onceIn ? Math.max(USUAL_DRAWN, ...onceIn.map(yearsToResolve)) : 0);
  for (const period of onceIn ?? []) checkResolved(period, years);
  return {
    reliabilities: onceIn?.map((period) => 1 - 1 / period) ?? reliability ?? USUAL.reliabilities,
    onceIn,
    draws: years > 0 ? drawsOf(system, years, given) : undefined,
  };
}

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function questionOf(system: System, query: YieldQuery, { limits }: StudyOptions): Question {
  const settings = validate(yieldSettings, query);
  const { demand: id, size, rules = NO_CURVES } = settings;
  const { dams, demands = [], canals = [] } = system;
  const demand = demands.find((one) => one.id === id);
  if (!demand) {
    const cure =
      demands.length > 0
        ? suggest(
            id,
            demands.map((one) => one.id),
          )
        : 'Give the system a demand, under demands.';
    throw new InputError({ path: 'demand', message: `the system has no demand "${id}"`, cure });
  }
  const target = yearlyVolume(demand.target);
  if (target === 0)
    throw new InputError({
      path: 'demand',
      message: `"${id}" has a target of 0`,
      cure: 'Give it one, for its shape through the year.',
    });
  const reaches = reachability(dams, canals);
  const feeders = reservoirsOf(system).filter((lake) => reaches(lake.id, demand.at));
  const range = ({ storage }: Reservoir): number => storage.max - storage.min;
  const lake =
    size === undefined ? feeders.toSorted((a, b) => range(b) - range(a))[0] : feeders.find((one) => one.id === size);
  if (size !== undefined && !lake) {
    const isKnown = reservoirsOf(system).some((one) => one.id === size);
    const message = isKnown ? `the water of ${size} cannot reach "${id}"` : `the system has no reservoir "${size}"`;
    throw new InputError({
      path: 'size',
      message,
      cure:
        feeders.length > 0
          ? suggest(
              size,
              feeders.map((one) => one.id),
            )
          : 'No reservoir feeds it.',
    });
  }
  const standard = standardOf(system, settings);
  checkMemory(system, { ...FOOTPRINTS.yield, drawn: standard.draws?.years }, limits);
  return {
    system,
    rules: parseRules(system, rules),
    ...standard,
    demand,
    position: demands.indexOf(demand),
    target,
    inflow: 12 * naturalFlows(system)[dams.findIndex((dam) => dam.id === demand.at)],
    feeders,
    lake,
    isSizing: size !== undefined,
  };
}
