// The metrics of a replay. The types, and the API's description of them, both come from these schemas.
import * as z from 'zod';

const episode = z.object({
  from: z.string().describe('The first day of its first step'),
  to: z.string().describe('The first day of its last step'),
  steps: z.number(),
  volume: z.number(),
});

const performance = z.object({
  reliability: z.object({ time: z.number(), annual: z.number(), volumetric: z.number() }),
  resilience: z.number().nullable().describe('Events per failing step; null where nothing failed'),
  vulnerability: z
    .number()
    .nullable()
    .describe("The mean over events of the worst step's share short; null where nothing failed"),
});

const firmPower = z
  .object({ shortfall: z.number(), reliability: z.number().describe('The share of steps that reach the target') })
  .optional();

const dam = z.object({
  energy: z.number(),
  energyPerStep: z.number(),
  energyPerYear: z.number(),
  release: z.number(),
  turbined: z.number().optional(),
  bypass: z.number().optional().describe('Released past the turbines of a reservoir that has them'),
  spill: z.number(),
  spillEvents: z.array(episode),
  firmPower,
  flood: z.object({ steps: z.number(), volume: z.number() }).optional().describe('Over its flood limit'),
  peakOutflow: z.number().optional().describe('By day: the most that left it on any day, in m³/s'),
});

const reservoir = z.object({
  ...dam.shape,
  deficit: z.number(),
  deficitEvents: z.array(episode),
  evaporation: z.number(),
  leastStorage: z.number().describe('Of the storages at the start of each step'),
  meanStorage: z.number(),
  finalStorage: z.number(),
  peakLevel: z.number().optional().describe('With a curve: the highest level, in m'),
  leastLevel: z.number().optional().describe('With a curve: the lowest level, in m'),
  stepsAtLeast: z.number(),
  stepsAtMost: z.number(),
  stepsShut: z
    .number()
    .optional()
    .describe('With any outlet: those in which nothing left the reservoir by river or canal'),
  stepsAtOutlets: z
    .number()
    .optional()
    .describe('With outlets: those in which they held the release under release.max'),
  stepsAtRamp: z
    .number()
    .optional()
    .describe('By day, with a ramp: those in which the release changed by as much, or more'),
  stepsAboveGuide: z.number().optional(),
  stepsBelowGuide: z.number().optional(),
  balanceResidual: z.number().describe('The largest error of the water balance in any step'),
  ...performance.shape,
});

const demand = z.object({ target: z.number(), supplied: z.number(), shortage: z.number(), ...performance.shape });

const zoneTime = z.object({
  name: z.string(),
  allow: z
    .record(z.string(), z.number())
    .describe('The least share that it allows to each demand or canal that it rations'),
  steps: z.number().describe('Those that ended in it, or on the curve above it'),
  years: z.number().describe('The calendar years with any step in it or lower'),
  spells: z.number().describe('Runs of steps in it or lower'),
  longest: z.number().describe('The steps of the longest such run'),
});

/** The shape of a {@link Simulation}. */
export const simulationSchema = z.object({
  objective: z.number().describe('Energy at its price, or with a load its surplus, less the costs and the penalties'),
  currency: z.string().optional().describe('With one, the objective and all costs are in thousands of it'),
  revenue: z.number().optional().describe('With a currency or peaks: what the energy earns'),
  load: z
    .object({
      target: z.number(),
      thermal: z.record(z.string(), z.object({ energy: z.number(), cost: z.number() })),
      unserved: z.number(),
      surplus: z.number(),
      cost: z.number().describe('Of the thermal plants, and of what is unserved'),
      marginalCost: z.number().describe('Of one more MWh, as a mean over the time'),
      marginalCostKind: z
        .enum(['dual', 'dispatch'])
        .optional()
        .describe(
          'A dual, under a policy or perfect foresight, counts what the water is worth. Else it is the cost of the most expensive source in use',
        ),
      blocks: z
        .array(
          z.object({
            share: z.number(),
            target: z.number(),
            thermal: z.number(),
            unserved: z.number(),
            marginalCost: z.number(),
          }),
        )
        .optional(),
      reliability: z.number().describe('The share of steps in which all of it is served'),
    })
    .optional(),
  storedEnergy: z.number().optional().describe('What the water gained over the record would make on its way down'),
  makesEnergy: z
    .boolean()
    .optional()
    .describe('False where nothing does. The objective is then minus a cost, with no unit'),
  energy: z.number(),
  energyPerYear: z.number(),
  firmEnergy: z.number().describe('The monthly energy that is reached in 95% of months'),
  spill: z.number().describe('Summed over the reservoirs'),
  spillOnce: z.number().optional().describe('The same, where water that spills at several dams of a river counts once'),
  bypassOnce: z.number().optional().describe('Released past the turbines, counted in the same way'),
  deficit: z.number(),
  years: z.number(),
  steps: z.number(),
  dams: z.record(z.string(), z.union([reservoir, dam])),
  demands: z.record(z.string(), demand).optional(),
  canals: z
    .record(z.string(), z.object({ carried: z.number().describe('What entered it'), energy: z.number() }))
    .optional(),
  zones: z
    .array(z.object({ name: z.string(), of: z.array(z.string()), zones: z.array(zoneTime) }))
    .optional()
    .describe('Under rule curves: for each reservoir and group with several zones, how long each was in force'),
  underway: z
    .object({ start: z.number(), end: z.number() })
    .optional()
    .describe('By day, with travel times: the water between the dams at the start and the end of the record'),
  firmPower,
  observed: z
    .object({
      from: z.string(),
      to: z.string(),
      missed: z
        .record(
          z.string(),
          z.array(z.object({ month: z.string(), by: z.number().describe('The replay less the observation') })),
        )
        .describe('By reservoir id: the months whose observed storage could not be reached'),
    })
    .optional()
    .describe('Under the rule `observed`: the months that it covers'),
  caveat: z.string().optional().describe('What the operator knew, where that is more than the past'),
});

/** A run of steps with spill, or with deficit, and its volume in hm³. */
export interface Episode extends z.output<typeof episode> {}

/** How well a target was met, after Hashimoto, Stedinger and Loucks (1982). */
export type Performance = z.output<typeof performance>;

/** Any dam over a replay. Energy is in GWh and volumes are in hm³. */
export interface DamMetrics extends z.output<typeof dam> {}

/** A reservoir over a replay. Reliability is measured against the minimum release. */
export interface ReservoirMetrics extends z.output<typeof reservoir> {}

/** The metrics of a replay. Energy is in GWh and volumes are in hm³. */
export interface Simulation extends z.output<typeof simulationSchema> {}
