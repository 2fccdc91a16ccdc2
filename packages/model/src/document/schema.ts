import * as z from 'zod';
import { MONTH_PATTERN } from '../quantities/calendar.js';
import { coverageFaults, parseStage, parseStages } from '../quantities/stages.js';
import { type Dimension, parseRate, UNITS, unitSize } from '../quantities/units.js';

export const MAX_DAMS = 200;
const MAX_MONTHS = 120_000;
const MAX_CURVE_POINTS = 100_000;

const number = z.number().min(-1e15).max(1e15);
const amount = z.number().min(0).max(1e15);
const text = z.string().min(1).max(200);
const id = text.refine((value) => value !== '__proto__', 'Choose another id.');
const efficiency = z.number().positive().max(1).default(0.9);

const monthly = <T extends z.ZodType>(value: T) =>
  z.union([value, z.array(value).length(12, 'Give one value, or twelve with January first.')]);

function unit(...dimensions: Dimension[]): z.ZodString {
  const names = dimensions.flatMap((dimension) => Object.keys(UNITS[dimension]));
  const error = `Give one of these units: ${names.join(', ')}.`;
  return z
    .string({ error })
    .refine((name) => dimensions.some((dimension) => unitSize(dimension, name)), { error })
    .meta({ examples: names });
}

const RATE_CURE = 'Give a flow of 0 or more with its unit, as in "20 m3/s": m3/s, cfs, hm3/month or acre-ft/month.';
const rate = z
  .union([z.string(), z.number()], RATE_CURE)
  .refine((value) => parseRate(value) !== undefined, RATE_CURE)
  .meta({ examples: ['20 m3/s', '400 hm3/month'] });

const MONTH_CURE = 'Write the month as YYYY-MM, as in 1959-01.';
const month = z.union([z.string(), z.int()], MONTH_CURE).refine((value) => MONTH_PATTERN.test(`${value}`), MONTH_CURE);

const path = z.string().min(1).max(4096);
const sheet = text.optional().describe('The worksheet; needed only where several hold data');
const decimal = z.enum(['point', 'comma']).optional().describe('The decimal mark; needed only where both make sense');

const curve = z
  .union([
    path,
    z.strictObject({ file: path, sheet, decimal }),
    z
      .array(z.strictObject({ storage: number, elevation: number, area: amount.optional() }))
      .min(2)
      .max(MAX_CURVE_POINTS),
  ])
  .describe('Elevation, and area if there is evaporation, against storage: a file or a list of points');

const dam = {
  id,
  name: text.optional(),
  downstream: text.optional().describe('The id of the dam that receives what this one releases and spills'),
};

export const reservoirSchema = z.strictObject({
  ...dam,
  storage: z.strictObject({ min: amount, max: amount, initial: amount.optional().describe('Defaults to max') }),
  curve,
  evaporation: monthly(number).default(0).describe('Depth per month'),
  release: z.strictObject({ min: monthly(rate).default(0), max: monthly(rate) }),
  plant: z.strictObject({
    tailwater: number,
    efficiency,
    turbineOverflow: z.boolean().default(false).describe('Idle turbines take water that would otherwise spill'),
  }),
  guide: z.strictObject({ upper: monthly(amount).optional(), lower: monthly(amount).optional() }).prefault({}),
  penalties: z
    .strictObject({
      spill: amount.default(0),
      deficit: amount.default(0),
      aboveGuide: amount.default(0),
      belowGuide: amount.default(0),
    })
    .prefault({})
    .describe('GWh per hm³, whatever `units` says; the guide penalties are per month'),
});

const runOfRiver = z.strictObject({ ...dam, head: amount, efficiency, maxFlow: rate.optional() });

const inflowSource = z.strictObject({
  file: path.optional().describe('CSV, TSV, aligned text, USGS RDB, GRDC text or xlsx'),
  start: month.optional().describe('The first month of `series`'),
  series: z.record(text, z.array(number.nullable()).min(1).max(MAX_MONTHS)).optional(),
  unit: unit('flow', 'volume'),
  columns: z
    .record(text, z.union([text, z.number()]))
    .optional()
    .describe('By dam id: a header above its column, or its site in a long table'),
  dam: text.optional().describe('The dam, for a file that holds one series'),
  sheet,
  decimal,
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  firstYear: z.int().min(1).max(9999).optional().describe('The earliest year of a file with two-digit years'),
  from: month.optional(),
  to: month.optional(),
  cumulative: z.boolean().default(false).describe('The series are total natural flows, not incremental ones'),
  scale: amount.default(1),
  missing: z.enum(['error', 'interpolate', 'monthly-mean']).default('error'),
  missingCodes: z.array(z.number()).max(100).default([-999, -9999]),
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

const optimization = z.strictObject({
  stages: stages.optional().describe('Runs of months that cover the year; twelve months by default'),
  grid: z
    .strictObject({
      step: z.number().positive().optional().describe('A volume; chosen automatically if left out'),
      scheme: gridScheme.default('nodes'),
    })
    .prefault({}),
  inflowModel: z
    .strictObject({ kind: inflowModelKind.default('historic'), classes: z.int().min(1).max(100).default(3) })
    .prefault({}),
  discount: z.number().positive().max(1).default(1).describe('Per year'),
  precision: z.enum(['double', 'single']).default('double'),
  stop: z
    .strictObject({
      criterion: z.enum(CRITERIA).default('bounds'),
      tolerance: z.number().min(0).optional(),
      beta: z.number().positive().lt(1).default(0.5),
      aggregate: z.enum(['sum', 'mean']).default('sum'),
      maxIterations: z.int().min(1).max(100_000).optional(),
    })
    .prefault({}),
});

/** The system file, version 1. */
export const systemSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1, 'This release reads "version: 1". A later version needs a later Tailrace.').default(1),
    name: text.default('Unnamed system'),
    units: z
      .strictObject({
        volume: unit('volume').default('hm3'),
        length: unit('length').default('m'),
        area: unit('area').default('km2'),
        depth: unit('depth').default('mm'),
      })
      .prefault({})
      .describe('The units of plain numbers and of curve files'),
    reservoirs: z.array(reservoirSchema).min(1).max(MAX_DAMS),
    runOfRiver: z.array(runOfRiver).max(MAX_DAMS).default([]),
    price: monthly(amount).default(1).describe('The relative worth of energy'),
    inflows: z.union([inflowSource, z.array(inflowSource).min(1).max(MAX_DAMS)]),
    optimization: optimization.prefault({}),
    simulation: z.strictObject({ step: z.enum(['month', 'fortnight']).default('month') }).prefault({}),
  })
  .meta({ title: 'Tailrace system' });

/** A system as it is written in a file. */
export type SystemDocument = z.input<typeof systemSchema>;

/** A system document that fits the schema, with its defaults filled in. */
export type CheckedDocument = z.output<typeof systemSchema>;

/** One entry of `inflows`, with its defaults filled in. */
export type InflowSource = z.output<typeof inflowSource>;

export type ReservoirDocument = z.output<typeof reservoirSchema>;

/** The system file's JSON Schema, for editors. The package also has it as `system.schema.json`. */
export function systemJsonSchema(): object {
  return z.toJSONSchema(systemSchema, { io: 'input', target: 'draft-7' });
}
