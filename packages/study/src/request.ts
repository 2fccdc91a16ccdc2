import {
  type AnyPolicy,
  type AnySystemDocument,
  applySettings,
  InputError,
  parseAnyPolicy,
  parseSystem,
  type Settings,
  type System,
} from '@tailrace/model';
import { anyPolicySchema, anySystemSchema, checkFit, TooLargeError } from '@tailrace/model/internal';
import * as z from 'zod';
import { chooseSolver } from './methods/choose.js';
import { RULES, type RuleName } from './methods/operators.js';
import type { StudyOptions } from './options.js';
import { type CompareStudy, compare, compareSettings, gridToCompare } from './studies/compare.js';
import { type EvaluateStudy, evaluate, evaluateSettings, foldBlocks } from './studies/evaluate.js';
import { type OutlookStudy, outlook, outlookSettings, planOutlook } from './studies/outlook.js';
import { type OptimizeStudy, optimize, type RunStudy, run, type SimulateStudy, simulate } from './studies/run.js';
import { type SweepStudy, sweep } from './studies/sweep.js';
import { combinations, probeOf, refuseWrongKeys, sweepSettings } from './studies/variations.js';

/** The requests that there are for either method, given what a system, a policy and a rule may be. */
export function requestsOf<SystemSchema extends z.ZodType, Under extends z.ZodRawShape>(
  system: SystemSchema,
  under: Under,
) {
  const request = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
    z.strictObject({ kind: z.literal(kind), system, ...shape });
  return [
    request('run', {}),
    request('optimize', {}),
    request('simulate', under),
    request('compare', compareSettings.shape),
    request('evaluate', evaluateSettings.shape),
    request('sweep', sweepSettings.shape),
  ] as const;
}

const under = { policy: anyPolicySchema.optional(), rule: z.enum(RULES).optional() };

/** A study as plain data, to be queued or sent. Its system names no files. */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  [
    ...requestsOf(anySystemSchema, under),
    z.strictObject({ kind: z.literal('outlook'), system: anySystemSchema, ...under, ...outlookSettings.shape }),
  ],
  'Give an object whose kind is run, optimize, simulate, compare, evaluate, sweep or outlook.',
);

/** Any study as plain data. */
export type AnyStudyRequest = z.input<typeof studyRequestSchema>;

/** The result of any study, by either method. */
export type AnyStudy =
  | RunStudy<AnyPolicy>
  | OptimizeStudy<AnyPolicy>
  | SimulateStudy<AnyPolicy, RuleName>
  | CompareStudy
  | EvaluateStudy<AnyPolicy>
  | SweepStudy<AnyPolicy>
  | OutlookStudy;

type RequestOf<Kind> = Extract<AnyStudyRequest, { kind: Kind }>;

function operatorOf(system: System, { policy, rule }: RequestOf<'simulate' | 'outlook'>): AnyPolicy | RuleName {
  if (rule && !policy) return rule;
  if (!policy || rule)
    throw new InputError({ path: 'rule', message: 'a replay needs a policy or a rule', cure: 'Give one of them.' });
  const parsed = parseAnyPolicy(policy);
  checkFit(system, parsed);
  return parsed;
}

/**
 * A sweep as separate runs, which `collectSweep` puts together again.
 * @throws InputError if a varied key leads nowhere
 */
export function splitSweep({ system, vary }: RequestOf<'sweep'>): { settings: Settings; request: AnyStudyRequest }[] {
  const all = combinations(vary);
  try {
    parseSystem(applySettings(system, probeOf(vary)));
  } catch (failure) {
    refuseWrongKeys(vary, failure);
  }
  return all.map((settings) => ({
    settings,
    request: { kind: 'run', system: applySettings(system, settings) as AnySystemDocument },
  }));
}

function checkSweep(request: RequestOf<'sweep'>, options: StudyOptions): void {
  for (const part of splitSweep(request)) {
    try {
      checkRequest(part.request, options);
    } catch (error) {
      if (error instanceof TooLargeError || !(error instanceof InputError)) throw error;
    }
  }
}

/**
 * Finds what would stop a request, without doing its work. Within a sweep, only a run's size stops the whole.
 * @throws InputError, or TooLargeError if a problem is over the limits
 */
export function checkRequest(request: AnyStudyRequest, options: StudyOptions = {}): void {
  const system = parseSystem(request.system);
  if (request.kind === 'sweep') checkSweep(request, options);
  else if (request.kind === 'simulate') operatorOf(system, request);
  else if (request.kind === 'outlook') planOutlook(system, operatorOf(system, request), request);
  else if (request.kind === 'compare') gridToCompare(system, options);
  else chooseSolver(system, options);
  if (request.kind === 'evaluate') foldBlocks(system, evaluateSettings.parse(request).folds);
}

/** Does the study that a request describes. */
export async function perform(request: AnyStudyRequest, options: StudyOptions = {}): Promise<AnyStudy> {
  if (request.kind === 'sweep') return sweep(request.system, request.vary, options);
  const system = parseSystem(request.system);
  switch (request.kind) {
    case 'run':
      return run(system, options);
    case 'optimize':
      return optimize(system, options);
    case 'simulate':
      return simulate(system, operatorOf(system, request), options);
    case 'outlook':
      return outlook(system, operatorOf(system, request), request, options);
    case 'compare':
      return compare(system, { ...request, ...options });
    case 'evaluate':
      return evaluate(system, { ...request, ...options });
  }
}
