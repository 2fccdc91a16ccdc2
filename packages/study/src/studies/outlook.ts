import { afterWetness, fitWetness, type WetnessModel, wetnessOf } from '@tailrace/hydrology';
import { NODES, wetnessAt } from '@tailrace/hydrology/internal';
import {
  type AnyPolicy,
  daysInMonth,
  InputError,
  type RulesDocument,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { isByDay, notByDay } from '@tailrace/model/internal/document';
import { classify } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import { throwIfAny, validate } from '@tailrace/model/internal/problems';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { inflowsIn, inflowsOn, stretchOf } from '@tailrace/model/internal/river';
import { breather } from '@tailrace/model/internal/solving';
import * as z from 'zod';
import { checkMemory } from '../memory.js';
import { isPolicy, operatorFor, type RuleName, seriesUnder, type Under, wetnessModelOf } from '../methods/operators.js';
import { beginPart, type StudyOptions } from '../options.js';
import type { outlookSchema } from '../state/results.js';
import { beforeSchema, byId, own, readStorages, stateSchema } from '../state/storages.js';
import { operatedUnder, type StudyOf } from './run.js';
import { MonthAhead, quantilesOf } from './traces.js';

export const outlookSettings = z.object({
  ...stateSchema.shape,
  months: z.int().min(1).max(240).default(12).describe('How far to look ahead'),
  class: z
    .int()
    .min(1)
    .optional()
    .describe(
      'Of the month before, from 1, the driest. It keeps only such years; or under an autoregressive policy, sets the wetness',
    ),
  before: beforeSchema,
});

/** The first month, how many, and the present storages or levels. */
export type OutlookQuery = z.input<typeof outlookSettings>;

/** What the coming months may bring, in hm³ and GWh. */
export interface Outlook extends z.output<typeof outlookSchema> {}

/** The stretches of the record, each replayed from the present storages. */
export interface OutlookStudy extends StudyOf<'outlook', Outlook> {
  policy?: AnyPolicy;
  rule?: RuleName;
  rules?: RulesDocument;
}

const FEW_TRACES = 10;

/** Where in the record each whole stretch begins. */
function startsOf(system: System, under: Under, query: z.output<typeof outlookSettings>): number[] {
  const { start, months } = system.inflows;
  const every = (month: number): number[] =>
    Array.from({ length: months }, (_, k) => k).filter((k) => (start + k) % 12 === month);
  const whole = every(query.month - 1).filter((k) => k + query.months <= months);
  if (whole.length === 0) {
    const message = `the record never holds ${query.months} months from ${MONTH_NAMES[query.month - 1]}`;
    throw new InputError({ path: 'months', message, cure: 'Look fewer months ahead.' });
  }
  if (query.class === undefined || wetnessModelOf(under)) return whole;

  const ofPolicy = isPolicy(under) ? under.inflowModel.classes : 1;
  const classes = ofPolicy > 1 ? ofPolicy : system.optimization.inflowModel.classes;
  const before = every((query.month + 10) % 12);
  const { classOf } = classify(
    before.map((k) => sum(inflowsIn(system, k))),
    classes,
  );
  const kept = whole.filter((k) => classOf[before.indexOf(k - 1)] + 1 === query.class);
  if (kept.length > 0) return kept;
  const cure = `Give ${query.class > classes ? `a class from 1 (the driest) to ${classes}` : 'another class'}, or leave it out.`;
  throw new InputError({
    path: 'class',
    message: `no stretch of the record follows a month of class ${query.class}`,
    cure,
  });
}

/** The wetness of the month before, if the query tells it. With no model of the policy's, the record's own serves. */
function presentWetness(
  system: System,
  under: Under,
  { month, before, class: node }: z.output<typeof outlookSettings>,
): { model: WetnessModel; wetness: number } | undefined {
  const [ofPolicy, last] = [wetnessModelOf(under), (month + 10) % 12];
  if (before && node !== undefined)
    throw new InputError({
      path: 'before',
      message: 'both the months before and a class are given',
      cure: 'Give one of them.',
    });
  if (before) {
    const model = ofPolicy ?? fitWetness(system.inflows);
    return { model, wetness: wetnessOf(model, last, before) };
  }
  if (!ofPolicy || node === undefined) return undefined;
  if (node > NODES.length)
    throw new InputError({
      path: 'class',
      message: `this policy has no class ${node}`,
      cure: `Give a class from 1 (the driest) to ${NODES.length}, or leave it out.`,
    });
  return { model: ofPolicy, wetness: wetnessAt(ofPolicy, last, node - 1) };
}

/** @throws InputError if the query does not fit the system, or TooLargeError if it is over the limits */
export function planOutlook(system: System, under: Under, given: OutlookQuery, { limits }: StudyOptions) {
  if (under === 'observed')
    throw new InputError({
      path: 'rule',
      message: 'the coming months have not been observed',
      cure: 'Give a policy, rule curves or another rule.',
    });
  const query = validate(outlookSettings, given);
  const lakes = reservoirsOf(system).map((lake) => ({ ...lake, curve: own(system.curves, lake.id) ?? lake.curve }));
  const { storages, problems } = readStorages(lakes, query, 'system');
  throwIfAny(problems);
  const starts = startsOf(system, under, query);
  checkMemory(system, { replays: 1, months: query.months, traces: starts.length, under }, limits);
  return { query, storages, starts, present: presentWetness(system, under, query) };
}

/**
 * What the coming months may bring: replays every whole stretch of the record that starts in the month, from the
 * present storages.
 * @throws InputError if the query or the policy does not fit the system
 */
export async function outlook(
  whole: System,
  under: Under,
  given: OutlookQuery,
  options: StudyOptions = {},
): Promise<OutlookStudy> {
  const system = under === 'hindsight' ? notByDay(whole) : whole;
  const { query, storages, starts, present } = planOutlook(system, under, given, options);
  const [model, remade] = [wetnessModelOf(under), present && afterWetness(present.model, system.inflows)];
  const [report, breathe] = [beginPart(options, 'Replaying'), breather(options.signal)];
  const months = Array.from({ length: query.months }, (_, ahead) => new MonthAhead(system, ahead));
  let caveat: string | undefined;
  for (const [k, from] of starts.entries()) {
    const range = { from: system.inflows.start + from, to: system.inflows.start + from + query.months - 1 };
    const stretch = stretchOf(
      present && remade ? { ...system, inflows: remade(range, present.wetness) } : system,
      range,
      storages,
    );
    // By day, the first month's total would be a sight of days to come.
    const first = isByDay(stretch)
      ? daysInMonth(range.from) * sum(inflowsOn(stretch, range.from, 1))
      : sum(inflowsIn(stretch, 0));
    const wetness = present?.wetness ?? (model && wetnessOf(model, query.month - 1, [first]));
    // A policy of the grid may go by the month before the stretch. Hindsight plans the stretch alone.
    const known = under === 'hindsight' || wetness !== undefined ? stretch : system;
    const operator = await operatorFor(known, under, { signal: options.signal, wetness });
    const series = seriesUnder(stretch, operator);
    for (const month of months) month.add(series);
    caveat = operator.caveat;
    report({ fraction: (k + 1) / starts.length });
    await breathe();
  }
  const summary: Outlook = {
    traces: starts.length,
    years: starts.map((k) => Math.floor((system.inflows.start + k) / 12)),
    ...(query.class && { class: query.class }),
    ...(present && { wetness: present.wetness }),
    ...(model &&
      !present && {
        assumed: "The months before were not given, so they are taken to have been like each stretch's first.",
      }),
    storages: byId(reservoirsOf(system), storages),
    ...(system.load && { totalCost: quantilesOf(starts.map((_, k) => sum(months.map(({ costs }) => costs[k])))) }),
    months: months.map((month, ahead) => ({ month: ((query.month - 1 + ahead) % 12) + 1, ...month.summary() })),
    ...(caveat && { caveat }),
  };
  const study = operatedUnder<AnyPolicy, RuleName>(system, under);
  const few =
    starts.length < FEW_TRACES
      ? [`The outlook rests on only ${starts.length} of the record's years, so its bands and chances are rough.`]
      : [];
  return { kind: 'outlook', ...study, summary, warnings: [...study.warnings, ...few] };
}
