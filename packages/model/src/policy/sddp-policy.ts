import * as z from 'zod';
import { amount, LARGEST_NUMBER, number } from '../document/fields.js';
import { MOST_TRAVEL_DAYS } from '../document/river-schema.js';
import { MAX_DAMS, MAX_DEMANDS } from '../document/schema.js';
import { reservoirsOf } from '../river/basin.js';
import { cascadeProblems, downstreamOf } from '../river/cascade.js';
import { curveFits, dam, isRising, ramp, rate, rates } from './parts.js';

/** Of cuts, cells, pools and fills: many times what Tailrace writes, and few enough for a month to be quick. */
const MOST = 1000;

const numbers = z.array(number);
const share = z.number().min(0).max(1);
const twelve = numbers.length(12);
const table = z.array(numbers);

const penalties = z.array(amount).length(12);
const positives = z.array(amount.positive()).length(12);
/** The nodes of wetness that the autoregressive model has. */
const NODE_COUNT = 7;
const firmPower = z.object({ target: rates, penalty: penalties }).optional();
const travel = amount.max(MOST_TRAVEL_DAYS).optional();
const limits = { travel, flood: z.object({ above: rates, penalty: penalties }).optional(), firmPower };

const reservoir = z.object({
  kind: z.literal('reservoir'),
  ...dam,
  ...limits,
  storage: z.object({ min: amount, max: amount, initial: amount }),
  curve: z.object({ storage: numbers.min(2), elevation: numbers.min(2), area: z.array(amount).min(2) }),
  evaporation: twelve,
  release: z.object({
    min: rates,
    max: rates,
    outlets: z.object({ storage: numbers.min(1), volume: z.array(amount).min(1), per: rate.shape.per }).optional(),
    ramp,
  }),
  plant: z.object({
    tailwater: z.number(),
    head: amount.optional(),
    efficiency: share,
    turbineOverflow: z.boolean(),
    tailwaterCurve: z.object({ flow: numbers.min(1), elevation: numbers.min(1) }).optional(),
    maxFlow: rates.optional(),
    capacity: rates.optional(),
  }),
  guide: z.object({ upper: twelve.optional(), lower: twelve.optional() }),
  penalties: z.object({ spill: amount, deficit: amount, aboveGuide: amount, belowGuide: amount }),
});

const runOfRiver = z.object({
  kind: z.literal('runOfRiver'),
  ...dam,
  ...limits,
  head: amount,
  efficiency: share,
  maxFlow: rate.optional(),
  maxFlowByMonth: rates.optional(),
  capacity: rates.optional(),
});

const demand = z.object({
  id: z.string(),
  name: z.string(),
  at: z.string(),
  takes: z.enum(['above', 'below']),
  target: rates,
  penalty: penalties,
  exponent: z.number().min(1).max(4),
  firstPenalty: penalties.optional(),
  returned: share,
});

const canal = z.object({
  id: z.string(),
  name: z.string(),
  from: z.string(),
  to: z.string(),
  maxFlow: rates,
  loss: share,
  head: z.number(),
  efficiency: share.positive(),
  travel,
});

/** Water values have settled when no lake's move by more than this share in an iteration. */
export const SETTLED = 0.003;

export const sddpOptimizationSchema = z.object({
  method: z.literal('sddp'),
  score: z
    .number()
    .describe("The policy's objective on the record, plus the energy that it leaves in store at its end price, in GWh"),
  years: z.number().describe('The years of the record that the score is for'),
  iterations: z.int(),
  bestIteration: z.int().describe('The iteration whose policy was kept: the last, in a policy with pools'),
  converged: z.boolean().describe('The water values stopped moving. That is no proof of an optimum'),
  stop: z.object({ reason: z.enum(['settled', 'maxIterations', 'maxSeconds']), message: z.string() }),
  caveat: z.string().describe('What the operator is assumed to know, and what is not proven'),
  seed: z.int(),
  seconds: z.number(),
  trace: z.array(
    z.object({
      iteration: z.int(),
      score: z.number().describe('Of the latest replay'),
      change: z
        .number()
        .optional()
        .describe('The share by which the water values moved, in the reservoir where they moved most'),
    }),
  ),
});

