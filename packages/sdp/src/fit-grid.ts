import { type MonthRange, reservoirsOf, type System } from '@tailrace/model';
import { stateCount } from '@tailrace/model/internal/policy';
import { throwIfAny } from '@tailrace/model/internal/problems';
import { unitSize } from '@tailrace/model/internal/quantities';
import { countText, excessText, TooLargeError, unknownToGrid } from '@tailrace/model/internal/solving';
import { type Cost, costOf, excess, type SolverOptions } from './cost.js';
import { buildProblem, type GridProblem } from './problem.js';

export interface SizedProblem {
  problem: GridProblem;
  cost: Cost;
}

/** The gridded problem for a step in hm³, with its cost. */
export type Sizer = (step: number) => SizedProblem;

const ROUND_NUMBERS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const AUTOMATIC = { work: 1e9, memory: 600, nodes: 500 };

const volumeSize = (system: System): number => unitSize('volume', system.volumeUnit) ?? 1;

/** The smallest round step from `least` up, in the system's own unit, whose problem passes. */
function finestStep(system: System, least: number, passes: (step: number) => boolean): number | undefined {
  const size = volumeSize(system);
  const roundStep = (rung: number): number =>
    Number(`${ROUND_NUMBERS[((rung % 10) + 10) % 10]}e${Math.floor(rung / 10)}`);
  // A step of a hundred times the widest range leaves two nodes, and in practice one choice.
  let high = Math.ceil(10 * Math.log10((100 * Math.max(least, ...ranges(system))) / size));
  let low = Math.ceil(10 * Math.log10(least / size)) - 1;
  if (!passes(roundStep(high) * size)) return undefined;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(roundStep(middle) * size)) high = middle;
    else low = middle;
  }
  return roundStep(high);
}

function ranges(system: System): number[] {
  return reservoirsOf(system).map(({ storage }) => storage.max - storage.min);
}

/** The finest round step, in hm³, that solves in a few seconds. It is the same on every machine. */
function automaticStep(system: System, { limits }: SolverOptions): number {
  const widest = Math.max(...ranges(system));
  const budget = {
    work: Math.min(AUTOMATIC.work, limits?.work ?? Infinity),
    memory: Math.min(AUTOMATIC.memory, limits?.memory ?? Infinity),
  };
  const isQuick = (step: number): boolean => !excess(costOf(buildProblem(system, step), { threads: 2 }), budget);
  const step = finestStep(system, widest / AUTOMATIC.nodes, isQuick);
  return step === undefined ? widest : Math.min(step * volumeSize(system), widest);
}

/** Sizes a problem, and refuses it if it is over the limits. */
export function withinLimits(system: System, step: number, sizer: Sizer, { limits }: SolverOptions): SizedProblem {
  const sized = sizer(step);
  const over = excess(sized.cost, limits);
  if (!over) return sized;

  const needs =
    over === 'addresses'
      ? `${countText(sized.cost.memory)} MB of memory, and the solver's tables cannot exceed 4,000 MB`
      : excessText(over, sized.cost, limits);
  const fitting = finestStep(system, step, (candidate) => !excess(sizer(candidate).cost, limits));
  const raise = over === 'addresses' ? '' : ` To allow more, raise the limit on ${over}.`;
  throw new TooLargeError({
    path: 'optimization.grid.step',
    message: `${countText(stateCount(sized.problem.lakes))} states need ${needs}`,
    cure:
      fitting === undefined
        ? 'No step fits: set optimization.method to sddp, which needs no grid.'
        : `A step of ${fitting} ${system.volumeUnit} would fit, and optimization.method: sddp needs no grid.${raise}`,
  });
}

/** The system's problem on its own step, or on an automatic one. */
export function fitGrid(system: System, options: SolverOptions, without?: MonthRange): SizedProblem {
  throwIfAny(unknownToGrid(system));
  const sizer: Sizer = (step) => {
    const problem = buildProblem(system, step, without);
    return { problem, cost: costOf(problem, options) };
  };
  return withinLimits(system, system.optimization.grid.step ?? automaticStep(system, options), sizer, options);
}
