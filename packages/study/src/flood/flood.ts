// How high the reservoirs get in a design flood, and what leaves them.
import { type AnyPolicy, InputError, type RulesDocument, type System } from '@tailrace/model';
import { levelsOf } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { breather } from '@tailrace/model/internal/solving';
import { floodInWords } from '@tailrace/model/internal/wording';
import {
  dailyOperator,
  type FloodEvent,
  plainOperator,
  type Routing,
  routeFlood,
  withFloodRecord,
  zoneOperator,
} from '@tailrace/sim/internal';
import * as z from 'zod';
import { demandWarnings, isPolicy, operatorFor, type RuleName, type Under } from '../methods/operators.js';
import { progressOver, type StudyOptions } from '../options.js';
import { byId } from '../state/storages.js';
import type { StudyOf } from '../studies/run.js';
import { floorWarnings } from '../warnings/rules.js';
import { type FloodQuery, type FloodQuestion, planFlood, startingStorages } from './question.js';
import { frequencyOf, frequencySchema, patternsOf } from './recorded.js';

/** The durations that are tried where none is given. */
const DAYS = [1, 3, 7, 15, 30];

const routedFlood = z.object({
  scale: z.number().optional(),
  onceIn: z.number().optional(),
  flow: z.number().optional().describe('With a return period: its mean flow over the days of `frequency`'),
  like: z.string().optional().describe('With a return period: the date of the real flood that was scaled'),
  dams: z.record(
    z.string(),
    z.object({
      peakInflow: z.number(),
      peakOutflow: z.number(),
      peakLevel: z.number().optional().describe('With a curve, in m'),
      peakStorage: z.number().optional(),
      startStorage: z.number().optional(),
      beyondCurve: z.boolean().describe('The reservoir rose past what is known of it, so the peak is no flood level'),
    }),
  ),
});

export const floodSchema = z.object({
  floods: z.array(routedFlood).describe('Flows are in m³/s, and storages in hm³'),
  frequency: frequencySchema.optional(),
  caveat: z.string().optional(),
});

type Flood = z.output<typeof routedFlood>;

/** The peaks of each flood, and its course through each dam. */
export interface FloodStudy extends StudyOf<'flood', z.output<typeof floodSchema>> {
  policy?: AnyPolicy;
  rule?: RuleName;
  rules?: RulesDocument;
  /** By flood: at some hours from its start, and by dam from upstream, in m³/s and hm³. */
  series: { hours: number[]; dams: Record<'inflow' | 'outflow' | 'storage', number[]>[] }[];
}

interface Routed extends Omit<Flood, 'dams'> {
  routing: Routing;
}

async function route(question: FloodQuestion, event: FloodEvent): Promise<Routing> {
  const { system, under, rules } = question;
  const storages = startingStorages(question, event);
  if (rules) return routeFlood(system, event, storages, zoneOperator(rules, event));
  if (!isPolicy(under)) return routeFlood(system, event, storages, plainOperator(under === 'maximum' ? Infinity : 0));
  const daily = withFloodRecord(system, event);
  const { rule, close } = await operatorFor(daily, under);
  try {
    return routeFlood(system, event, storages, dailyOperator(daily, rule, event));
  } finally {
    close?.();
  }
}

/** The one that needs more storage, with what overflowed counted in; or failing that, lets more out. */
function worse<One extends { routing: Routing }>(a: One, b: One): One {
  const gain = (of: (dam: Routing['dams'][number]) => number): number =>
    sum(b.routing.dams.map(of)) - sum(a.routing.dams.map(of));
  const stored = gain(({ peakStorage, excess }) => peakStorage + excess);
  return (Math.abs(stored) > 1e-6 ? stored : gain(({ peakOutflow }) => peakOutflow)) > 0 ? b : a;
}