/** How an optimization by SDDP went: how far each iteration moved the water values, and why it stopped. */
export type SddpOptimization = z.output<typeof sddpOptimizationSchema>;

// A level is a slope times a storage, so it may be far larger than either.
const cut = z.array(z.number().min(-1e30).max(1e30)).superRefine((values, context) => {
  const k = values.findIndex((value, k) => k > 0 && Math.abs(value) > LARGEST_NUMBER);
  if (k > 0) context.addIssue({ code: 'custom', path: [k], message: `Give a slope of at most ${LARGEST_NUMBER}.` });
});

const inflowClass = z.object({
  meanInflows: numbers.describe('By dam'),
  through: numbers.describe('By reservoir: the mean water that passes through it, apart from its local inflow'),
  cuts: z
    .array(cut)
    .max(MOST)
    .describe(
      "Planes over the month's end storages: each a level, then a slope for the storage above each reservoir's min. Without pools, the worth is the least of them. With pools, they only touch it",
    ),
  bends: z.array(amount).describe('By reservoir: bend × (storage - min)² / 2 is taken off that worth'),
  releases: table.describe('By fill and reservoir, with the mean inflows'),
  withdrawals: table.describe('By fill and demand'),
  waterValues: table.describe('By fill and reservoir'),
});

const pool = z.object({
  weights: z.array(amount).describe("By reservoir: what its storage above min counts in the pool's"),
  curves: z
    .array(table)
    .length(12)
    .describe("By month, class and cell: what one more hm³ in the pool is worth at the month's end"),
});

/** The policy file of SDDP, version 2. Volumes are in hm³, levels in m and values in GWh. */
export const sddpPolicySchema = z.object({
  version: z.literal(2),
  method: z.literal('sddp'),
  name: z.string(),
  dams: z
    .array(z.discriminatedUnion('kind', [reservoir, runOfRiver]))
    .max(2 * MAX_DAMS)
    .describe('Upstream first'),
  demands: z.array(demand).max(MAX_DEMANDS),
  canals: z.array(canal).max(MAX_DAMS).optional(),
  firmPower,
  price: twelve,
  load: z
    .object({
      target: rates,
      penalty: penalties,
      thermal: z
        .array(
          z.object({ id: z.string(), name: z.string(), capacity: rates, cost: penalties, minimum: rates.optional() }),
        )
        .max(MOST),
      blocks: z
        .array(z.object({ share: share.positive(), factors: penalties }))
        .min(1)
        .max(MOST)
        .optional(),
    })
    .optional(),
  peaks: z
    .array(z.object({ share, factor: amount, factors: penalties.optional() }))
    .min(1)
    .max(MOST)
    .optional()
    .describe('The most expensive first, with a mean factor of 1'),
  endPrice: amount.optional(),
  currency: z.string().optional().describe('With one, values are in thousands of it'),
  inflowModel: z.object({ kind: z.enum(['historic', 'markov', 'autoregressive']), classes: z.int().positive() }),
  wetness: z
    .object({ floor: amount.positive(), means: twelve, spreads: positives, slopes: twelve, scales: positives })
    .optional()
    .describe('With the autoregressive model, whose classes are nodes of wetness: how to work that out'),
  discount: z.number().positive().max(1),
  yields: z.array(amount).describe('By reservoir: what turbined water earns, in GWh per hm³'),
  layers: z
    .array(z.int().min(1).max(100))
    .describe('By reservoir: the equal layers in which its curve and its bend are taken as straight'),
  followsArea: z
    .boolean()
    .optional()
    .describe("Evaporation follows each reservoir's area. Without it, the straight line from empty to full"),
  fills: z.array(share).min(1).max(MOST).describe('How full all reservoirs are in the rows of the tables'),
  pools: z
    .array(pool)
    .max(MOST)
    .optional()
    .describe('The worth of stored water is the sum of theirs. A policy without them is followed by its cuts'),
  cells: z
    .array(share)
    .max(MOST)
    .optional()
    .describe("With pools: how full a pool is at the edges of its curves' cells"),
  months: z
    .array(
      z.object({
        classEdges: numbers.describe(
          "The total inflows that part this month's classes. With wetness, if the months before were like it",
        ),
        classes: z.array(inflowClass).describe("By the class of this month's inflow, the driest first"),
      }),
    )
    .length(12),
  optimization: sddpOptimizationSchema,
});

