import {
  type AnyPolicy,
  type AnySystemDocument,
  applySettings,
  InputError,
  parseAnyPolicy,
  parseRules,
  parseSystem,
  type Settings,
  type System,
} from '@tailrace/model';
import { anyPolicySchema, anySystemSchema, checkFit, rulesSchema, TooLargeError } from '@tailrace/model/internal';
import * as z from 'zod';
import { chooseSolver } from './methods/choose.js';
import { RULES, type RuleName, type Under } from './methods/operators.js';
import type { StudyOptions } from './options.js';
import { type CompareStudy, compare, compareSettings, gridToCompare } from './studies/compare.js';
import { type EvaluateStudy, evaluate, evaluateSettings, planEvaluation } from './studies/evaluate.js';
import { type OutlookStudy, outlook, outlookSettings, planOutlook } from './studies/outlook.js';
import { planRules, type RulesStudy, ruleCurves, rulesSettings } from './studies/rules.js';
import {
  type OptimizeStudy,
  optimize,
  planReplay,
  planRun,
  type RunStudy,
  run,
  type SimulateStudy,
  simulate,
} from './studies/run.js';
import { type SweepStudy, sweep } from './studies/sweep.js';
import { combinations, probeOf, refuseWrongKeys, sweepSettings } from './studies/variations.js';
import { questionOf, yieldSettings } from './yield/question.js';
import { safeYield, type YieldStudy } from './yield/yield.js';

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

const under = { policy: anyPolicySchema.optional(), rule: z.enum(RULES).optional(), rules: rulesSchema.optional() };

/** A study as plain data, to be queued or sent. Its system names no files. */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  [
    ...requestsOf(anySystemSchema, under),
    z.strictObject({ kind: z.literal('outlook'), system: anySystemSchema, ...under, ...outlookSettings.shape }),
    z.strictObject({ kind: z.literal('rules'), system: anySystemSchema, ...rulesSettings.shape }),
    z.strictObject({ kind: z.literal('yield'), system: anySystemSchema, ...yieldSettings.shape }),
  ],
  'Give an object whose kind is run, optimize, simulate, compare, evaluate, sweep, outlook, rules or yield.',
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
  | OutlookStudy
  | RulesStudy
  | YieldStudy;

type RequestOf<Kind> = Extract<AnyStudyRequest, { kind: Kind }>;

function operatorOf(system: System, { policy, rule, rules }: RequestOf<'simulate' | 'outlook'>): Under {
  if ([policy, rule, rules].filter(Boolean).length !== 1)
    throw new InputError({
      path: 'rule',
      message: 'a replay needs a policy or a rule, or else rules',
      cure: 'Give one of them.',
    });
  if (rule) return rule;
  if (rules) return { rules };
  const parsed = parseAnyPolicy(policy);
  checkFit(system, parsed);
  return parsed;
}

/** Gives the problems of rule curves their paths from the root of the request. */
function checkRules(system: System, request: AnyStudyRequest): void {
  try {
    if ('rules' in request && request.rules) parseRules(system, request.rules);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: `rules.${problem.path}` })));
  }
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
  checkRules(system, request);
  if (request.kind === 'sweep') checkSweep(request, options);
  else if (request.kind === 'simulate') planReplay(system, operatorOf(system, request), options);
  else if (request.kind === 'outlook') planOutlook(system, operatorOf(system, request), request, options);
  else if (request.kind === 'compare') gridToCompare(system, options);
  else if (request.kind === 'evaluate') planEvaluation(system, { ...request, ...options });
  else if (request.kind === 'rules') planRules(system, { ...request, ...options });
  else if (request.kind === 'yield') questionOf(system, request, options);
  else if (request.kind === 'run') planRun(system, options);
  else chooseSolver(system, options);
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
    case 'rules':
      return ruleCurves(system, { ...request, ...options });
    case 'yield':
      return safeYield(system, request, options);
    case 'compare':
      return compare(system, { ...request, ...options });
    case 'evaluate':
      return evaluate(system, { ...request, ...options });
  }
}
