// What the studies need beyond the public entry. It is no promise to anyone else.
export { ruleMemory } from './describe.js';
export { hindsightMemory } from './hindsight/hindsight.js';
export { caveatOf, optimizeToFollow, prepareSddp } from './optimize.js';
