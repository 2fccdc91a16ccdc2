import * as z from 'zod';
import { coverageFaults, parseStage, parseStages } from '../quantities/stages.js';
import { alternativesSchema } from './alternatives.js';
import { amount, decimal, header, LARGEST_NUMBER, month, monthly, number, path, sheet, text, unit } from './fields.js';
import { loadSchema, peaksSchema } from './market-schema.js';
import { canalSchema, demandSchema, firmPowerSchema, reservoirSchema, runOfRiverSchema } from './river-schema.js';

export const MAX_DAMS = 200;
export const MAX_DEMANDS = 1000;
const MAX_MONTHS = 120_000;

const inflowSource = z.strictObject({
  file: path.optional().describe('CSV, TSV, aligned text, USGS RDB, GRDC text or xlsx'),
  start: month.optional().describe('The first month of `series`'),
  series: z.record(text, z.array(number.nullable()).min(1).max(MAX_MONTHS)).optional(),
  days: z
    .record(
      text,
      z
        .array(number.nullable())
        .min(28)
        .max(31 * MAX_MONTHS),
    )
    .optional()
    .describe('A value for each day of whole months, from `start`. A dam that is in `series` too must add up to that'),
  overruleUnit: z.boolean().optional().describe('Use `unit`, whatever unit the file states'),
  daysDropped: z.boolean().optional().describe('A bundle says so that its record had days, which it left out'),
  unit: unit('flow', 'volume', 'monthly').describe('The unit of the inflows, which is never guessed'),
  columns: z
    .record(text, header)
    .optional()
    .describe('By dam id: a header above its column, or its site in a long table'),
  where: z.record(text, header).optional().describe('By header: the value that a row must have there to be read'),
  dam: text.optional().describe('The dam, for a file that holds one series'),
  sheet,
  decimal,
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  weeks: z
    .enum(['iso', 'calendar'])
    .optional()
    .describe('For numbered weeks: ISO weeks, or weeks from 1 January; needed only where both fit'),
  dated: z
    .enum(['start', 'end'])
    .optional()
    .describe('Whether a date is the start of its period or the end; needed for dates a week apart'),
  firstYear: z.int().min(1).max(9999).optional().describe('The earliest year of a file with two-digit years'),
  from: month.optional(),
  to: month.optional(),
  cumulative: z.boolean().default(false).describe('The series are total natural flows, not incremental ones'),
  scale: amount.default(1),
  missing: z.enum(['error', 'interpolate', 'monthly-mean']).default('error'),
  missingCodes: z.array(z.number()).max(100).default([-999, -9999]),
});

const observedSource = inflowSource.omit({ cumulative: true, daysDropped: true }).extend({
  unit: unit('volume', 'length').describe('The unit of the storages, or of the levels'),
  missing: inflowSource.shape.missing.unwrap().optional().describe('By default, gaps are left'),
  dated: z
    .enum(['start', 'end'])
    .optional()
    .describe(
      "Whether a monthly or weekly value is of its start or its end; needed where the dates are not the months' last days",
    ),
});

const stages = z
  .array(text.refine(parseStage, 'Name a month or a run of months, as in "aug" or "jan-may".'))
  .min(1)
  .max(24)
  .superRefine((texts, context) => {
    if (!texts.every(parseStage)) return;
    for (const found of coverageFaults(parseStages(texts))) {
      context.addIssue({ code: 'custom', message: 'Put each month in exactly one stage.', params: { found } });
    }
  });

/** The built-in stopping criteria. */
export const CRITERIA = ['bounds', 'absolute', 'squared', 'max', 'policy'] as const;
export const gridScheme = z.enum(['nodes', 'classes']);
export const inflowModelKind = z.enum(['historic', 'histogram', 'markov', 'forecast']);

export const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1);

