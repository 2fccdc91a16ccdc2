export { type DrawsDescription, describeDraws } from './drawn/describe.js';
export { type DrawOptions, drawInParts, drawRecord } from './drawn/draw.js';
export { resampleRecord } from './resample.js';
export { afterWetness } from './wetness/outcomes.js';
export { fitWetness, type WetnessModel, wetnessAfter, wetnessOf } from './wetness/wetness.js';
