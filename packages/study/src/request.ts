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
import {
  anyOptimizationSchema,
  anyPolicySchema,
  anySystemSchema,
  checkFit,
  rulesSchema,
  TooLargeError,
} from '@tailrace/model/internal';
import { simulationSchema } from '@tailrace/sim';
import * as z from 'zod';
import { chooseSolver } from './methods/choose.js';
import { RULES, type Under } from './methods/operators.js';
import type { StudyOptions } from './options.js';
import { progressSchema } from './options.js';
import {
  adviceSchema,
  checkSchema,
  evaluationSchema,
  outlookSchema,
  ruleCurvesSchema,
  runSchema,
  sweepSchema,
  trialSchema,
  yieldSchema,
} from './results.js';
import { planRisk, risk, riskSchema, riskSettings } from './risk/risk.js';
import { compare, compareSettings, gridToCompare } from './studies/compare.js';
import { evaluate, evaluateSettings, planEvaluation } from './studies/evaluate.js';
import { outlook, outlookSettings, planOutlook } from './studies/outlook.js';
import { planRules, ruleCurves, rulesSettings } from './studies/rules.js';
import { optimize, planReplay, planRun, run, simulate } from './studies/run.js';
import { type SweepStudy, sweep } from './studies/sweep.js';
import { combinations, probeOf, refuseWrongKeys, sweepSettings } from './studies/variations.js';
import { questionOf, yieldSettings } from './yield/question.js';
import { safeYield } from './yield/yield.js';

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

const requestFor = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), system: anySystemSchema, ...shape });

const REQUESTS = [
  ...requestsOf(anySystemSchema, under),
  requestFor('outlook', { ...under, ...outlookSettings.shape }),
  requestFor('rules', rulesSettings.shape),
  requestFor('yield', yieldSettings.shape),
  requestFor('risk', { ...under, ...riskSettings.shape }),
] as const;

/** A study as plain data, to be queued or sent. Its system names no files. */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  REQUESTS,
  `Give an object whose kind is one of ${REQUESTS.map(({ shape }) => shape.kind.value).join(', ')}.`,
);

/** Any study as plain data. */
export type AnyStudyRequest = z.input<typeof studyRequestSchema>;

/** The result of any study, by either method. */
export type AnyStudy = Awaited<ReturnType<(typeof STUDIES)[Kind]['perform']>> | SweepStudy<AnyPolicy>;

type Kind = Exclude<AnyStudyRequest['kind'], 'sweep'>;

type RequestOf<Kind> = Extract<AnyStudyRequest, { kind: Kind }>;

function operatorOf(system: System, { policy, rule, rules }: Pick<RequestOf<'simulate'>, keyof typeof under>): Under {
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

/** `plan` throws what would stop the study, without doing its work. */
interface Study<Request> {
  plan(system: System, request: Request, options: StudyOptions): unknown;
  perform(system: System, request: Request, options: StudyOptions): Promise<object>;
}

/** For a study that takes its settings among its options. */
const withSettings = <Options, Result>(
  plan: (system: System, options: Options) => unknown,
  study: (system: System, options: Options) => Promise<Result>,
) => ({
  plan: (system: System, request: object, options: StudyOptions) => plan(system, { ...request, ...options } as Options),
  perform: (system: System, request: object, options: StudyOptions) =>
    study(system, { ...request, ...options } as Options),
});

/** For one that replays under the operator that its request names. */
const withOperator = <Query, Result>(
  plan: (system: System, operator: Under, query: Query, options: StudyOptions) => unknown,
  study: (system: System, operator: Under, query: Query, options: StudyOptions) => Promise<Result>,
) => ({
  plan: (system: System, request: Query & Parameters<typeof operatorOf>[1], options: StudyOptions) =>
    plan(system, operatorOf(system, request), request, options),
  perform: (system: System, request: Query & Parameters<typeof operatorOf>[1], options: StudyOptions) =>
    study(system, operatorOf(system, request), request, options),
});

const STUDIES = {
  run: withSettings(planRun, run),
  optimize: withSettings(chooseSolver, optimize),
  compare: withSettings(gridToCompare, compare),
  evaluate: withSettings(planEvaluation, evaluate),
  rules: withSettings(planRules, ruleCurves),
  yield: { plan: questionOf, perform: safeYield },
  simulate: withOperator(
    (system, operator, _: unknown, options) => planReplay(system, operator, options),
    (system, operator, _, options) => simulate(system, operator, options),
  ),
  outlook: withOperator(planOutlook, outlook),
  risk: withOperator(planRisk, risk),
} satisfies { [K in Kind]: Study<RequestOf<K>> };

/** The shape of each study's result, which the command prints with `--json`, and of its progress. */
export const resultSchemas = {
  check: checkSchema,
  run: runSchema,
  optimize: anyOptimizationSchema,
  simulate: simulationSchema,
  compare: z.object({ trials: z.array(trialSchema) }),
  evaluate: evaluationSchema,
  sweep: sweepSchema,
  outlook: outlookSchema,
  rules: ruleCurvesSchema,
  yield: yieldSchema,
  risk: riskSchema,
  release: adviceSchema,
  progress: progressSchema,
};

const studyOf = (kind: Kind): Study<AnyStudyRequest> => STUDIES[kind] as Study<AnyStudyRequest>;

/**
 * Finds what would stop a request, without doing its work. Within a sweep, only a run's size stops the whole.
 * @throws InputError, or TooLargeError if a problem is over the limits
 */
export function checkRequest(request: AnyStudyRequest, options: StudyOptions = {}): void {
  const system = parseSystem(request.system);
  checkRules(system, request);
  if (request.kind === 'sweep') checkSweep(request, options);
  else studyOf(request.kind).plan(system, request, options);
}

/** Does the study that a request describes. */
export async function perform(request: AnyStudyRequest, options: StudyOptions = {}): Promise<AnyStudy> {
  if (request.kind === 'sweep') return sweep(request.system, request.vary, options);
  return (await studyOf(request.kind).perform(parseSystem(request.system), request, options)) as AnyStudy;
}
