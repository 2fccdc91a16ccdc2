// Limits, progress and threads. For the other Tailrace packages, and no promise to anyone else.
export { errorOf, type Failure, failureOf, host, provideWorkers, type Thread } from '../host/index.js';
export { atMostEvery, type Breathe, breather } from '../solving/breather.js';
export {
  type GridDescription,
  gridDescriptionSchema,
  type ReleaseChoices,
  type SddpDescription,
  sddpDescriptionSchema,
} from '../solving/descriptions.js';
export { unknownToGrid } from '../solving/grid-scope.js';
export {
  countText,
  DEFAULT_LIMITS,
  excessText,
  type Limits,
  MOST_THREADS,
  overLimit,
  TooLargeError,
} from '../solving/limits.js';
