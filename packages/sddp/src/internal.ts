// What the studies need beyond the public entry. It is no promise to anyone else.
export { describeHindsight } from './hindsight/hindsight.js';
export { describeRule } from './rule.js';
