// The rules file. The description of a required key is also shown when it is missing.
import * as z from 'zod';
import { monthly, monthlyQuantity, quantity, storage, text } from '../document/fields.js';
import { MAX_DAMS } from '../document/schema.js';
import { parseRate } from '../quantities/units.js';

export const MOST_ZONES = 24;

const SHARE_CURE = 'Give a share from 0 to 1, as in 0.85 for 85%.';

const release = quantity(
  (value) => value === 'min' || value === 'max' || parseRate(value),
  'Give min, max, or a flow of 0 or more with its unit, as in "60 m3/s".',
  'min',
  'max',
  '60 m3/s',
);

type Written = number | string;
/** One value, twelve, or twelve under their unit. */
type Monthly = z.ZodType<
  Written | Written[] | Record<string, number[]>,
  Written | Written[] | Record<string, number[]>
>;

const zone = z.strictObject({
  name: text.optional(),
  above: (monthlyQuantity(storage) as Monthly)
    .optional()
    .describe(
      "The zone's floor at the month's end: a storage, a level, or a share such as 60%. The last zone has none",
    ),
  release: (monthlyQuantity(release) as Monthly).optional().describe('A flow, max, or min, which is the default'),
  allow: z
    .record(text, monthly(z.number().min(0, SHARE_CURE).max(1, SHARE_CURE)))
    .optional()
    .describe(
      'By the id of a demand or a canal: the share of its target or its capacity that it may take; 1 by default',
    ),
});

const group = z.strictObject({
  name: text.optional(),
  of: z.array(text).min(2, 'Name two reservoirs or more.').max(MAX_DAMS).describe('The ids of its reservoirs'),
  zones: z
    .array(
      zone.omit({ release: true }).extend({
        above: zone.shape.above.describe(
          "The zone's floor at the month's end: a share of their usable storage such as 55%, or the sum of their storages. The last zone has none",
        ),
      }),
    )
    .min(1)
    .max(MOST_ZONES)
    .describe('From the top. They ration, and have no release'),
});

const byReservoir = z.record(text, z.array(zone).min(1).max(MOST_ZONES));

export const rulesSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z
      .literal(1, 'This release reads rules of "version: 1". A later version needs a later Tailrace.')
      .default(1),
    // Programs were written against a type that always has this key, so the type keeps to that.
    reservoirs: byReservoir
      .optional()
      .describe("Each reservoir's zones, from the top, by its id") as unknown as typeof byReservoir,
    groups: z.array(group).max(MAX_DAMS).optional().describe('Zones on the combined storage of several reservoirs'),
  })
  .superRefine(({ reservoirs, groups }, context) => {
    const message = "Give each reservoir's zones under reservoirs, or those of several together under groups.";
    if (!reservoirs && !groups)
      context.addIssue({ code: 'custom', path: ['reservoirs'], message, params: { found: 'missing' } });
  })
  .meta({ title: 'Tailrace rules' });

/** Rule curves as they are written in a file. Plain numbers are in the units of the system. */
export type RulesDocument = z.input<typeof rulesSchema>;

export type ZoneDocument = z.output<typeof zone>;

/** The rules file's JSON Schema, for editors. The package also has it as `rules.schema.json`. */
export function rulesJsonSchema(): object {
  return z.toJSONSchema(rulesSchema, { io: 'input', target: 'draft-7' });
}