/** For each return period, the worst of the record's largest floods when scaled to it. */
async function byFrequency(question: FloodQuestion, periods: number[], days: number, breathe: () => Promise<void>) {
  const { system, month } = question;
  const frequency = frequencyOf(system, days, periods);
  const patterns = patternsOf(system, days, month).filter(({ flow }) => flow > 0);
  if (patterns.length === 0)
    throw new InputError({
      path: 'inflows',
      message: 'the record has no flood',
      cure: 'Check the inflows and their scale.',
    });
  const floods: Routed[] = [];
  for (const onceIn of periods) {
    const flow = Math.max(0, frequency.fitted.find((one) => one.onceIn === onceIn)?.flow ?? 0);
    const tried: Routed[] = [];
    for (const { like, flow: real, event } of patterns) {
      await breathe();
      tried.push({ onceIn, flow, like, routing: await route(question, event.times(flow / real)) });
    }
    floods.push(tried.reduce(worse));
  }
  return { frequency, floods, routing: floods[periods.indexOf(Math.max(...periods))].routing };
}

async function routeAll(question: FloodQuestion, options: StudyOptions) {
  const { event, scale: scales = [1], onceIn = [], days } = question;
  const [report, breathe] = [progressOver(options, 1)('Routing'), breather(options.signal)];
  if (event) {
    const floods: Routed[] = [];
    for (const scale of scales) {
      await breathe();
      report({ fraction: floods.push({ scale, routing: await route(question, event.times(scale)) }) / scales.length });
    }
    return { floods, frequency: undefined };
  }
  const tried = [];
  for (const one of days ? [] : DAYS) {
    tried.push(await byFrequency(question, [Math.max(...onceIn)], one, breathe));
    report({ fraction: tried.length / (DAYS.length + 1) });
  }
  return byFrequency(question, onceIn, days ?? tried.reduce(worse).frequency.days, breathe);
}

function peaksOf(system: System, { routing, ...flood }: Routed): Flood {
  const dams = routing.dams.map(({ peakInflow, peakOutflow, peakStorage, storage, excess }, i) => {
    const { id, kind } = system.dams[i];
    const lake = { peakLevel: levelsOf(system, id)?.(peakStorage), peakStorage, startStorage: storage[0] };
    return { peakInflow, peakOutflow, ...(kind === 'reservoir' && lake), beyondCurve: excess > 0 };
  });
  return { ...flood, dams: byId(system.dams, dams) };
}

/** A peak that comes with the last reading may not be the peak. */
function risingWarnings({ dams }: System, floods: Flood[], series: FloodStudy['series']): string[] {
  return dams.flatMap(({ id }, i) => {
    const rising = floods.find((one, k) => {
      const [before, last] = series[k].dams[i].storage.slice(-2);
      return last > before * (1 + 1e-6) && last === one.dams[id].peakStorage;
    });
    return rising ? `${id} is still rising at the end of ${floodInWords(rising)}, so its peak may come later.` : [];
  });
}

const SCREENING =
  'This is a screening, and not a substitute for a flood frequency study to Bulletin 17C. Daily means also cut the peak of a flood, which matters most in a small reservoir.';

/**
 * Routes a hydrograph, or the floods of some return periods, under a policy, rule curves as `{ rules }`, or a rule by
 * its name. A reservoir with outlets may rise above `storage.max`, as far as its curve goes.
 * @throws InputError if the query or the operator does not fit the system
 */
export async function flood(
  system: System,
  under: Under,
  query: FloodQuery,
  options: StudyOptions = {},
): Promise<FloodStudy> {
  const { floods: routed, frequency } = await routeAll(planFlood(system, under, query, options), options);
  const floods = routed.map((one) => peaksOf(system, one));
  const series = routed.map(({ routing: { hours, dams } }) => ({
    hours,
    dams: dams.map(({ inflow, outflow, storage }) => ({ inflow, outflow, storage })),
  }));
  const operator = typeof under === 'string' ? { rule: under } : isPolicy(under) ? { policy: under } : under;
  const warnings = [
    ...risingWarnings(system, floods, series),
    ...system.warnings,
    ...demandWarnings(system, under),
    ...('rules' in operator && operator.rules ? floorWarnings(system, operator.rules) : []),
  ];
  const summary = { floods, ...(frequency && { frequency, caveat: SCREENING }) };
  return { kind: 'flood', system, ...operator, summary, series, warnings };
}
