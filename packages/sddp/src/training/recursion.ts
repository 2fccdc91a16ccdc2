// One month of the recursion, backwards: sample its duals, fit a curve to them for each pool, and take the mean of
// that curve over the years that may come. Decisions need only slopes, so no level of the worth is ever kept.
import { clamp, mean, sum } from '@tailrace/model/internal';
import type { MonthSolver } from '../month/month-solver.js';
import { headWeight, yieldSlope } from '../month/network.js';
import { addShifted, fitFalling, type Polyline } from '../numerics/isotonic.js';
import type { Heads } from './heads.js';
import { nextLakes } from './pools.js';
import type { Problem } from './problem.js';
import type { Sample } from './samples.js';

/** By pool and cell: what one more hm³ in the pool is worth. */
export type Curves = number[][];

const FIT_ROUNDS = 10;

function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

export class Recursion {
  readonly #next: number[];
  /** The own pools of the lakes with outlets. Each gets a second fit, against its storage alone, which sets their limit. */
  readonly #levelBound: number[];
  /** By pool and month of the record: the hm³ that reach it. */
  readonly #inflows: number[][];
  /** By pool and cell: its hm³ in the middle of the cell, and how fast the yield of its own lake rises there. */
  readonly #middles: number[][];
  readonly #yieldSlopes: number[][];

  constructor(readonly problem: Problem) {
    const { network, record, pools, effort } = problem;
    const middles = effort.cells.slice(1).map((edge, k) => (edge + effort.cells[k]) / 2);
    this.#next = nextLakes(network);
    this.#levelBound = [...pools.keys()].filter((p) => network.lakes[pools[p].lake ?? -1]?.reservoir.release.outlets);
    this.#inflows = pools.map(({ inflowOf }) => record.map(({ inflows, part }) => inflowOf(inflows, part)));
    this.#middles = pools.map(({ size }) => middles.map((fill) => fill * size));
    this.#yieldSlopes = pools.map(({ lake = -1 }, p) =>
      lake < 0
        ? []
        : this.#middles[p].map((stored) => yieldSlope(network.lakes[lake], network.lakes[lake].min + stored)),
    );
  }

  /** Something to start from: stored water is worth a little less than the energy that it would make. */
  firstCurves(): Curves {
    const { network, pools } = this.problem;
    return pools.map(({ lake = -1 }, p) =>
      this.#middles[p].map(() => 0.9 * mean(network.price) * (network.lakes[lake]?.yieldToMouth ?? 0)),
    );
  }

  /** By pool: its water value against its water at hand, which is its storage plus the inflows that reach it. */
  fit(solver: MonthSolver, samples: Sample[]): Polyline[] {
    const { network, record, pools } = this.problem;
    // Nudges only break ties. Left in, they would make it worth keeping water for a demand that wants it now.
    const unnudged = (value: number): number => value - clamp(value, -2 * network.nudge, 2 * network.nudge);
    const values = samples.map(({ storages, year }) => solver.flowValues(storages, record[year].inflows).map(unnudged));
    const differences = this.#next.map((next, r) => values.map((value) => value[r] - (next < 0 ? 0 : value[next])));
    const minimums = network.lakes.map(({ min }) => min);
    const regressors = pools.map(({ weights, enters }, p) => {
      const dead = dot(weights, minimums);
      return {
        enters,
        at: samples.map(({ storages, year }) => dot(weights, storages) - dead + this.#inflows[p][year]),
      };
    });
    const weights = samples.map(({ weight }) => weight);
    for (const p of this.#levelBound) {
      const { lake = 0, enters } = pools[p];
      regressors.push({ enters, at: samples.map(({ storages }) => storages[lake] - minimums[lake]) });
    }
    return fitFalling(regressors, differences, weights, FIT_ROUNDS);
  }

  /** The curves at the start of a month that follows one of class `before`, from its fits by class. */
  expect(month: number, before: number, fits: Polyline[][], { through }: Heads): Curves {
    const { network, record, seasons, pools } = this.problem;
    const outcomes = seasons[month].outcomes[before];
    const headWeightOf = (r: number): number =>
      sum(
        outcomes.map(({ year, inflowClass, probability }) => {
          const passing = record[year].inflows[network.lakes[r].dam] + through[month][inflowClass][r];
          return probability * headWeight(network, month, passing);
        }),
      );
    return pools.map(({ lake }, p) => {
      const weight = lake === undefined ? 0 : headWeightOf(lake);
      const curve = this.#middles[p].map((_, k) => (weight > 0 ? weight * this.#yieldSlopes[p][k] : 0));
      const second = this.#levelBound.indexOf(p);
      for (const { year, inflowClass, probability } of outcomes) {
        addShifted(fits[inflowClass][p], this.#middles[p], this.#inflows[p][year], probability, curve);
        if (second >= 0) addShifted(fits[inflowClass][pools.length + second], this.#middles[p], 0, probability, curve);
      }
      return curve;
    });
  }
}
