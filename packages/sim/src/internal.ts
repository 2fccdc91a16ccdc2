// What the studies need beyond the public entry. It is no promise to anyone else.
export { asObserved, measureObserved, observedRule } from './observed.js';
export { timeInFull } from './supply.js';
