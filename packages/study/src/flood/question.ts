// What is asked of a flood study: which floods, in which month, and from which storages.
import { daysInMonth, InputError, parseRules, type Rules, reservoirsOf, type System } from '@tailrace/model';
import { LARGEST_NUMBER } from '@tailrace/model/internal/document';
import { faultInTimes, hydrographSchema } from '@tailrace/model/internal/inflows';
import { clamp } from '@tailrace/model/internal/numerics';
import { checkFit } from '@tailrace/model/internal/policy';
import { throwIfAny, validate } from '@tailrace/model/internal/problems';
import { FloodEvent, withSurcharge } from '@tailrace/sim/internal';
import * as z from 'zod';
import { checkMemory, type Footprint } from '../memory.js';
import { isPolicy, NO_CURVES, type Under } from '../methods/operators.js';
import type { StudyOptions } from '../options.js';
import { own, readStorages, stateSchema, strangers } from '../state/storages.js';
import { checkFloodRecord } from './recorded.js';

const SCALE_CURE = 'Give factors on the hydrograph, above 0 and up to 100, as in 1.5.';
const PERIOD_CURE = 'Give numbers of years above 1, as in 100.';

export const floodSettings = z.object({
  hydrograph: hydrographSchema.optional().describe('The flood to route. The system then needs no inflows'),
  scale: z
    .array(z.number(SCALE_CURE).gt(0, SCALE_CURE).max(100, SCALE_CURE))
    .min(1)
    .max(12)
    .optional()
    .describe('Factors on the hydrograph; 1 by default'),
  onceIn: z
    .array(z.number(PERIOD_CURE).gt(1, PERIOD_CURE).max(LARGEST_NUMBER))
    .min(1)
    .max(12)
    .optional()
    .describe('In place of a hydrograph: return periods in years, from a daily record'),
  days: z
    .int()
    .min(1)
    .max(60)
    .optional()
    .describe('The days whose mean flow has that period. By default, those that give the highest level'),
  month: stateSchema.shape.month
    .optional()
    .describe("From 1, January: the month whose limits and curves hold, in place of the flood's dates"),
  storages: stateSchema.shape.storages,
  levels: stateSchema.shape.levels,
});

/** A hydrograph or some return periods, and where the reservoirs start. */
export type FloodQuery = z.input<typeof floodSettings>;

export interface FloodQuestion extends z.output<typeof floodSettings> {
  system: System;
  under: Exclude<Under, 'observed' | 'hindsight'>;
  rules?: Rules;
  event?: FloodEvent;
}

/** The series of a routing are about as long as a replay of 30 years. */
export const floodFootprint = (floods = 2): Footprint => ({ replays: floods + 1, months: 360 });

function refuse(path: string, message: string, cure: string): never {
  throw new InputError({ path, message, cure });
}

/** What is in force in a flood and differs by month, if anything. */
function seasonalPart({ dams, demands = [], canals = [] }: System, under: Under, rules?: Rules): string | undefined {
  const varies = (monthly?: unknown[]): boolean => new Set(monthly?.map((one) => JSON.stringify(one))).size > 1;
  const zones = [...(rules ?? []), ...(rules?.groups ?? []).map((group) => group.zones)].flat();
  if (isPolicy(under)) return 'the policy';
  if (zones.some(({ floor, release, allow }) => [floor, release, ...Object.values(allow)].some(varies)))
    return 'a rule curve';
  const lake = reservoirsOf({ dams }).find(({ release, guide }) =>
    [release.min, release.max, guide.upper].some(varies),
  );
  if (lake) return `a limit or a guide curve of ${lake.id}`;
  const offtake = [...demands, ...canals].find((one) => varies('target' in one ? one.target : one.maxFlow));
  return offtake && `the flow of ${offtake.id}`;
}

function eventOf({ system, under, rules, hydrograph, month }: FloodQuestion): FloodEvent | undefined {
  if (!hydrograph) return undefined;
  const { start, hours, flows } = hydrograph;
  const fault = faultInTimes(hours);
  if (fault) refuse(`hydrograph.hours.${fault.reading}`, fault.message, fault.cure);
  throwIfAny(strangers('hydrograph.flows', flows, system.dams, 'the system has no such dam'));
  const uneven = Object.keys(flows).find((id) => flows[id].length !== hours.length);
  if (uneven !== undefined || Object.keys(flows).length === 0)
    refuse(
      `hydrograph.flows${uneven ? `.${uneven}` : ''}`,
      'there is not one flow for each time',
      `Give ${hours.length} for each dam that gets water.`,
    );
  const seasonal = !start && !month && seasonalPart(system, under, rules);
  if (seasonal) refuse('month', `the hydrograph has no dates, and ${seasonal} differs by month`, 'Give the month.');
  return new FloodEvent(
    hours.map((hour) => hour - hours[0]),
    system.dams.map(({ id }) => own(flows, id) ?? hours.map(() => 0)),
    start && !month ? new Date(Date.parse(`${start.slice(0, 16)}Z`) + 3_600_000 * hours[0]) : (month ?? 1) - 1,
  );
}

/** By reservoir: as given, or else under its flood zone or its guide curve, or full. */
export function startingStorages({ system, rules, storages, levels }: FloodQuestion, event?: FloodEvent): number[] {
  const lakes = reservoirsOf(system);
  const { month, day } = event?.seasonAt(0) ?? { month: 0, day: 1 };
  const usual = lakes.flatMap(({ id, storage: { min, max }, guide }, r) => {
    if (own(storages, id) !== undefined || own(levels, id) !== undefined) return [];
    const curve =
      rules?.[r].findLast(({ floor, release }) => floor && release[month % 12] === 'max')?.floor ?? guide.upper;
    const [from, to] = [11, 12].map((ahead) => curve?.[(month + ahead) % 12] ?? max);
    return [[id, clamp(from + ((to - from) * (day - 1)) / daysInMonth(month), min, max)]];
  });
  const state = { month: 1, storages: { ...Object.fromEntries(usual), ...storages }, levels };
  const found = readStorages(
    lakes.map((lake) => withSurcharge(system, lake)),
    state,
    'system',
  );
  throwIfAny(found.problems);
  return found.storages;
}

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function planFlood(system: System, under: Under, query: FloodQuery, { limits }: StudyOptions): FloodQuestion {
  if (under === 'observed' || under === 'hindsight')
    refuse(
      'rule',
      `a design flood is neither observed nor known in advance, so ${under} cannot run it`,
      'Give a policy, rule curves or another rule.',
    );
  const settings = validate(floodSettings, query);
  const { hydrograph, onceIn, scale, days } = settings;
  if (!hydrograph === !onceIn) refuse('onceIn', 'a flood needs a hydrograph or a return period', 'Give one of them.');
  if (onceIn && scale)
    refuse('scale', 'only a hydrograph can be scaled', 'Leave it out, or give another return period.');
  if (hydrograph && days) refuse('days', 'only a return period has a duration', 'Leave it out.');
  if (onceIn) checkFloodRecord(system);
  if (isPolicy(under)) checkFit(system, under);
  const document = under === 'demand' ? NO_CURVES : typeof under === 'object' && !isPolicy(under) && under.rules;
  const question = { ...settings, system, under, ...(document && { rules: parseRules(system, document) }) };
  const event = eventOf(question);
  startingStorages(question, event);
  checkMemory(system, floodFootprint((scale ?? onceIn)?.length), limits);
  return { ...question, event };
}
