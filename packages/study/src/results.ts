// What the studies find. Their types, and the API's description of them, both come from these schemas.
// Volumes are in hm³ and energy in GWh.
import { CRITERIA, rulesSchema } from '@tailrace/model/internal/document';
import { anyOptimizationSchema, optimizationSchema } from '@tailrace/model/internal/policy';
import { gridDescriptionSchema, sddpDescriptionSchema } from '@tailrace/model/internal/solving';
import { simulationSchema } from '@tailrace/sim';
import * as z from 'zod';

export const drawsSchema = z
  .object({
    years: z.number(),
    seed: z.number(),
    recordYears: z.number().describe('The whole years of the record that they come from'),
    meanError: z.number().describe("The standard error of the record's mean, as a share of it"),
    memory: z.number().describe('The correlation of one year with the next'),
    outdone: z
      .array(z.object({ years: z.number(), share: z.number() }))
      .describe(
        'For droughts of so many years: the share of synthetic records, as long as the real one, that have a worse one',
      ),
  })
  .describe('The synthetic years, which are a model of the record and no forecast');

export const byId = <T extends z.ZodType>(value: T) => z.record(z.string(), value);
export const figures = byId(z.number());

export const checkSchema = z.object({
  name: z.string(),
  cascade: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        kind: z.enum(['reservoir', 'runOfRiver']),
        downstream: z.string().optional(),
        meanInflow: z.number().describe("The dam's own, in a year"),
      }),
    )
    .describe('Upstream first'),
  demands: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        at: z.string(),
        takes: z.enum(['above', 'below']),
        target: z.number().describe('In a year'),
        meanInflow: z.number().describe('At its dam in a year, with all from upstream'),
      }),
    )
    .optional(),
  canals: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        from: z.string(),
        to: z.string(),
        capacity: z.number().describe('In a year'),
      }),
    )
    .optional(),
  record: z.object({ from: z.string(), to: z.string(), months: z.number() }),
  observed: z
    .object({ from: z.string(), to: z.string() })
    .optional()
    .describe('The months whose start and end are observed'),
  method: z.enum(['grid', 'sddp']).optional(),
  reason: z.string().optional().describe('Why that method'),
  grid: gridDescriptionSchema.optional(),
  sddp: sddpDescriptionSchema.optional(),
  memory: figures.optional().describe('The peak of the whole process in MB, by study'),
  advice: z.array(z.string()).optional().describe('Settings that would most likely give a better policy'),
  warnings: z.array(z.string()),
});

export const runSchema = z.object({
  optimization: anyOptimizationSchema,
  simulation: simulationSchema,
  discrepancy: z.string().optional().describe("Why the grid's expected benefit is far from the replayed one, if it is"),
  note: z.string().optional().describe('What another study could add'),
  advice: checkSchema.shape.advice,
});

export const trialSchema = z.object({
  criterion: z.enum(CRITERIA),
  optimization: optimizationSchema,
  simulation: simulationSchema,
  policyDifferences: z
    .number()
    .describe("The states, over all stages and classes, whose plan is not the first trial's"),
  differencesByStage: z.array(z.object({ stage: z.string(), states: z.number() })),
  folded: byId(
    z.object({ leastStorage: z.number(), spill: z.number(), deficit: z.number(), energyPerStep: z.number() }),
  ).describe('By reservoir id, with the energy of the plants that are folded into it'),
});

export const spreadSchema = z.object({
  mean: z.number(),
  min: z.number(),
  p5: z.number(),
  median: z.number(),
  p95: z.number(),
  max: z.number(),
});

export const syntheticSchema = z.object({
  records: z.number(),
  seed: z.number(),
  blockYears: z.number(),
  energy: spreadSchema,
  spill: spreadSchema,
  spillOnce: spreadSchema.optional(),
  bypassOnce: spreadSchema.optional(),
  deficit: spreadSchema,
  deficitChance: z.number().describe('The share of all years in which any reservoir had a deficit'),
  shortage: spreadSchema.optional().describe('Of all demands, if there are any'),
  shortageChance: z.number().optional().describe('The share of all years in which any demand fell short'),
});

const byYardstick = <T extends z.ZodType>(value: T) =>
  z.object({
    policy: value,
    outOfSample: value,
    hindsight: value,
    minimum: value,
    maximum: value,
    demand: value.optional(),
    observed: value.optional(),
    rules: value.optional(),
  });

