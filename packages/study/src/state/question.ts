import { InputError, type MonthPart, type Problem, type Reservoir } from '@tailrace/model';
import { LARGEST_NUMBER } from '@tailrace/model/internal/document';
import { classOfTotal } from '@tailrace/model/internal/inflows';
import { commonDays, dayOf, HM3_PER_CUMEC_DAY, MONTH_NAMES, wholeMonth } from '@tailrace/model/internal/quantities';
import * as z from 'zod';
import type { adviceSchema } from './results.js';
import { beforeSchema, byId, own, stateSchema, strangers } from './storages.js';

/** The question that `release` answers. */
export const releaseQuerySchema = z.object({
  ...stateSchema.shape,
  class: z.int().min(1).optional().describe('The inflow class, where 1 is the driest'),
  inflow: z
    .number()
    .optional()
    .describe(
      'In place of a class: the total inflow in hm³, over the stage before (markov on the grid) or else this one',
    ),
  before: beforeSchema,
  day: z
    .int()
    .min(1)
    .max(31)
    .optional()
    .describe("Of the month. The answer is then for that day, and the inflows are that day's"),
  soFar: z.number().optional().describe("With a day: the hm³ that all dams got on the month's earlier days"),
  yesterday: z
    .record(z.string(), z.number().min(0, 'Give a release of 0 or more.').max(LARGEST_NUMBER))
    .optional()
    .describe('With a day: the hm³ that each reservoir released on the day before, by id'),
  forecast: z
    .record(z.string(), z.number())
    .optional()
    .describe("For a policy of sddp: this month's local inflow of each dam, in hm³ by id"),
});

/** A month, the present storages or levels, and what is known of the inflow. */
export type ReleaseQuery = z.input<typeof releaseQuerySchema>;

/** What a policy says to do. Records are by reservoir id unless they say otherwise, in hm³ and GWh. */
export interface ReleaseAdvice extends z.output<typeof adviceSchema> {}

/** The class, from 0, that a query names or that its inflow lies in. `season` is what the edges are for. */
export function classAsked(query: ReleaseQuery, edges: number[], season: string): number | Problem {
  const classes = edges.length + 1;
  const cure =
    classes === 1
      ? 'Leave it out.'
      : `Give a class from 1 (the driest) to ${classes}, or the total inflow of ${season} in hm³.`;
  const refuse = (message: string): Problem => ({ path: 'class', message, cure });
  if (query.inflow !== undefined)
    return query.class === undefined
      ? classOfTotal(edges, query.inflow)
      : refuse('both a class and an inflow are given');
  if (query.class === undefined) return classes === 1 ? 0 : refuse('missing, and this policy depends on it');
  return query.class <= classes ? query.class - 1 : refuse(`this policy has no class ${query.class}`);
}

export const NO_WETNESS: Problem = {
  path: 'before',
  message: 'this policy does not go by the months before',
  cure: 'Leave it out, or optimize with inflowModel.kind: autoregressive.',
};

/** The month, or its one day, that a query is about. */
export function partAsked({ month, day, soFar, yesterday = {} }: ReleaseQuery): MonthPart {
  const daily = soFar !== undefined ? 'soFar' : Object.keys(yesterday).length > 0 && 'yesterday';
  if (day === undefined && daily)
    throw new InputError({ path: daily, message: 'it needs a day', cure: 'Give the date, or leave it out.' });
  if (day === undefined) return wholeMonth(month - 1);
  const monthDays = Math.max(commonDays(month - 1), Math.min(day, 29));
  if (day > monthDays)
    throw new InputError({
      path: 'day',
      message: `${MONTH_NAMES[month - 1]} has no day ${day}`,
      cure: 'Correct the date.',
    });
  return dayOf(month - 1, day, monthDays);
}

/** By reservoir: its release of the day before, or NaN. `assumed` names the ramps that had to be ignored. */
export function yesterdayAsked(
  reservoirs: { id: string; release: Reservoir['release'] }[],
  { day, yesterday }: ReleaseQuery,
): { releases: number[]; assumed?: string; problems: Problem[] } {
  const releases = reservoirs.map(({ id }) => own(yesterday, id) ?? Number.NaN);
  const unknown = reservoirs.filter(({ release }, r) => day && release.ramp && Number.isNaN(releases[r]));
  const ids = unknown.map(({ id }) => id).join(', ');
  return {
    releases,
    assumed: ids
      ? `Yesterday's release was not given for ${ids}, so this advice ignores the ramping limit.`
      : undefined,
    problems: strangers('yesterday', yesterday, reservoirs, 'the policy has no such reservoir'),
  };
}

/** The part of the advice that is by reservoir. */
export function lakeAdvice(
  reservoirs: { id: string }[],
  { days, day }: MonthPart,
  { storages, releases, waterValues }: Record<'storages' | 'releases' | 'waterValues', number[]>,
): Pick<ReleaseAdvice, 'day' | 'storages' | 'releases' | 'flows' | 'waterValues'> {
  const flows = releases.map((volume) => volume / (days * HM3_PER_CUMEC_DAY));
  return {
    ...(day && { day }),
    storages: byId(reservoirs, storages),
    releases: byId(reservoirs, releases),
    flows: byId(reservoirs, flows),
    waterValues: byId(reservoirs, waterValues),
  };
}
