export { describeSddp } from './describe.js';
export { type HindsightOptions, hindsightRule } from './hindsight/hindsight.js';
export { type OptimizeOptions, optimize } from './optimize.js';
export { decideMonth, type MonthDecision, type SddpRule, sddpRule } from './rule.js';
