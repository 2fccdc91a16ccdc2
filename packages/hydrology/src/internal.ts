// What the other Tailrace packages need beyond the public entry. It is no promise to anyone else.
export { drawableYears, LEAST_YEARS_TO_DRAW, RUN_YEARS } from './drawn/annual.js';
export { remakerOf } from './wetness/outcomes.js';
export {
  likelyInflow,
  NODES,
  nearestNode,
  nodeEdges,
  nodesAbout,
  wetnessAt,
  wetnessThrough,
} from './wetness/wetness.js';
