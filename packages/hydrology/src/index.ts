export { type DrawsDescription, describeDraws } from './drawn/describe.js';
export { type DrawOptions, drawInParts, drawRecord } from './drawn/draw.js';
export { type FloodQuantile, floodQuantiles } from './floods/frequency.js';
export { type YearlyFlood, yearlyFloods } from './floods/maxima.js';
export { resampleRecord } from './resample.js';
export { afterWetness } from './wetness/outcomes.js';
export { fitWetness, type WetnessModel, wetnessAfter, wetnessOf } from './wetness/wetness.js';
