export { type DamMetrics, type Episode, measure, type ReservoirMetrics, type Simulation } from './metrics.js';
export { replay } from './replay.js';
export { PLAIN_RULES, policyRule } from './rules.js';
