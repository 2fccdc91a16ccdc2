// One month of the recursion, backwards: sample its duals, fit a curve to them for each pool, and take the mean of
// that curve over the years that may come. Decisions need only slopes, so no level of the worth is ever kept.
import { storedWorth } from '@tailrace/model/internal/river';
import type { MonthSolver } from '../month/month-solver.js';
import { headWeight, yieldSlope } from '../month/network.js';
import type { Curves } from '../month/worth.js';
import { fitFalling } from '../numerics/backfitting.js';
import { slopeOver, stretches } from '../numerics/concave.js';
import { mix } from '../numerics/mixture.js';
import type { Outcome } from '../record/seasons.js';
import { type Fit, fitterOf } from './fit.js';
import { addFloodRoom } from './flood-room.js';
import type { Heads } from './heads.js';
import type { SddpProblem } from './problem.js';
import type { Sample } from './samples.js';

export class Recursion {
  readonly #fitter: ReturnType<typeof fitterOf>;
  /** By month and class. */
  readonly #fits: Fit[][];
  /** By pool and cell: its hm³ in the middle of the cell, and how fast the yield and the bulge of its own lake rise there. */
  readonly #middles: Float64Array[];
  readonly #yieldSlopes: Float64Array[];
  readonly #bulgeSlopes: Float64Array[];
  /** By cell: its share of a pool. */
  readonly #widths: number[];
  /** By reservoir: the pools that it is in. */
  readonly #poolsOf: number[][];

  constructor(readonly problem: SddpProblem) {
    const { network, seasons, pools, effort } = problem;
    const middles = effort.cells.slice(1).map((edge, k) => (edge + effort.cells[k]) / 2);
    const cells = stretches(0, 1, effort.cells);
    this.#widths = cells.map(({ from, to }) => to - from);
    this.#bulgeSlopes = pools.map(({ lake = -1, size }) => {
      const { bulge, min } = network.lakes[lake] ?? {};
      return new Float64Array(
        bulge ? cells.map((cell) => slopeOver((fill) => bulge.at(min + fill * size), cell) / size) : [],
      );
    });
    this.#fitter = fitterOf(problem);
    this.#poolsOf = network.lakes.map((_, r) => [...pools.keys()].filter((p) => pools[p].weights[r] !== 0));
    this.#fits = seasons.map(() => []);
    this.#middles = pools.map(({ size }) => Float64Array.from(middles, (fill) => fill * size));
    this.#yieldSlopes = pools.map(({ lake = -1 }, p) =>
      lake < 0
        ? new Float64Array()
        : this.#middles[p].map((stored) => yieldSlope(network.lakes[lake], network.lakes[lake].min + stored)),
    );
  }

  /** Something to start from: stored water is worth a little less than the energy that it would make. */
  firstCurves(): Curves {
    const { network, pools } = this.problem;
    const worth = 0.9 * storedWorth(network);
    return pools.map(({ lake = -1 }, p) =>
      new Float64Array(this.#middles[p].length).fill(worth * (network.lakes[lake]?.yieldToMouth ?? 0)),
    );
  }

  fit(month: number, inflowClass: number, solver: MonthSolver, samples: Sample[]): void {
    this.#fits[month][inflowClass] = this.#fitter(solver, samples, this.#fits[month][inflowClass]);
  }

  /** The curves at the start of a month that follows one of class `before`. All its classes must have been fitted. */
  expect(month: number, before: number, { through }: Heads): Curves {
    const { network, months, seasons, pools, effort, floodRooms } = this.problem;
    const outcomes = seasons[month].outcomes[before];
    const cells = effort.cells.length - 1;
    const all = new Float64Array(pools.length * cells);
    const curves = Array.from(pools, (_, p) => all.subarray(p * cells, (p + 1) * cells));
    this.#addMeans(this.#fits[month], outcomes, curves);
    for (const room of floodRooms)
      addFloodRoom(room, month, outcomes, pools[room.pool].size, effort.cells, curves[room.pool]);
    // What goes by a lake's level is known exactly, so it is kept out of the fit. Each lake has one pool of its own.
    for (const [p, { lake }] of pools.entries()) {
      if (lake === undefined) continue;
      let weight = 0;
      for (const { year, inflowClass, probability } of outcomes)
        weight +=
          probability *
          headWeight(network, month, months[year].inflows[network.lakes[lake].dam] + through[month][inflowClass][lake]);
      this.#addLevel(curves, p, lake, weight, network.lakes[lake].reservoir.evaporation[month] / 1000);
    }
    for (const [p, curve] of curves.entries()) this.#makeFalling(curve, this.#middles[p]);
    return curves;
  }

  #makeFalling(curve: Float64Array, middles: Float64Array): void {
    let k = 1;
    while (k < curve.length && curve[k] <= curve[k - 1]) k++;
    if (k === curve.length) return;
    const line = fitFalling(middles, { values: curve, weights: this.#widths });
    mix({ lines: [line], lineOf: [0], shifts: [0], shares: [1] }, middles, curve.fill(0));
  }

  /** `fits` is by class. */
  #addMeans(fits: Fit[], outcomes: Outcome[], curves: Curves): void {
    const lineOf = Int32Array.from(outcomes, ({ inflowClass }) => inflowClass);
    const shares = Float64Array.from(outcomes, ({ probability }) => probability);
    const shifts = new Float64Array(outcomes.length);
    for (const [p, { lake = -1, inflows }] of this.problem.pools.entries()) {
      for (let n = 0; n < outcomes.length; n++) shifts[n] = inflows[outcomes[n].year];
      mix({ lines: fits.map(({ atHand }) => atHand[p]), lineOf, shifts, shares }, this.#middles[p], curves[p]);
      // Outlets go by the storage alone.
      if (!fits[0].outlets[lake]) continue;
      const lines = fits.flatMap(({ outlets }) => outlets[lake] ?? []);
      mix({ lines, lineOf, shifts: shifts.fill(0), shares }, this.#middles[p], curves[p]);
    }
  }

  /** A higher lake has more head, by some `weight`, and loses more to a `depth` of evaporation. */
  #addLevel(curves: Curves, p: number, lake: number, weight: number, depth: number): void {
    const curve = curves[p];
    for (let k = 0; k < curve.length; k++) {
      const lost = depth * this.#bulgeSlopes[p][k];
      let worth = 0;
      if (lost !== 0) for (const q of this.#poolsOf[lake]) worth += this.problem.pools[q].weights[lake] * curves[q][k];
      curve[k] = curve[k] + weight * this.#yieldSlopes[p][k] - lost * worth;
    }
  }
}
