// Values to start from, found on a grid of twice the step. The bounds hold for any starting values, so the proof is as good.
import type { MonthRange, System } from '@tailrace/model';
import { stateCount } from '@tailrace/model/internal/policy';
import type { Engine } from './engine.js';
import { buildProblem, type GridProblem } from './problem.js';

/** They take the values nearer to those of the coarse grid's optimum than that is to the fine one's. */
const YEARS = 3;
/** With fewer reservoirs the coarse grid is not cheap enough, and with less work there is nothing to save. */
const LEAST = { lakes: 3, work: 3e8 };

export const paysToStartCoarse = ({ lakes }: GridProblem, work: number): boolean =>
  lakes.length >= LEAST.lakes && work >= LEAST.work;

/** Puts a node between each two along one axis. `tail` is the number of states of the axes after it. */
function refined(values: Float64Array, coarse: number, fine: number, tail: number): Float64Array {
  const heads = values.length / (coarse * tail);
  const result = new Float64Array(heads * fine * tail);
  for (let head = 0, at = 0; head < heads; head++) {
    for (let node = 0; node < fine; node++) {
      const low = Math.max(0, Math.min(node >> 1, coarse - 2));
      const [from, stride, weight] = [(head * coarse + low) * tail, coarse > 1 ? tail : 0, node / 2 - low];
      for (let k = from; k < from + tail; k++) result[at++] = values[k] + weight * (values[k + stride] - values[k]);
    }
  }
  return result;
}

/** By class and state of the `fine` problem, at the start of its first stage. Its `engine` must not have begun. */
export async function coarseStart(
  system: System,
  fine: GridProblem,
  engine: Engine,
  without?: MonthRange,
): Promise<Float64Array | undefined> {
  const coarse = buildProblem(system, 2 * fine.step, without);
  const backup = engine.lend?.(coarse);
  if (!backup) return undefined;
  let values: Float64Array = new Float64Array(coarse.classes * stateCount(coarse.lakes));
  for (let k = YEARS * coarse.stages.length - 1; k >= 0; k--)
    await backup(k % coarse.stages.length, values, { values });
  for (const [r, { nodes }] of fine.lakes.entries())
    values = refined(values, coarse.lakes[r].nodes, nodes, stateCount(coarse.lakes.slice(r + 1)));
  return values;
}
