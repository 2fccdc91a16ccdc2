export { decideMonth, type MonthDecision } from './decide-month.js';
export { describeSddp } from './describe.js';
export { type HindsightOptions, hindsightRule } from './hindsight/hindsight.js';
export { type OptimizeOptions, optimize } from './optimize.js';
export { type SddpRule, sddpRule } from './rule.js';
