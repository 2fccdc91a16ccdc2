export { type FitOptions, fitRules } from './fitting/fit-rules.js';
export { measure } from './metrics.js';
export { replay } from './replay.js';
export { PLAIN_RULES, policyRule } from './rules.js';
export {
  type DamMetrics,
  type Episode,
  type ReservoirMetrics,
  type Simulation,
  simulationSchema,
} from './simulation.js';
export { zoneRule } from './zones/zone-rule.js';
