// What the studies that start from today's storages find. Volumes are in hm³ and energy in GWh.
import { simulationSchema } from '@tailrace/sim';
import * as z from 'zod';
import { byId, figures } from '../results.js';

const { caveat } = simulationSchema.shape;

export const adviceSchema = z.object({
  month: z.number(),
  day: z.number().optional().describe('If one was asked for. Volumes are then for that day'),
  stage: z.string(),
  class: z.number().describe('From 1, the driest'),
  storages: figures,
  releases: figures.describe('In that month, within its limits. February has 28 days'),
  flows: figures.describe('The same as mean m³/s'),
  waterValues: figures.describe('What one more hm³ in store is worth'),
  waterValuesPerMwh: figures
    .optional()
    .describe('With a currency, under sddp: the same for each MWh that it would make on its way down'),
  withdrawals: figures.optional().describe('By demand id: what to allow in that month'),
  canals: figures.optional().describe('By canal id: what to let into it in that month'),
  inflows: figures.optional().describe("By dam id: this month's inflows, where the advice depends on them"),
  load: z
    .object({
      marginalCost: z.number().describe('Of one more MWh, now or later'),
      blockCosts: z.array(z.number()).optional().describe('With blocks: the same in each'),
      hydro: figures.describe('By the id of each dam and canal that makes or uses energy, in GWh'),
      thermal: figures.describe('By plant id, in GWh'),
      unserved: z.number(),
    })
    .optional()
    .describe('With a load: its price, and who meets it'),
  assumed: z.string().optional().describe('Which of those inflows were not given'),
  note: z.string().optional().describe('Why a release is high, where a reservoir is making room for floods'),
  caveat,
});

export const quantilesSchema = z.object({
  p5: z.number(),
  p25: z.number(),
  p50: z.number(),
  p75: z.number(),
  p95: z.number(),
});

export const outlookSchema = z.object({
  traces: z.number().describe('The stretches of the record that were replayed'),
  years: z.array(z.number()).describe('The year in which each begins'),
  class: z.number().optional().describe('The class of the month before each, if one was asked for'),
  wetness: z
    .number()
    .optional()
    .describe('Of the month before, if it was given. Each stretch is then as it would have been after that'),
  assumed: z.string().optional().describe('What was taken of the months before'),
  storages: figures.describe('Where all of them start'),
  totalCost: quantilesSchema.optional().describe('With a load: its cost over all the months'),
  months: z.array(
    z.object({
      month: z.number().describe('From 1, January'),
      storage: byId(quantilesSchema).describe("By reservoir id, at the month's end"),
      totalStorage: quantilesSchema,
      energy: quantilesSchema,
      shortageChance: figures.describe('By demand id'),
      totalShortage: quantilesSchema
        .optional()
        .describe('Of all demands, if there are any. A shortage may be slight rationing'),
      spillChance: figures.describe('By reservoir id'),
      bypassChance: figures.optional().describe('By reservoir id: of a release past its turbines'),
      cost: quantilesSchema.optional().describe('With a load: of the thermal plants, and of what is unserved'),
      unservedChance: z.number().optional().describe('With a load: that some of it is not served'),
      revenue: quantilesSchema.optional().describe('With a currency or peaks, and no load: what the energy earns'),
      shortfallChance: z.number().optional().describe('Of the firm power, if there is a target'),
    }),
  ),
  caveat,
});