const optimization = z.strictObject({
  method: z.enum(['auto', 'grid', 'sddp']).optional().describe('By default auto: the grid wherever it can, else sddp'),
  seed: seed.optional().describe('The random seed of sddp; 1 by default'),
  stages: stages.optional().describe('Runs of months that cover the year; twelve months by default'),
  grid: z
    .strictObject({
      step: z.number().positive().optional().describe('A volume; chosen automatically if left out'),
      scheme: gridScheme.default('nodes'),
    })
    .prefault({}),
  inflowModel: z
    .strictObject({
      kind: z.enum([...inflowModelKind.options, 'autoregressive']).default('historic'),
      classes: z.int().min(1).max(100).default(3),
    })
    .prefault({}),
  discount: z.number().positive().max(1).default(1).describe('Per year'),
  caution: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('For sddp: risk aversion, as a weight on the CVaR of the driest quarter of the years; 0 by default'),
  precision: z.enum(['double', 'single']).default('double'),
  stop: z
    .strictObject({
      criterion: z.enum(CRITERIA).default('bounds'),
      tolerance: z.number().min(0).optional(),
      beta: z.number().positive().lt(1).default(0.5),
      aggregate: z.enum(['sum', 'mean']).default('sum'),
      maxIterations: z.int().min(1).max(100_000).optional(),
      maxSeconds: z.number().positive().optional().describe('For sddp'),
    })
    .prefault({}),
});

export const unitsSchema = z
  .strictObject({
    volume: unit('volume').default('hm3'),
    length: unit('length').default('m'),
    area: unit('area').default('km2'),
    depth: unit('depth').default('mm'),
  })
  .prefault({})
  .describe('The units of plain numbers and of curve files');

/** The system file, version 1. */
export const anySystemSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1, 'This release reads "version: 1". A later version needs a later Tailrace.').default(1),
    name: text.default('Unnamed system'),
    units: unitsSchema,
    reservoirs: z.array(reservoirSchema).min(1).max(MAX_DAMS).describe('The dams that store water'),
    runOfRiver: z.array(runOfRiverSchema).max(MAX_DAMS).default([]),
    demands: z.array(demandSchema).max(MAX_DEMANDS).optional().describe('The users of water, served in this order'),
    canals: z
      .array(canalSchema)
      .max(MAX_DAMS)
      .optional()
      .describe('Canals, tunnels and pipes between dams, filled in this order'),
    firmPower: firmPowerSchema.optional().describe('For all dams together'),
    currency: z
      .string()
      .trim()
      .min(1)
      .max(12)
      .optional()
      .describe('Such as EUR. Prices are then for each MWh, and penalties for each 1,000 m³ or MWh'),
    price: monthly(z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER))
      .default(1)
      .describe('The price of energy. With a load, it is the price of a surplus, and 0 by default'),
    load: loadSchema.optional().describe('A load that the dams share with thermal plants'),
    peaks: peaksSchema.optional().describe('How the price varies within a day'),
    inflows: z
      .union([inflowSource, z.array(inflowSource).min(1).max(MAX_DAMS)])
      .describe('Where the inflow record is, as in { file: inflows.csv, unit: m3/s }'),
    observed: z
      .union([observedSource, z.array(observedSource).min(1).max(MAX_DAMS)])
      .optional()
      .describe('The storages that the reservoirs really had, as in { file: storages.csv, unit: hm3 }'),
    alternatives: alternativesSchema.optional().describe('Named changes to the system, to compare with it'),
    optimization: optimization.prefault({}),
    simulation: z
      .strictObject({
        step: z.enum(['month', 'fortnight', 'day']).default('month'),
        endPrice: amount.optional().describe('What each MWh that is left in store is worth in a score'),
      })
      .prefault({}),
  })
  .meta({ title: 'Tailrace system' });

/** Any system as a bundle has it. To write one with levels or shares for its storages, use `WrittenSystem`. */
export type AnySystemDocument = z.input<typeof anySystemSchema>;

/** A system document that fits the schema, with its defaults filled in. */
export type CheckedDocument = z.output<typeof anySystemSchema>;

/** One entry of `inflows`, with its defaults filled in. */
export type InflowSource = z.output<typeof inflowSource>;

/** One entry of `observed`, likewise. */
export type ObservedSource = z.output<typeof observedSource>;

/** The system file's JSON Schema, for editors. The package also has it as `system.schema.json`. */
export function systemJsonSchema(): object {
  return z.toJSONSchema(anySystemSchema, { io: 'input', target: 'draft-7' });
}
