import {
  type Demand,
  InputError,
  parseRules,
  type Reservoir,
  type Rules,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { naturalFlows, reachability, rulesSchema, suggest, validate, yearlyVolume } from '@tailrace/model/internal';
import * as z from 'zod';
import { checkMemory, LOADS } from '../memory.js';
import { NO_CURVES } from '../methods/operators.js';
import type { StudyOptions } from '../options.js';

const SHARE_CURE = 'Give shares above 0 and up to 1, as in 0.95 for 95% of the time.';

export const yieldSettings = z.object({
  demand: z.string().describe('The id of the demand'),
  reliability: z
    .array(z.number(SHARE_CURE).gt(0, SHARE_CURE).max(1, SHARE_CURE))
    .min(1)
    .max(12)
    .default([1, 0.99, 0.95, 0.9])
    .describe('The shares of the steps in which it is to be met in full'),
  size: z.string().optional().describe('The id of a reservoir, to find its size in place of the yield'),
  rules: rulesSchema.optional().describe('Rule curves to follow. By default, demands are met while there is water'),
});

/** A demand, how reliably it is to be met, and perhaps the reservoir to size for it. */
export type YieldQuery = z.input<typeof yieldSettings>;

export interface Question {
  system: System;
  rules: Rules;
  reliabilities: number[];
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

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function questionOf(system: System, query: YieldQuery, { limits }: StudyOptions): Question {
  const { demand: id, reliability, size, rules = NO_CURVES } = validate(yieldSettings, query);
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
          : 'No lake feeds it.',
    });
  }
  checkMemory(system, LOADS.yield, limits);
  return {
    system,
    rules: parseRules(system, rules),
    reliabilities: reliability,
    demand,
    position: demands.indexOf(demand),
    target,
    inflow: 12 * naturalFlows(system)[dams.findIndex((dam) => dam.id === demand.at)],
    feeders,
    lake,
    isSizing: size !== undefined,
  };
}
