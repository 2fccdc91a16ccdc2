// The records of kernel/records.ts, field by field and in the same order: 64-bit floats first, then 32-bit words.

export interface Layout<Field extends string> {
  floats: readonly Field[];
  words: readonly Field[];
  bytes: number;
}

function layout<const Field extends string>(floats: Field[], words: Field[]): Layout<Field> {
  return { floats, words, bytes: 8 * floats.length + 4 * words.length };
}

// biome-ignore format: a line for each group of fields
export const LEVEL = layout(
  ['step', 'firstPlan', 'least', 'most', 'discount', 'spillPenalty', 'deficitPenalty', 'emptyYield', 'fullYield', 'planStride'],
  [
    'nodes', 'choices', 'cells', 'received', 'siblings', 'waiting', 'feeds', 'feedsNext', 'remaining', 'tail',
    'turbineOverflow', 'outcomes', 'phases', 'rowBytes', 'planOffset',
    'probabilities', 'futures', 'startYields', 'routes', 'benefits',
  ],
);
export const LINE = layout(['empty', 'full'], ['last', 'nodes', 'weights', 'worths', 'knots', 'lastKnot', 'topNode']);
export const KNOT = layout(['water', 'position', 'endYield', 'guideCost'], []);
export const SCRATCH = layout(
  [],
  ['cursors', 'upstream', 'sibling', 'slabs', 'below', 'gains', 'bins', 'inside', 'runs'],
);
export const TASK = layout([], ['operation', 'level', 'from', 'to', 'below', 'out']);
export const ROUTE_BYTES = 8;
export const CURSOR_BYTES = 32;

export const OPERATION = { tabulate: 0, descend: 1, choose: 2, fillLines: 3 };