export const gainSchema = z
  .object({
    energy: z.number(),
    shortage: z.number(),
    flooding: z.number(),
    finalStorage: z.number().describe('Of all reservoirs, at the end'),
    score: z.number().optional().describe('The objective, with the energy left in store'),
    cause: z
      .object({ what: z.string(), by: z.number() })
      .optional()
      .describe('Where the score is worse: the part of it that loses most'),
  })
  .describe('The policy out of sample, less a benchmark, in a mean year');

export const evaluationSchema = z.object({
  objectives: byYardstick(z.number()).describe('Over the record'),
  shares: byYardstick(z.number().nullable()).describe(
    "Of perfect foresight's objective; null where either is negative",
  ),
  differences: byYardstick(z.number()).optional().describe("From perfect foresight's objective"),
  gains: z.object({ observed: gainSchema.optional(), rules: gainSchema.optional() }).optional(),
  simulations: byYardstick(simulationSchema),
  optimization: anyOptimizationSchema,
  folds: z.array(z.object({ from: z.string(), to: z.string(), converged: z.boolean() })),
  synthetic: syntheticSchema.optional(),
});

export const ruleCurvesSchema = z.object({
  rules: rulesSchema.describe('What `rules.yaml` holds'),
  simulation: simulationSchema.describe('The record under those rules, which were fitted to it'),
  scores: z
    .object({
      rules: z.number(),
      policy: z.number().describe('Fitted to the record too'),
      outOfSample: z.number().optional().describe('Each block under rules that were fitted to the others'),
      policyOutOfSample: z
        .number()
        .optional()
        .describe('The same blocks, each under a policy that was fitted to the others'),
      start: z.number().optional().describe('Of the rules that were given to start from'),
    })
    .describe('Over the record: the objective, plus the energy left in store at its end price'),
  folds: z.array(z.object({ from: z.string(), to: z.string() })),
  drawn: z.number().optional().describe('The synthetic years that the rules were fitted to, after the record'),
  optimization: anyOptimizationSchema.describe('Of the policy'),
});

export const yieldSchema = z.object({
  demand: z.string(),
  target: z.number().describe('In a year'),
  meanInflow: z.number().describe('At its dam in a year, with all from upstream'),
  size: z.string().optional().describe('The reservoir that was sized'),
  answers: z.array(
    z.object({
      reliability: z.number().describe('A share of the steps; or with `onceIn`, of the calendar years'),
      onceIn: z.number().optional().describe('It falls short in no more than one year in so many'),
      factor: z.number().nullable().optional().describe('The largest multiple of the target'),
      yield: z.number().optional().describe('The same in hm³ a year'),
      bound: z
        .number()
        .optional()
        .describe('At a reliability of 1 on the record: the multiple that an operator who knew the future could reach'),
      storage: z.number().nullable().optional().describe('With `size`, in place of those: the least storage.max'),
      reason: z.string().optional().describe('Why there is no answer'),
      drought: z
        .object({ from: z.string(), to: z.string(), months: z.number() })
        .optional()
        .describe('The longest fall of the reservoirs to their lowest'),
      refills: z
        .boolean()
        .optional()
        .describe('False where the answer lives on the water that the reservoirs start with'),
      othersShort: figures
        .optional()
        .describe('By the id of each other demand that it leaves short: the hm³ in a mean year'),
    }),
  ),
  draws: drawsSchema.optional(),
  limits: z
    .array(z.object({ kind: z.enum(['storage', 'outlet', 'canal']), id: z.string(), gain: z.number() }))
    .optional()
    .describe('The share that a quarter more of each would add to the first yield, the largest first'),
  curve: z
    .object({
      reservoir: z.string(),
      points: z.array(
        z.object({ storage: z.number(), yields: z.array(z.number().nullable()).describe('By answer, in hm³ a year') }),
      ),
    })
    .optional()
    .describe('The yield at other sizes of one reservoir'),
});

const settings = byId(z.unknown());
const efficient = z
  .boolean()
  .optional()
  .describe('No other run beats it on energy, spill, deficit, flooding and shortages together');

const unbeaten = z
  .boolean()
  .optional()
  .describe('No other run beats it on energy, flooding and the shortage of each demand');

export const sweepSchema = z.object({
  runs: z.array(
    z.union([
      z.object({ settings, ...runSchema.shape, efficient, unbeaten }),
      z.object({ settings, error: z.string(), efficient, unbeaten }),
    ]),
  ),
});
