// What a policy file holds for its readers, beside the curves that decide.
import type { SddpPolicy } from '@tailrace/model';
import { interpolate, sum } from '@tailrace/model/internal/numerics';
import { wholeMonth } from '@tailrace/model/internal/quantities';
import type { Dispatcher } from '../month/dispatcher.js';
import type { Curves } from '../month/worth.js';
import { evenly } from '../numerics/concave.js';
import type { SddpProblem } from './problem.js';
import type { Lesson } from './train.js';

export const FILLS = evenly(0, 1, 10);

/** Those that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Seven digits are more than is known, and shorten the file. Arithmetic is quicker than a text. */
export function shorten(value: number): number {
  if (value === 0) return 0;
  const power = POWERS_OF_TEN[6 - Math.floor(Math.log10(Math.abs(value)))];
  return power ? Math.round(value * power) / power : Number(value.toPrecision(7));
}

const shortened = (values: number[]): number[] => values.map(shorten);

/** The planes that touch the worth where all lakes are equally full. */
function tangents({ network: { lakes }, pools, effort: { cells } }: SddpProblem, curves: Curves): number[][] {
  const areas = curves.map((curve) => {
    const totals = [0];
    for (const [k, value] of curve.entries()) totals.push(totals[k] + value * (cells[k + 1] - cells[k]));
    return totals;
  });
  return FILLS.map((fill) => {
    const cell = cells.findIndex((_, k) => cells[k + 1] >= fill);
    const level = pools.map(({ size }, p) => size * (interpolate(cells, areas[p], fill) - curves[p][cell] * fill));
    const slopes = lakes.map((_, r) =>
      pools.reduce((total, { weights }, p) => total + weights[r] * curves[p][cell], 0),
    );
    return shortened([sum(level), ...slopes]);
  });
}

/** Each month and class. With an operator, also what it does at each fill under the class's mean inflows. */
export function tabulate(
  problem: SddpProblem,
  { future, heads }: Lesson,
  dispatcher?: Dispatcher,
): SddpPolicy['months'] {
  const { lakes, demands = [] } = problem.network;
  const points = FILLS.map((fill) => lakes.map(({ min, max }) => min + fill * (max - min)));
  return problem.seasons.map(({ classEdges, classes }, month) => ({
    classEdges,
    classes: classes.map(({ meanInflows }, c) => {
      const solver = dispatcher?.solverIn(wholeMonth(month), c);
      const rows = solver
        ? points.map((storages) => ({
            ...solver.decide({ storages }, meanInflows),
            values: solver.waterValues(storages, meanInflows),
          }))
        : [];
      return {
        meanInflows,
        through: heads.through[month][c],
        cuts: solver ? tangents(problem, future[month][c]) : [],
        bends: lakes.map(() => 0),
        releases: rows.map(({ plans }) => shortened(plans)),
        withdrawals: rows.map(({ allowed }) => shortened(allowed.slice(0, demands.length))),
        waterValues: rows.map(({ values }) => shortened(values)),
      };
    }),
  }));
}
