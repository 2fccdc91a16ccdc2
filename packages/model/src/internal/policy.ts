// Policies and their files. For the other Tailrace packages, and no promise to anyone else.
export {
  type Axis,
  interpolateStates,
  nodeCount,
  planChoices,
  type Scheme,
  stateCount,
  storagesAt,
} from '../policy/grid.js';
export { axesOf, observedStage } from '../policy/grid-lookup.js';
export { coarseReservoirs, LOOSE_GAP, optimizationSchema } from '../policy/grid-policy.js';
export { anyOptimizationSchema, anyPolicySchema, checkFit, damsOf, worthByFill } from '../policy/policy.js';
export { type SddpOptimization, SETTLED } from '../policy/sddp-policy.js';
