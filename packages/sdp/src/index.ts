export {
  DEFAULT_LIMITS,
  type GridDescription,
  type Limits,
  type ReleaseChoices,
  TooLargeError,
} from '@tailrace/model/internal/solving';
export type { SolverOptions } from './cost.js';
export type { Iteration, StoppingCriterion } from './criteria.js';
export { describeGrid } from './describe-grid.js';
export { type HindsightOptions, hindsightRule } from './hindsight.js';
export { type IterationProgress, type OptimizeOptions, optimize } from './optimize.js';
