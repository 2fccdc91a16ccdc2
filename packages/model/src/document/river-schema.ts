// The dams and the users of a system file. The description of a required key is also shown when it is missing.
import * as z from 'zod';
import { parseDuration, parseRate } from '../quantities/units.js';
import {
  amount,
  decimal,
  flow,
  header,
  id,
  monthly,
  monthlyQuantity,
  number,
  path,
  power,
  quantity,
  rate,
  sheet,
  storage,
  text,
} from './fields.js';

const MAX_CURVE_POINTS = 100_000;

const efficiency = z.number().positive().max(1).default(0.9);
const capacity = monthlyQuantity(power).optional().describe("The generators' limit");
const maxFlow = monthlyQuantity(rate).optional().describe("The turbines' limit");

const specificPower = amount
  .positive()
  .optional()
  .describe('In place of a head: the MW that each m³/s makes, whatever the efficiency');

/** A key that another may take the place of. Programs were written against a type that always has it, so the type keeps to that. */
const replaceable = <T extends z.ZodType>(schema: T): T => schema.optional() as unknown as T;

const curveColumns = z
  .strictObject({ storage: header.optional(), elevation: header.optional(), area: header.optional() })
  .optional()
  .describe('The header of each column; needed only where several fit');

const curvePoint = z.strictObject({
  storage: number.describe('The volume in the reservoir at this point'),
  elevation: number.describe('The level of the reservoir at this point'),
  area: amount.optional(),
});

const curve = z
  .union([
    path,
    z.strictObject({ file: path.describe("The curve's file"), sheet, decimal, columns: curveColumns }),
    z.array(curvePoint).min(2).max(MAX_CURVE_POINTS),
  ])
  .optional()
  .describe(
    'Elevation and area against storage, as a file or a list of points; needed with a tailwater or evaporation',
  );

const tailwaterPoint = z.strictObject({
  flow: flow.describe('All that leaves the dam at this point'),
  elevation: number.describe('The level of the river below the dam at that flow'),
});

export const firmPowerSchema = z.strictObject({
  target: monthlyQuantity(power).describe('The power that should always be available'),
  penalty: monthly(amount).describe('The cost of each GWh of shortfall, in GWh at a price of 1'),
});

const outlet = z.strictObject({
  elevation: number.describe('The level of the reservoir at this point'),
  flow: rate.describe('The discharge capacity at that level'),
});

export const MOST_TRAVEL_DAYS = 60;

const travel = quantity(
  (value) => {
    const days = parseDuration(value) ?? NaN;
    return days >= 0 && days <= MOST_TRAVEL_DAYS;
  },
  `Give a time from 0 to ${MOST_TRAVEL_DAYS} days with its unit, as in "1.5 days" or "18 hours".`,
  '1.5 days',
  '18 hours',
).optional();

const change = quantity(
  (value) => {
    const given = parseRate(value);
    return given?.per === 'day' && given.volume > 0;
  },
  'Give a flow above 0 with its unit, as in "150 m3/s": the most by which the release may change from one day to the next. For no limit, leave it out.',
  '150 m3/s',
).optional();

const ramp = z
  .strictObject({ up: change.describe('The largest rise'), down: change.describe('The largest fall') })
  .refine(({ up, down }) => (up ?? down) !== undefined, 'Give up, down or both, as in { up: 150 m3/s, down: 90 m3/s }.')
  .optional()
  .describe('How much the release may change from one day to the next. It counts only by day');

const dam = {
  id: id.describe('The short name by which other keys and the results refer to the dam'),
  name: text.optional(),
  downstream: text.optional().describe('The id of the dam that receives what this one releases and spills'),
  travel: travel.describe('The time that its water takes to reach that dam. It counts only by day'),
  ownInflow: z.boolean().optional().describe('False for a dam that gets water only from others, and so has no series'),
  flood: z
    .strictObject({
      above: monthlyQuantity(rate).describe('The largest flow that the river below the dam can carry safely'),
      penalty: monthly(amount).describe('The cost of each hm³ above that flow, in GWh at a price of 1'),
    })
    .optional(),
};

