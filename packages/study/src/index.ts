export { DEFAULT_LIMITS, type Limits, TooLargeError } from '@tailrace/sdp';
export type { DamMetrics, ReservoirMetrics, Simulation } from '@tailrace/sim';
export { type Check, check } from './check.js';
export { type CompareOptions, type CompareStudy, compare, type Trial } from './compare.js';
export { type EvaluateOptions, type EvaluateStudy, type Evaluation, evaluate, type Yardstick } from './evaluate.js';
export type { Progress, StudyOptions } from './options.js';
export { type ReleaseAdvice, type ReleaseQuery, release, releaseQuerySchema } from './release.js';
export {
  checkRequest,
  perform,
  type Study,
  type StudyRequest,
  type SweepPart,
  splitSweep,
  studyRequestSchema,
} from './request.js';
export {
  type OptimizeStudy,
  optimize,
  type RunOptions,
  type RunStudy,
  type RunSummary,
  run,
  type SimulateStudy,
  simulate,
} from './run.js';
export { collectSweep, type SweepOptions, type SweepRun, type SweepStudy, sweep, type Variations } from './sweep.js';
export type { Spread, SyntheticResult } from './synthetic.js';