/** What water is worth at the end of each month, with all that is needed to decide a month from it. */
export type SddpPolicy = z.output<typeof sddpPolicySchema>;

/** The paths of the parts of a policy that do not agree with the rest. */
export function* sddpMisfits(policy: SddpPolicy): Generator<string> {
  const { dams, demands, inflowModel, fills, months } = policy;
  const lakes = reservoirsOf(policy);
  const linked = cascadeProblems(dams.map((link) => ({ ...link, path: '' }))).length === 0;
  if (lakes.length === 0 || !linked || downstreamOf(dams).some((below, i) => below >= 0 && below <= i)) yield 'dams';
  for (const lake of lakes) {
    const { flow = [], elevation = [] } = lake.plant.tailwaterCurve ?? {};
    if (!curveFits(lake) || lake.curve.area.length !== lake.curve.storage.length) yield `dams.${lake.id}.curve`;
    if (flow.length !== elevation.length || ![flow, elevation].every(isRising)) yield `dams.${lake.id}.plant`;
    const { storage = [], volume = [] } = lake.release.outlets ?? {};
    if (storage.length !== volume.length || !isRising(storage)) yield `dams.${lake.id}.release`;
  }
  for (const { id, at } of demands) if (!dams.some((one) => one.id === at)) yield `demands.${id}.at`;
  const positionOf = (id: string): number => dams.findIndex((one) => one.id === id);
  for (const { id, from, to } of policy.canals ?? [])
    if (positionOf(from) < 0 || positionOf(to) <= positionOf(from)) yield `canals.${id}`;
  for (const key of ['yields', 'layers'] as const) if (policy[key].length !== lakes.length) yield key;

  if (inflowModel.kind === 'autoregressive' ? !policy.wetness || inflowModel.classes !== NODE_COUNT : policy.wetness)
    yield 'wetness';
  const isTable = (rows: number[][], width: number, height = fills.length): boolean =>
    rows.length === height && rows.every((row) => row.length === width);
  const { pools, cells = [] } = policy;
  if (pools && (cells[0] !== 0 || cells.at(-1) !== 1 || !isRising(cells))) yield 'cells';
  for (const [p, { weights, curves }] of pools?.entries() ?? []) {
    const fits = curves.every((byClass) => isTable(byClass, cells.length - 1, inflowModel.classes));
    if (!fits || weights.length !== lakes.length) yield `pools.${p}`;
  }
  for (const [m, { classEdges, classes }] of months.entries()) {
    const fits =
      classEdges.length === inflowModel.classes - 1 &&
      isRising(classEdges) &&
      classes.length === inflowModel.classes &&
      classes.every(
        ({ meanInflows, through, cuts, bends, releases, withdrawals, waterValues }) =>
          meanInflows.length === dams.length &&
          through.length === lakes.length &&
          bends.length === lakes.length &&
          isTable(cuts, lakes.length + 1, Math.max(1, cuts.length)) &&
          [releases, waterValues].every((rows) => isTable(rows, lakes.length)) &&
          isTable(withdrawals, demands.length),
      );
    if (!fits) yield `months.${m}`;
  }
}
