// The entry of the first release, whose studies are kept to the grid. `any.ts` is the complete one.
export { DEFAULT_LIMITS, type Limits, TooLargeError } from '@tailrace/sdp';
export type { DamMetrics, ReservoirMetrics, Simulation } from '@tailrace/sim';
export {
  type Check,
  check,
  checkRequest,
  evaluate,
  optimize,
  perform,
  release,
  run,
  type Study,
  type StudyRequest,
  type SweepPart,
  simulate,
  splitSweep,
  studyRequestSchema,
  sweep,
} from './compat/grid-only.js';
export type { Progress, RunOptions, StudyOptions } from './options.js';
export { type ReleaseAdvice, type ReleaseQuery, releaseQuerySchema } from './state/question.js';
export { type CompareOptions, type CompareStudy, compare, type Trial } from './studies/compare.js';
export type { EvaluateOptions, EvaluateStudy, Evaluation, Yardstick } from './studies/evaluate.js';
export type { OptimizeStudy, RunStudy, RunSummary, SimulateStudy } from './studies/run.js';
export { collectSweep, type SweepOptions, type SweepRun, type SweepStudy } from './studies/sweep.js';
export type { Spread, SyntheticResult } from './studies/synthetic.js';
export type { Variations } from './studies/variations.js';
