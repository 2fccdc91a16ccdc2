// A month's decision, given the worth of its end.
//
// Turbined water earns a constant yield, and storage earns A × (yield(start) + yield(end)) / 2, where A is the water
// that passes through the dam. A lake's true energy is A × yield less the change in its potential energy, and those
// changes cancel over the years. The true yield for turbined water as well would count the head twice.

import { LinearProgram, type LoadedProgram, type LoadProgram, type Solution } from '@tailrace/lp';
import type { Bookmark } from '@tailrace/lp/internal';
import type { MonthPart } from '@tailrace/model';
import { type BasinState, BasinStep, earningIn, reachesOf } from '@tailrace/model/internal/river';
import { slopeOver } from '../numerics/concave.js';
import { Balances } from './balances.js';
import { addMonth, type Decided, decisionIn, type MonthColumns } from './month-program.js';
import { dearWater, headWeight, type Network, yieldSlope } from './network.js';
import { ReachRows } from './reach-rows.js';
import { solveWithRealLimits } from './real-limits.js';
import { ReleaseLimits } from './release-limits.js';
import { Steadiness } from './steadiness.js';
import { TrueYields } from './true-yields.js';
import type { Worth } from './worth.js';

/** The part of a policy that one month and inflow class needs. The lists are by reservoir. */
export interface MonthPolicy {
  worth: Worth;
  yields: number[];
  /** A, apart from the dam's own inflow. */
  through: number[];
  layers: number[];
  /** Evaporation follows each lake's area, and not the straight line from empty to full. */
  followsArea?: boolean;
  /** A day's release costs a little for departing from that of the day before. */
  isSteady?: boolean;
}

/** By reservoir: what one more hm³ is worth. */
export interface FlowValues {
  /** In the lake at the start, apart from what that does to its head, its area and its outlets. */
  ofWater: Float64Array;
  /** Of what its outlets can pass. */
  ofOutlets: Float64Array;
}

const MOST_FIRM_ROUNDS = 4;
const MOST_REPAYMENTS = 4;
const MOST_AREA_ROUNDS = 6;
const MOST_OUTLET_ROUNDS = 4;
const FIRM_MARGIN = 1e-5;

/**
 * The share of one more hm³ that outlasts a lake's debt. The water below its minimum can carry a small debt until it is
 * repaid. Once that is gone too, the loss takes whatever comes, and no value can pile up from month to month.
 */
const outlasting = (debt: number, dead: number): number => (debt > 0 ? Math.max(0, 1 - debt / dead) : 1);

export class MonthSolver {
  readonly #network: Network;
  readonly #part: MonthPart;
  /** Of the policy, whose worth would keep all the pieces of its curves alive. */
  readonly #through: number[];
  readonly #followsHead?: boolean;
  readonly #month: MonthColumns;
  readonly #loaded: LoadedProgram;
  /** By column, as the solver has them. */
  readonly #gains: Float64Array;
  /** The layers whose gain depends on A. */
  readonly #layers: { r: number; column: number; fixed: number; slope: number }[];
  readonly #layerColumns: number[];
  readonly #layerGains: Float64Array;
  readonly #balances: Balances;
  readonly #yields: TrueYields;
  readonly #limits: ReleaseLimits;
  readonly #reaches: ReachRows;
  readonly #steadiness?: Steadiness;
  readonly #dearest: number;
  readonly #poolColumns: number[];
  /** By reservoir: what takes the place of A, in a day's program. */
  #passing?: readonly number[];
  /** By reservoir: about what its water is worth on that day. */
  #worths: readonly number[] = [];
  #step?: BasinStep;

