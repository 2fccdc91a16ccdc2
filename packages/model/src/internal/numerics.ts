// Arithmetic that knows nothing of rivers. For the other Tailrace packages, and no promise to anyone else.
export { interpolate } from '../numerics/interpolate.js';
export { seededRandom } from '../numerics/random.js';
export { clamp, correlation, doubles, mean, quantile, sum } from '../numerics/statistics.js';
