// All the studies, by either method.

export { DEFAULT_LIMITS, type Limits, TooLargeError } from '@tailrace/sdp';
export type { DamMetrics, ReservoirMetrics, Simulation } from '@tailrace/sim';
export { type AppraisalQuery, type AppraisalStudy, appraise } from './appraise/appraise.js';
export { type Check, check } from './check.js';
export type { AnyCheck, AnyStudy, AnyStudyRequest } from './compat/any-names.js';
export { withDrawnYears } from './drawn.js';
export { type FloodStudy, flood } from './flood/flood.js';
export type { FloodQuery } from './flood/question.js';
export { release } from './methods/advice.js';
export type { Progress, RunOptions, StudyOptions } from './options.js';
export {
  checkRequest,
  perform,
  resultSchemas,
  type Study,
  type StudyRequest,
  splitSweep,
  studyRequestSchema,
} from './request.js';
export { type RiskQuery, type RiskStudy, risk } from './risk/risk.js';
export { type ReleaseAdvice, type ReleaseQuery, releaseQuerySchema } from './state/question.js';
export { type CompareOptions, type CompareStudy, compare, type Trial } from './studies/compare.js';
export type { EvaluateOptions, EvaluateStudy, Evaluation } from './studies/evaluate.js';
export { evaluate } from './studies/evaluate.js';
export { type Outlook, type OutlookQuery, type OutlookStudy, outlook } from './studies/outlook.js';
export { type RulesOptions, type RulesStudy, ruleCurves } from './studies/rules.js';
export type { OptimizeStudy, RunStudy, RunSummary, SimulateStudy } from './studies/run.js';
export { optimize, run, simulate } from './studies/run.js';
export { collectSweep, type SweepOptions, type SweepRun, type SweepStudy, sweep } from './studies/sweep.js';
export type { Spread, SyntheticResult } from './studies/synthetic.js';
export type { Variations } from './studies/variations.js';
export type { YieldQuery } from './yield/question.js';
export { safeYield, type YieldStudy } from './yield/yield.js';
