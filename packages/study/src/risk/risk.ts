import { type AnyPolicy, InputError, type RulesDocument, type System } from '@tailrace/model';
import { seed } from '@tailrace/model/internal/document';
import { validate } from '@tailrace/model/internal/problems';
import { breather } from '@tailrace/model/internal/solving';
import * as z from 'zod';
import { drawnYears, drawsOf, USUAL_DRAWN, yearsToResolve } from '../drawn.js';
import { checkMemory, type Footprint, threadsFor } from '../memory.js';
import { operatorFor, type RuleName, seriesUnder, type Under } from '../methods/operators.js';
import { progressOver, type StudyOptions } from '../options.js';
import { drawsSchema } from '../results.js';
import { operatedUnder, type StudyOf } from '../studies/run.js';
import { Crew, inOrder } from '../threads/crew.js';
import { CLIMATE, climateSchema, partYears, type Totals, totalsIn } from './climate.js';
import { drawnFloods, drawnFloodsSchema } from './floods.js';
import { YearBook } from './years.js';

const SCALE_CURE = 'Give factors on the inflows, above 0 and up to 10, as in 0.9 for a tenth less.';

export const riskSettings = z.object({
  drawn: drawnYears
    .min(yearsToResolve(10), `Draw ${yearsToResolve(10)} years or more.`)
    .default(USUAL_DRAWN)
    .describe('The number of synthetic years'),
  seed: seed.default(1),
  scale: z
    .array(z.number(SCALE_CURE).gt(0, SCALE_CURE).max(10, SCALE_CURE))
    .min(1)
    .max(12)
    .default([1, 0.9, 0.8])
    .describe('The climates, as factors on the inflows'),
});

export const riskSchema = z.object({
  draws: drawsSchema,
  climates: z.array(climateSchema),
  floods: drawnFloodsSchema.optional(),
  caveat: z.string().optional(),
});

/** How many years to draw, and for which climates. */
export type RiskQuery = z.input<typeof riskSettings>;
/** The chances of a bad year in each climate. Figures are for a calendar year, in hm³ and GWh. */
export interface RiskStudy extends StudyOf<'risk', z.output<typeof riskSchema>> {
  policy?: AnyPolicy;
  rule?: RuleName;
  rules?: RulesDocument;
  /** The totals at many return periods, for a chart: by climate, and of the record's own years. */
  curves: Totals[];
  record: Totals;
}

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function planRisk(system: System, under: Under, given: RiskQuery, { limits }: StudyOptions) {
  if (under === 'observed' || under === 'hindsight')
    throw new InputError({
      path: 'rule',
      message: `synthetic years are neither observed nor known in advance, so ${under} cannot run them`,
      cure: 'Give a policy, rule curves or another rule.',
    });
  const query = validate(riskSettings, given);
  const draws = drawsOf(system, query.drawn, query.seed);
  checkMemory(system, riskFootprint(system, query.drawn, under), limits);
  return { draws, scales: query.scale };
}

export const riskFootprint = (system: System, drawn = USUAL_DRAWN, under?: Under): Footprint => ({
  replays: 2,
  months: Math.max(system.inflows.months, 12 * partYears(system, drawn)),
  totals: drawn,
  parts: 3,
  under,
});

/**
 * Replays drawn years under a policy, rule curves as `{ rules }`, or a rule by its name, once for each climate. They
 * are a model of the record, and no forecast.
 * @throws InputError if the record is too short to draw from, or the query or the policy does not fit the system
 */
export async function risk(
  system: System,
  under: Under,
  query: RiskQuery = {},
  options: StudyOptions = {},
): Promise<RiskStudy> {
  const { draws, scales } = planRisk(system, under, query, options);
  const operator = await operatorFor(system, under);
  const real = YearBook.ofRecord(system, seriesUnder(system, operator));
  const next = progressOver(options, scales.length);
  const threads = threadsFor(system, { ...riskFootprint(system, draws.years, under), parts: scales.length }, options);
  const found = await Crew.lend(threads, options.signal, (crew) =>
    inOrder(scales.map((scale) => crew.run(CLIMATE, { system, under, draws, scale }, next(`Inflows × ${scale}`)))),
  );
  const { caveat } = operator;
  const floods = system.inflows.days && (await drawnFloods(system, draws, breather(options.signal)));
  // Each real year stands at the return period of its rank.
  const ranks = Array.from({ length: real.count }, (_, k) => (real.count + 1) / (k + 1));
  return {
    kind: 'risk',
    ...operatedUnder<AnyPolicy, RuleName>(system, under),
    summary: {
      draws,
      climates: found.map(({ climate }) => climate),
      ...(floods && { floods }),
      ...(caveat && { caveat }),
    },
    curves: found.map(({ curve }) => curve),
    record: totalsIn(real, ranks),
  };
}
