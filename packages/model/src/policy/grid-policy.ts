import * as z from 'zod';
import { gridScheme, inflowModelKind } from '../document/schema.js';
import { InputError } from '../problems/input-error.js';
import { validate } from '../problems/validate.js';
import { coverageFaults } from '../quantities/stages.js';
import { cascadeProblems } from '../river/cascade.js';

const numbers = z.array(z.number());
const rates = z.array(z.object({ volume: z.number().min(0), per: z.enum(['day', 'month']) })).length(12);
const dam = { id: z.string(), name: z.string(), downstream: z.string().optional() };

const optimizationSchema = z.object({
  states: z.record(z.string(), z.int()).describe('Storage nodes by reservoir id'),
  step: z.number().describe('The grid step, in hm³'),
  value: z.number().describe('The expected yearly benefit in GWh; with discounting, the mean present value'),
  bounds: z.object({ lower: z.number(), upper: z.number(), gap: z.number() }),
  criterion: z.string(),
  threshold: z.number(),
  iterations: z.int(),
  converged: z.boolean(),
  stop: z.object({
    reason: z.enum(['criterion', 'maxIterations']),
    trend: z.enum(['falling', 'stalled']).optional(),
    message: z.string(),
  }),
  seconds: z.number(),
  trace: z.array(z.object({ iteration: z.int(), difference: z.number(), lower: z.number(), upper: z.number() })),
});

/** How an optimization went: its value in GWh, the bounds on the optimum, and why it stopped. */
export type Optimization = z.output<typeof optimizationSchema>;

/** The policy file, version 1. Volumes are in hm³, levels in m and values in GWh. */
export const policySchema = z.object({
  version: z.literal(1, 'This release reads policies of version 1, as `tailrace optimize --out` writes them.'),
  name: z.string(),
  reservoirs: z
    .array(
      z.object({
        ...dam,
        storage: z.object({ min: z.number(), max: z.number() }),
        nodes: z.int().positive(),
        curve: z.object({ storage: numbers.min(2), elevation: numbers.min(2) }),
        release: z.object({ min: rates, max: rates }),
      }),
    )
    .min(1),
  runOfRiver: z.array(z.object(dam)),
  grid: z.object({ step: z.number().positive(), scheme: gridScheme }),
  inflowModel: z.object({ kind: inflowModelKind, classes: z.int().positive() }),
  discount: z.number(),
  stages: z.array(
    z.object({
      name: z.string(),
      months: z.array(z.int().min(0).max(11)).min(1).describe('With January as 0'),
      classEdges: numbers.describe("The total inflows that part this stage's own inflow classes"),
      firstPlans: numbers.describe('By reservoir. A plan is firstPlan + choice × step, for the whole stage'),
      choices: z.array(z.array(z.array(z.int().min(0)))).describe('By class, reservoir and state'),
      values: z.array(numbers).describe("By class and state, relative to the stage's least"),
    }),
  ),
  optimization: optimizationSchema,
});

/** What to release in every stage, inflow class and state, with all that is needed to apply it. */
export type Policy = z.output<typeof policySchema>;

/** The first part of a policy whose size does not fit its grid. */
function misfit({ reservoirs, runOfRiver, stages, inflowModel: { classes } }: Policy): string | undefined {
  const states = reservoirs.reduce((count, { nodes }) => count * nodes, 1);
  const holds = (tables: number[][], count: number): boolean =>
    tables.length === count && tables.every((table) => table.length === states);
  const stage = stages.findIndex(
    ({ classEdges, firstPlans, choices, values }) =>
      classEdges.length !== classes - 1 ||
      firstPlans.length !== reservoirs.length ||
      choices.length !== classes ||
      !choices.every((tables) => holds(tables, reservoirs.length)) ||
      !holds(values, classes),
  );
  if (stage >= 0) return `stages.${stage}`;
  if (coverageFaults(stages).length > 0) return 'stages';
  const links = [...reservoirs, ...runOfRiver].map((link) => ({ ...link, path: '' }));
  if (cascadeProblems(links).length > 0) return 'reservoirs';
  const torn = reservoirs.find(({ curve }) => curve.storage.length !== curve.elevation.length);
  return torn && `reservoirs.${torn.id}.curve`;
}

/**
 * Checks the contents of a policy file.
 * @throws InputError if it is damaged, or of a later version
 */
export function parsePolicy(input: unknown): Policy {
  validate(policySchema.pick({ version: true }), input);
  const policy = validate(policySchema, input);
  const path = misfit(policy);
  if (path === undefined) return policy;
  const cure = 'The policy is damaged: write it again with `tailrace optimize --out`.';
  throw new InputError({ path, message: 'this does not fit the rest of the policy', cure });
}
