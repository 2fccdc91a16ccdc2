/** The storage nodes of one reservoir: `min + k × step` hm³, for k below `nodes`. */
export interface Axis {
  min: number;
  step: number;
  nodes: number;
}

/** The number of states: every combination of nodes. */
export function stateCount(axes: readonly Axis[]): number {
  return axes.reduce((count, axis) => count * axis.nodes, 1);
}

/** The storages of a state, in hm³. States are numbered with the last reservoir changing fastest. */
export function storagesAt(axes: readonly Axis[], state: number): number[] {
  const storages = new Array<number>(axes.length);
  for (let i = axes.length - 1, rest = state; i >= 0; rest = Math.floor(rest / axes[i--].nodes)) {
    storages[i] = axes[i].min + (rest % axes[i].nodes) * axes[i].step;
  }
  return storages;
}

/** Multilinear interpolation in a table over the states, constant beyond the outer nodes. */
export function interpolateStates(
  axes: readonly Axis[],
  table: ArrayLike<number>,
  storages: readonly number[],
): number {
  return blend(axes, table, storages, 0, 0);
}

function blend(
  axes: readonly Axis[],
  table: ArrayLike<number>,
  storages: readonly number[],
  i: number,
  state: number,
): number {
  if (i === axes.length) return table[state];
  const { min, step, nodes } = axes[i];
  const position = Math.min(Math.max((storages[i] - min) / step, 0), nodes - 1);
  const node = Math.floor(position);
  const low = blend(axes, table, storages, i + 1, state * nodes + node);
  if (position === node) return low;
  return low + (position - node) * (blend(axes, table, storages, i + 1, state * nodes + node + 1) - low);
}

export type Scheme = 'nodes' | 'classes';

// A quotient that should be whole must not gain a step from rounding.
const ceil = (quotient: number): number => Math.max(0, Math.ceil(quotient - 1e-9));

export function nodeCount({ min, max }: { min: number; max: number }, step: number, scheme: Scheme): number {
  return Math.max(1, ceil((max - min) / step) + (scheme === 'nodes' ? 1 : 0));
}

/** The plans between two limits: `firstPlan + k × step`, for k below `choices`. */
export function planChoices(
  least: number,
  most: number,
  step: number,
  scheme: Scheme,
): { firstPlan: number; choices: number } {
  if (scheme === 'nodes') return { firstPlan: least, choices: Math.max(0, Math.round((most - least) / step)) + 1 };
  const first = ceil(least / step);
  return { firstPlan: first * step, choices: Math.max(0, ceil(most / step) - first) + 1 };
}