  constructor(load: LoadProgram, network: Network, part: MonthPart, policy: MonthPolicy) {
    const { lakes, flows } = network;
    const { worth } = policy;
    const keeping = lakes.map(
      (lake, r) =>
        worth.steepest[r] +
        2 * earningIn(network, part.month) * Math.max(0, flows[lake.dam]) * yieldSlope(lake, lake.min),
    );
    const dear = dearWater(network, keeping);
    const program = new LinearProgram();
    this.#month = addMonth(program, network, { ...policy, ...worth.terms, part, dear });
    this.#poolColumns = worth.addTo(program, this.#month.lakes);
    this.#layers = this.#month.lakes.flatMap(({ layers }, r) =>
      layers.flatMap((layer) => {
        const sag = worth.sag?.(r, (layer.from + layer.to) / 2 - lakes[r].min) ?? 0;
        const slope = slopeOver(lakes[r].yieldAt, layer);
        return slope !== 0 || sag > 0
          ? { r, column: layer.column, fixed: program.gains[layer.column] - sag, slope }
          : [];
      }),
    );
    this.#layerColumns = this.#layers.map(({ column }) => column);
    this.#layerGains = new Float64Array(this.#layers.length);
    this.#reaches = new ReachRows(program, network, part.day === undefined ? [] : reachesOf(network), this.#month);
    this.#steadiness = policy.isSteady ? new Steadiness(program, network, this.#month.lakes) : undefined;
    this.#dearest = Math.max(...dear) + Math.max(...network.harms);
    this.#network = network;
    this.#part = part;
    this.#through = policy.through;
    this.#followsHead = worth.terms.followsHead;
    this.#gains = new Float64Array(program.gains);
    this.#loaded = load(program, network.units);
    this.#balances = new Balances(this.#loaded, network, this.#month, policy.followsArea);
    this.#limits = new ReleaseLimits(this.#loaded, network, this.#month, part);
    this.#yields = new TrueYields(this.#loaded, network, this.#month, policy.yields);
  }

  flowValues(storages: readonly number[], inflows: readonly number[], bookmark?: Bookmark): FlowValues {
    const { lakes } = this.#month;
    const { units } = this.#network;
    this.#pose({ storages }, inflows);
    bookmark?.resume(this.#loaded);
    let solution = this.#solveFrom(storages);
    bookmark?.keep(this.#loaded);
    // Borrowed water has a price that is only meant to be high, and that would grow from month to month if it were learnt.
    // The first drop that could be kept tells the real one. A correction can make a lake borrow again.
    const worth = new Float64Array(lakes.length);
    for (let r = 0; r < lakes.length; r++)
      worth[r] = outlasting(solution.values[lakes[r].borrowed], this.#network.lakes[r].min);
    for (let round = 0, raised = storages; round < MOST_REPAYMENTS; round++) {
      const { values: now } = solution;
      if (!lakes.some(({ borrowed }) => now[borrowed] > 0)) break;
      const owed = lakes.map(({ borrowed }) => now[borrowed]);
      raised = raised.map((storage, r) => storage + (owed[r] > 0 ? owed[r] + 1e-4 * units.amount : 0));
      this.#balances.set(raised, inflows);
      solution = this.#solve();
    }
    const { duals } = solution;
    for (let r = 0; r < lakes.length; r++) worth[r] *= duals[this.#network.lakes[r].dam];

    this.#yields.credit(solution, storages, worth);
    return { ofWater: worth, ofOutlets: this.#limits.duals(solution, worth) };
  }

  /** By reservoir: what one more hm³ at the start is worth. `storages` is by reservoir and `inflows` by dam. */
  waterValues(storages: readonly number[], inflows: readonly number[]): number[] {
    const { ofWater, ofOutlets } = this.flowValues(storages, inflows);
    this.#balances.chargeForArea(storages, ofWater);
    this.#limits.credit(ofOutlets, ofWater);
    return Array.from(
      ofWater,
      (value, r) => value + this.#headWeight(r, inflows) * yieldSlope(this.#network.lakes[r], storages[r]),
    );
  }

  /** A rough decision takes the lakes' areas as they are at the start, so a lake may end a little off its aim. */
  decide(state: BasinState, inflows: readonly number[], isRough = false): Decided {
    const { storages } = state;
    const { firm } = this.#month;
    const solveWith = (arriving: readonly number[]): Solution => {
      this.#pose(state, arriving);
      const first = this.#solveFrom(storages);
      return isRough ? first : this.#followArea(storages, arriving, first);
    };
    const meetingArrivals = (first: Solution): Solution =>
      this.#reaches.meet(this.#loaded, state, inflows, first, solveWith);
    let solution = meetingArrivals(solveWith(inflows));
    if (firm.length === 0) return decisionIn(this.#month, solution);

    // The program's energy is a little off, as the head moves within the month. Aim higher until the real one is firm.
    this.#step ??= new BasinStep(this.#network, this.#part);
    const aims = firm.map(({ target }) => target);
    const aim = (k: number, at: number): void =>
      this.#loaded.setRow(firm[k].row, at / this.#network.units.gain, Infinity);
    for (let round = 1; round < MOST_FIRM_ROUNDS; round++) {
      const result = this.#step.operate(state, inflows, decisionIn(this.#month, solution));
      const misses = firm.map(({ shortfall, missed }) => (solution.values[shortfall] > 0 ? 0 : missed(result)));
      if (!misses.some(Boolean)) break;
      misses.forEach((miss, k) => {
        if (miss > 0) aims[k] += 1.1 * miss + FIRM_MARGIN * firm[k].target;
        aim(k, aims[k]);
      });
      this.#balances.set(storages, inflows);
      const again = this.#solve();
      solution = meetingArrivals(isRough ? again : this.#followArea(storages, inflows, again));
    }
    for (const [k, { target }] of firm.entries()) if (aims[k] !== target) aim(k, target);
    return decisionIn(this.#month, solution);
  }

  /** Gives a day's program that day's curves, by pool, and by reservoir the hm³ for which its head counts and its water's worth. */
  aimAt(curves: ArrayLike<number>[], passing: readonly number[], worths: readonly number[]): void {
    for (let p = 0; p < this.#poolColumns.length; p++) this.#loaded.setPieces(this.#poolColumns[p], curves[p]);
    this.#passing = passing;
    this.#worths = worths;
  }

  dispose(): void {
    this.#loaded.dispose();
  }

  #headWeight(r: number, inflows: readonly number[]): number {
    const passing = this.#passing?.[r] ?? inflows[this.#network.lakes[r].dam] + this.#through[r];
    return headWeight(this.#network, this.#part.month, passing);
  }

  /** Solves again with the areas at which the lakes end, so that they really end there: on a guide curve, or just full. */
  #followArea(storages: readonly number[], inflows: readonly number[], first: Solution): Solution {
    let solution = first;
    for (let round = 0; round < MOST_AREA_ROUNDS && this.#balances.takeAreasAtEnd(solution.values); round++) {
      this.#balances.set(storages, inflows);
      solution = this.#solve();
    }
    return solution;
  }

  #pose(state: BasinState, inflows: readonly number[]): void {
    const { storages } = state;
    this.#balances.takeAreasAt(storages);
    this.#balances.set(storages, inflows);
    for (let k = 0; k < this.#layers.length; k++) {
      const { r, column, fixed, slope } = this.#layers[k];
      this.#gains[column] = this.#layerGains[k] = fixed + this.#headWeight(r, inflows) * slope;
    }
    this.#loaded.setGains(this.#layerColumns, this.#layerGains);
    const { lakes } = this.#month;
    for (let r = 0; r < lakes.length; r++) lakes[r].layered?.pose(this.#loaded, this.#headWeight(r, inflows));
    this.#limits.pose(state, inflows);
    this.#steadiness?.pose(this.#loaded, state, this.#worths);
  }

  /** Where a limit on energy binds, it is solved again with the heads at which the first try ends. */
  #solveFrom(storages: readonly number[]): Solution {
    this.#yields.set(storages, storages);
    let first = this.#solve();
    for (let round = 0; round < MOST_OUTLET_ROUNDS && this.#limits.follow(first); round++) first = this.#solve();
    if (!this.#followsHead || !this.#yields.matterIn(first)) return first;
    const ends = this.#network.lakes.map(({ min }, r) => min + first.values[this.#month.lakes[r].storage]);
    return this.#yields.set(storages, ends) ? this.#solve() : first;
  }

  #solve(): Solution {
    return solveWithRealLimits(this.#loaded, this.#network, this.#month.lakes, this.#gains, this.#dearest);
  }
}
