import * as z from 'zod';
import { gridScheme, inflowModelKind } from '../document/schema.js';
import { amountOver, wholeMonth } from '../quantities/span.js';
import { coverageFaults } from '../quantities/stages.js';
import { cascadeProblems } from '../river/cascade.js';
import { nodeCount, planChoices } from './grid.js';
import { curveFits, dam, isClose, isRising, numbers, ramp, rates } from './parts.js';

export const optimizationSchema = z.object({
  method: z.literal('grid').optional(),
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

/** A criterion that stops at a wider gap than this draws a warning. */
export const LOOSE_GAP = 0.01;

/** How an optimization went: its value in GWh, the bounds on the optimum, and why it stopped. */
export type Optimization = z.output<typeof optimizationSchema>;

/** The policy file of the grid, version 1. Volumes are in hm³, levels in m and values in GWh. */
export const policySchema = z.object({
  version: z.literal(1),
  currency: z.string().optional().describe('With one, values are in thousands of it'),
  name: z.string(),
  reservoirs: z
    .array(
      z.object({
        ...dam,
        storage: z.object({ min: z.number(), max: z.number() }),
        nodes: z.int().positive(),
        curve: z.object({ storage: numbers.min(2), elevation: numbers.min(2) }),
        release: z.object({ min: rates, max: rates, ramp }),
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
      classEdges: numbers.describe("The total inflows that part this stage's local inflow classes"),
      firstPlans: numbers.describe('By reservoir. A plan is firstPlan + choice × step, for the whole stage'),
      choices: z.array(z.array(z.array(z.int().min(0)))).describe('By class, reservoir and state'),
      values: z.array(numbers).describe("By class and state, relative to the stage's least"),
    }),
  ),
  optimization: optimizationSchema,
});

/** What to release in every stage, inflow class and state, with all that is needed to apply it. */
export type Policy = z.output<typeof policySchema>;

interface Gridded {
  reservoirs: Pick<Policy['reservoirs'][number], 'id' | 'name' | 'nodes' | 'release'>[];
  grid: Policy['grid'];
  stages: { months: number[] }[];
}

/** The plans that each reservoir has in a stage. */
function choicesIn({ reservoirs, grid }: Gridded, months: number[]) {
  const span = months.map((month) => wholeMonth(month));
  return reservoirs.map(({ release }) => {
    const [least, most] = [amountOver(release.min, span), amountOver(release.max, span)];
    return { least, most, ...planChoices(least, most, grid.step, grid.scheme) };
  });
}

/** The paths of the parts of a policy that do not agree with the rest. */
export function* gridMisfits(policy: Policy): Generator<string> {
  const { reservoirs, runOfRiver, grid, stages, inflowModel, optimization } = policy;
  if (cascadeProblems([...reservoirs, ...runOfRiver].map((link) => ({ ...link, path: '' }))).length > 0)
    yield 'reservoirs';
  const onStep = reservoirs.every(({ storage, nodes }) => nodes === nodeCount(storage, grid.step, grid.scheme));
  if (!onStep || !isClose(grid.step, optimization.step)) yield 'grid.step';
  for (const reservoir of reservoirs) if (!curveFits(reservoir)) yield `reservoirs.${reservoir.id}.curve`;
  if (coverageFaults(stages).length > 0) yield 'stages';

  const states = reservoirs.reduce((count, { nodes }) => count * nodes, 1);
  const holds = (tables: number[][], count: number): boolean =>
    tables.length === count && tables.every((table) => table.length === states);
  for (const [s, { months, classEdges, firstPlans, choices, values }] of stages.entries()) {
    const plans = choicesIn(policy, months);
    const fits =
      classEdges.length === inflowModel.classes - 1 &&
      isRising(classEdges) &&
      holds(values, inflowModel.classes) &&
      firstPlans.length === reservoirs.length &&
      firstPlans.every((first, i) => isClose(first, plans[i].firstPlan)) &&
      choices.length === inflowModel.classes &&
      choices.every((tables) => holds(tables, reservoirs.length)) &&
      choices.every((tables) => tables.every((table, i) => table.every((choice) => choice < plans[i].choices)));
    if (!fits) yield `stages.${s}`;
  }
}

/** Those with under three storage nodes, or under three plans in a stage that leaves them a choice. */
export function coarseReservoirs(gridded: Gridded): Gridded['reservoirs'] {
  const stages = gridded.stages.map(({ months }) => choicesIn(gridded, months));
  return gridded.reservoirs.filter(
    ({ nodes }, i) => nodes < 3 || stages.some((plans) => plans[i].choices < 3 && plans[i].most > plans[i].least),
  );
}
