// The studies. Requests, the API's description and the estimates of `check` are all made from this one table.
import { InputError, parseAnyPolicy, type System, type WrittenSystem } from '@tailrace/model';
import { anySystemSchema, rulesSchema } from '@tailrace/model/internal/document';
import { anyOptimizationSchema, anyPolicySchema, checkFit } from '@tailrace/model/internal/policy';
import { simulationSchema } from '@tailrace/sim';
import * as z from 'zod';
import {
  type AppraisalQuery,
  appraisalFootprint,
  appraisalSchema,
  appraisalSettings,
  appraise,
  planAppraisal,
} from './appraise/appraise.js';
import { flood, floodSchema } from './flood/flood.js';
import { floodFootprint, floodSettings, planFlood } from './flood/question.js';
import type { Footprint } from './memory.js';
import { chooseSolver } from './methods/choose.js';
import type { Solver } from './methods/method.js';
import { RULES, type Under } from './methods/operators.js';
import type { StudyOptions } from './options.js';
import { evaluationSchema, ruleCurvesSchema, runSchema, sweepSchema, trialSchema, yieldSchema } from './results.js';
import { planRisk, risk, riskFootprint, riskSchema, riskSettings } from './risk/risk.js';
import { outlookSchema } from './state/results.js';
import { compare, compareSettings, gridToCompare } from './studies/compare.js';
import { evaluate, evaluateSettings, planEvaluation } from './studies/evaluate.js';
import { outlook, outlookSettings, planOutlook } from './studies/outlook.js';
import { planRules, ruleCurves, rulesFootprint, rulesSettings } from './studies/rules.js';
import { optimize, planReplay, planRun, run, simulate } from './studies/run.js';
import { sweepSettings } from './studies/variations.js';
import { questionOf, yieldSettings } from './yield/question.js';
import { safeYield } from './yield/yield.js';

export const requestFor = <Schema extends z.ZodType, Kind extends string, Shape extends z.ZodRawShape>(
  system: Schema,
  kind: Kind,
  shape: Shape,
) => z.strictObject({ kind: z.literal(kind), system, ...shape });

const UNDER = { policy: anyPolicySchema.optional(), rule: z.enum(RULES).optional(), rules: rulesSchema.optional() };
type UnderRequest = z.input<z.ZodObject<typeof UNDER>>;

function operatorOf(system: System, { policy, rule, rules }: UnderRequest): Under {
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

/** `plan` throws what would stop the study, without doing its work. */
export interface Work<Request, Result> {
  plan(system: System, request: Request, options: StudyOptions): unknown;
  perform(system: System, request: Request, options: StudyOptions): Promise<Result>;
}

/** For a study that takes its settings among its options. */
const withSettings = <Options, Result>(
  plan: (system: System, options: Options) => unknown,
  study: (system: System, options: Options) => Promise<Result>,
): Work<object, Result> => ({
  plan: (system, request, options) => plan(system, { ...request, ...options } as Options),
  perform: (system, request, options) => study(system, { ...request, ...options } as Options),
});

/** For one that replays under the operator that its request names. */
const withOperator = <Query, Result>(
  plan: (system: System, operator: Under, query: Query, options: StudyOptions) => unknown,
  study: (system: System, operator: Under, query: Query, options: StudyOptions) => Promise<Result>,
): Work<Query & UnderRequest, Result> => ({
  plan: (system, request, options) => plan(system, operatorOf(system, request), request, options),
  perform: (system, request, options) => study(system, operatorOf(system, request), request, options),
});

/** @param footprint what it has in memory as a rule, for `check`, unless `memoryByStudy` knows that */
const listed = <
  Kind extends string,
  Shape extends z.ZodRawShape,
  Result extends z.ZodType,
  Rest extends Partial<Work<z.input<z.ZodObject<Shape>>, unknown>>,
>(
  kind: Kind,
  settings: Shape,
  result: Result,
  work: Rest,
  footprint?: (system: System, solver: Solver) => Footprint,
) => ({ kind, request: requestFor(anySystemSchema, kind, settings), result, footprint, ...work });

const replaying = withOperator(
  (system, operator, _: unknown, options) => planReplay(system, operator, options),
  (system, operator, _, options) => simulate(system, operator, options),
);

/** A new one goes last, as the order is part of the type of `studyRequestSchema`. A sweep is made of runs. */
export const STUDIES = [
  listed('run', {}, runSchema, withSettings(planRun, run)),
  listed('optimize', {}, anyOptimizationSchema, withSettings(chooseSolver, optimize)),
  listed('simulate', UNDER, simulationSchema, replaying),
  listed(
    'compare',
    compareSettings.shape,
    z.object({ trials: z.array(trialSchema) }),
    withSettings(gridToCompare, compare),
  ),
  listed('evaluate', evaluateSettings.shape, evaluationSchema, withSettings(planEvaluation, evaluate)),
  listed('sweep', sweepSettings.shape, sweepSchema, {}),
  listed('outlook', { ...UNDER, ...outlookSettings.shape }, outlookSchema, withOperator(planOutlook, outlook)),
  listed('rules', rulesSettings.shape, ruleCurvesSchema, withSettings(planRules, ruleCurves), rulesFootprint),
  listed('yield', yieldSettings.shape, yieldSchema, { plan: questionOf, perform: safeYield }),
  listed('risk', { ...UNDER, ...riskSettings.shape }, riskSchema, withOperator(planRisk, risk), (system) =>
    riskFootprint(system),
  ),
  {
    ...listed('flood', {}, floodSchema, withOperator(planFlood, flood), () => floodFootprint()),
    request: requestFor(anySystemSchema.partial({ inflows: true }), 'flood', { ...UNDER, ...floodSettings.shape }),
  },
  listed(
    'appraise',
    appraisalSettings.shape,
    appraisalSchema,
    {
      plan: (_: System, request: AppraisalQuery & { system?: unknown }, options: StudyOptions) =>
        planAppraisal(request.system, request, options),
      perform: (_: System, request: AppraisalQuery & { system?: unknown }, options: StudyOptions) =>
        appraise(request.system as WrittenSystem, request, options),
    },
    appraisalFootprint,
  ),
] as const;