export const reservoirSchema = z.strictObject({
  ...dam,
  storage: z
    .strictObject({
      min: storage.describe('The lowest storage that the reservoir is drawn down to'),
      max: storage.describe('The storage at which the reservoir overflows'),
      initial: storage.optional().describe('Defaults to max. Below min, the reservoir is being filled'),
    })
    .describe('The range that the reservoir is operated in, as in { min: 100, max: 1500 }'),
  curve,
  evaporation: monthly(number).default(0).describe('Depth per month'),
  release: z
    .strictObject({
      min: monthlyQuantity(rate).default(0),
      max: monthlyQuantity(rate).describe('The largest controlled release, through the turbines or past them'),
      outlets: z
        .array(outlet)
        .min(1)
        .max(1000)
        .optional()
        .describe('The discharge capacity of all outlets, against the level'),
      ramp,
    })
    .describe('The limits on what the operator lets out, as in { min: 8 m3/s, max: 200 m3/s }'),
  plant: z
    .strictObject({
      tailwater: replaceable(z.union([number, z.array(tailwaterPoint).min(1).max(100)])).describe(
        'The level of the river below the dam: a number, or a list of { flow, elevation }',
      ),
      head: amount.positive().optional().describe('In place of a tailwater: a fixed head, which needs no curve'),
      specificPower,
      efficiency,
      turbineOverflow: z.boolean().default(false).describe('Idle turbines take water that would otherwise spill'),
      maxFlow,
      capacity,
      firmPower: firmPowerSchema.optional(),
    })
    .optional()
    .describe('The power plant; a supply reservoir has none'),
  guide: z
    .strictObject({ upper: monthlyQuantity(storage).optional(), lower: monthlyQuantity(storage).optional() })
    .prefault({}),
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

export const runOfRiverSchema = z.strictObject({
  ...dam,
  head: replaceable(amount).describe('The fall through the turbines, or 0 for a plain junction'),
  specificPower,
  efficiency,
  maxFlow,
  capacity,
  firmPower: firmPowerSchema.optional(),
});

const SHARE_CURE = 'Give a share from 0 to 1, as in 0.4 for 40%.';
const share = z.number().min(0, SHARE_CURE).max(1, SHARE_CURE);
const EXPONENT_CURE = 'Give a number from 1 to 4.';

export const demandSchema = z.strictObject({
  id: id.describe('The short name by which the results refer to the demand'),
  name: text.optional(),
  at: text.describe('The id of the dam where the water is taken'),
  takes: z
    .enum(['above', 'below'])
    .default('above')
    .describe('From the reservoir or ahead of the turbines, or from what leaves the dam'),
  target: monthlyQuantity(rate).describe('The flow that is wanted'),
  penalty: monthly(amount).describe('The cost of each hm³ of shortage, in GWh at a price of 1'),
  exponent: z
    .number()
    .min(1, EXPONENT_CURE)
    .max(4, EXPONENT_CURE)
    .default(1)
    .describe('Above 1, many small shortages cost less than a deep one, which leads to hedging'),
  firstPenalty: monthly(amount)
    .optional()
    .describe('With an exponent: the cost of the first hm³ of shortage, up to the penalty. By default it is free'),
  returned: share.default(0).describe('The share that goes back to the river'),
});

export const canalSchema = z.strictObject({
  id: id.describe('The short name by which the results refer to the canal'),
  name: text.optional(),
  from: text.describe('The id of the dam where the water is taken, from its reservoir or ahead of its turbines'),
  to: text.describe('The id of the dam that gets the water'),
  maxFlow: monthlyQuantity(rate).describe('The capacity of the canal'),
  loss: share.default(0).describe('The share that never arrives'),
  head: number.default(0).describe('Above 0 the canal makes energy, and below 0 it is pumped'),
  efficiency,
  travel: travel.describe('The time that the water takes. It counts only by day'),
});

export type ReservoirDocument = z.output<typeof reservoirSchema>;
export type RunOfRiverDocument = z.output<typeof runOfRiverSchema>;
export type DemandDocument = z.output<typeof demandSchema>;
export type CanalDocument = z.output<typeof canalSchema>;
