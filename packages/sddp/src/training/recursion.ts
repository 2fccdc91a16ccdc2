// One month of the recursion, backwards: sample its duals, fit a curve to them for each pool, and take the mean of
// that curve over the years that may come. Decisions need only slopes, so no level of the worth is ever kept.
import { storedWorth, sum } from '@tailrace/model/internal';
import type { MonthSolver } from '../month/month-solver.js';
import { headWeight, yieldSlope } from '../month/network.js';
import { slopeOver, stretches } from '../numerics/concave.js';
import { addShifted, madeFalling } from '../numerics/isotonic.js';
import { type Fit, fitterOf } from './fit.js';
import { addFloodRoom } from './flood-room.js';
import type { Heads } from './heads.js';
import type { Problem } from './problem.js';
import type { Sample } from './samples.js';

/** By pool and cell: what one more hm³ in the pool is worth. */
export type Curves = number[][];

export class Recursion {
  readonly #fitter: ReturnType<typeof fitterOf>;
  /** By month and class. */
  readonly #fits: Fit[][];
  /** By pool and cell: its hm³ in the middle of the cell, and how fast the yield and the bulge of its own lake rise there. */
  readonly #middles: number[][];
  readonly #yieldSlopes: number[][];
  readonly #bulgeSlopes: number[][];
  readonly #widths: number[];
  /** By reservoir: the pools that it is in. */
  readonly #poolsOf: number[][];

  constructor(readonly problem: Problem) {
    const { network, seasons, pools, effort } = problem;
    const middles = effort.cells.slice(1).map((edge, k) => (edge + effort.cells[k]) / 2);
    const cells = stretches(0, 1, effort.cells);
    this.#widths = cells.map(({ from, to }) => to - from);
    this.#bulgeSlopes = pools.map(({ lake = -1, size }) => {
      const { bulgeAt, min } = network.lakes[lake] ?? {};
      return bulgeAt ? cells.map((cell) => slopeOver((fill) => bulgeAt(min + fill * size), cell) / size) : [];
    });
    this.#fitter = fitterOf(problem);
    this.#poolsOf = network.lakes.map((_, r) => [...pools.keys()].filter((p) => pools[p].weights[r] !== 0));
    this.#fits = seasons.map(() => []);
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
      this.#middles[p].map(() => 0.9 * storedWorth(network) * (network.lakes[lake]?.yieldToMouth ?? 0)),
    );
  }

  fit(month: number, inflowClass: number, solver: MonthSolver, samples: Sample[]): void {
    this.#fits[month][inflowClass] = this.#fitter(solver, samples, this.#fits[month][inflowClass]);
  }

  /** The curves at the start of a month that follows one of class `before`. All its classes must have been fitted. */
  expect(month: number, before: number, { through }: Heads): Curves {
    const { network, months, seasons, pools } = this.problem;
    const outcomes = seasons[month].outcomes[before];
    const headWeightOf = (r: number): number =>
      sum(
        outcomes.map(({ year, inflowClass, probability }) => {
          const passing = months[year].inflows[network.lakes[r].dam] + through[month][inflowClass][r];
          return probability * headWeight(network, month, passing);
        }),
      );
    const curves = pools.map(({ lake, inflows }, p) => {
      const curve = new Float64Array(this.#middles[p].length);
      for (const { year, inflowClass, probability } of outcomes) {
        const { atHand, outlets } = this.#fits[month][inflowClass];
        addShifted(atHand[p], this.#middles[p], inflows[year], probability, curve);
        const ofOutlets = lake === undefined ? undefined : outlets[lake];
        if (ofOutlets) addShifted(ofOutlets, this.#middles[p], 0, probability, curve);
      }
      return [...curve];
    });
    for (const room of this.problem.floodRooms)
      addFloodRoom(room, month, outcomes, pools[room.pool].size, this.problem.effort.cells, curves[room.pool]);
    // What goes by a lake's level is known exactly, so it is kept out of the fit.
    return pools.map(({ lake }, p) => {
      if (lake === undefined) return madeFalling(curves[p], this.#widths);
      const [weight, depth] = [headWeightOf(lake), network.lakes[lake].reservoir.evaporation[month] / 1000];
      const worth = (k: number): number => {
        let total = 0;
        for (const q of this.#poolsOf[lake]) total += pools[q].weights[lake] * curves[q][k];
        return total;
      };
      const whole = curves[p].map((value, k) => {
        const lost = depth * this.#bulgeSlopes[p][k];
        return value + weight * this.#yieldSlopes[p][k] - (lost === 0 ? 0 : lost * worth(k));
      });
      return madeFalling(whole, this.#widths);
    });
  }
}
