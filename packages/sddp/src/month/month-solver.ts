// A month's decision, given the worth of its end.
//
// Turbined water earns a constant yield, and storage earns A × (yield(start) + yield(end)) / 2, where A is the water
// that passes through the dam. A lake's true energy is A × yield less the change in its potential energy, and those
// changes cancel over the years. The true yield for turbined water as well would count the head twice.
import type { Decision, MonthPart } from '@tailrace/model';
import { BasinStep, yieldOf } from '@tailrace/model/internal';
import { LinearProgram } from '../lp/linear-program.js';
import type { LoadedProgram, LoadProgram, Solution } from '../lp/solver.js';
import { slopeOver } from '../numerics/concave.js';
import { addMonth, decisionIn, type MonthColumns, waterAtHand } from './month-program.js';
import { dearWater, headWeight, type Network, yieldSlope } from './network.js';
import { solveWithRealLimits } from './real-limits.js';
import type { Worth } from './worth.js';

/** The part of a policy that one month and inflow class needs. The lists are by reservoir. */
export interface MonthPolicy {
  worth: Worth;
  yields: number[];
  /** A, apart from the dam's own inflow. */
  through: number[];
  layers: number[];
}

const MOST_FIRM_ROUNDS = 4;
const FIRM_MARGIN = 1e-5;

export class MonthSolver {
  readonly #network: Network;
  readonly #part: MonthPart;
  readonly #policy: MonthPolicy;
  readonly #month: MonthColumns;
  readonly #loaded: LoadedProgram;
  /** By column, as the solver has them. */
  readonly #gains: number[];
  /** The layers whose gain depends on A. */
  readonly #layers: { r: number; column: number; fixed: number; slope: number }[];
  readonly #layerColumns: number[];
  readonly #dearest: number;
  #step?: BasinStep;

  constructor(load: LoadProgram, network: Network, part: MonthPart, policy: MonthPolicy) {
    const { lakes, flows, price } = network;
    const { worth } = policy;
    const keeping = lakes.map(
      (lake, r) =>
        worth.steepest[r] + 2 * price[part.month] * Math.max(0, flows[lake.dam]) * yieldSlope(lake, lake.min),
    );
    const dear = dearWater(network, keeping);
    const program = new LinearProgram();
    this.#month = addMonth(program, network, { ...policy, ...worth.terms, part, dear });
    worth.addTo(program, this.#month.lakes);
    this.#layers = this.#month.lakes.flatMap(({ layers }, r) =>
      layers.flatMap((layer) => {
        const sag = worth.sag(r, (layer.from + layer.to) / 2 - lakes[r].min);
        const slope = slopeOver(lakes[r].yieldAt, layer);
        return slope !== 0 || sag > 0
          ? { r, column: layer.column, fixed: program.gains[layer.column] - sag, slope }
          : [];
      }),
    );
    this.#layerColumns = this.#layers.map(({ column }) => column);
    this.#dearest =
      Math.max(...dear) +
      Math.max(...lakes.map(({ reservoir }) => reservoir.penalties.aboveGuide + reservoir.penalties.spill));
    this.#network = network;
    this.#part = part;
    this.#policy = policy;
    this.#gains = program.gains.slice();
    this.#loaded = load(program, network.units);
  }

  /** By reservoir: what one more hm³ at the start is worth, apart from its share of the head term. */
  flowValues(storages: readonly number[], inflows: readonly number[]): number[] {
    const { lakes, firm } = this.#month;
    const { units } = this.#network;
    this.#pose(storages, inflows);
    let solution = this.#solveFrom(storages);
    const owed = lakes.map(({ borrowed }) => solution.values[borrowed]);
    // Borrowed water has a price that is only meant to be high. The first drop that could be kept tells the real one.
    if (owed.some((volume) => volume > 0)) {
      const raised = storages.map((storage, r) => storage + (owed[r] > 0 ? owed[r] + 1e-4 * units.amount : 0));
      this.#loaded.setFirstRows(waterAtHand(this.#network, this.#month, raised, inflows));
      solution = this.#solve();
    }
    const { values, duals } = solution;
    const firmPrice = firm ? -duals[firm.row] / units.gain : 0;
    return this.#network.lakes.map((lake, r) => {
      if (firmPrice === 0) return duals[lake.dam];
      const turbined = lakes[r].turbining.reduce((total, { column }) => total + values[column], 0);
      return duals[lake.dam] + firmPrice * turbined * yieldSlope(lake, storages[r]);
    });
  }

  /** By reservoir: what one more hm³ at the start is worth. `storages` is by reservoir and `inflows` by dam. */
  waterValues(storages: readonly number[], inflows: readonly number[]): number[] {
    return this.flowValues(storages, inflows).map(
      (value, r) => value + this.#headWeight(r, inflows) * yieldSlope(this.#network.lakes[r], storages[r]),
    );
  }

  decide(storages: readonly number[], inflows: readonly number[]): Required<Decision> {
    this.#pose(storages, inflows);
    const { firm } = this.#month;
    if (!firm) return decisionIn(this.#month, this.#solve().values);

    // The program's energy is a little off, as the head moves within the month. Aim higher until the real one is firm.
    this.#step ??= new BasinStep(this.#network, this.#part);
    const { gain } = this.#network.units;
    for (let round = 1, aim = firm.target; ; round++) {
      const { values } = round === 1 ? this.#solveFrom(storages) : this.#solve();
      const decision = decisionIn(this.#month, values);
      const shortfall =
        values[firm.shortfall] > 0 || round === MOST_FIRM_ROUNDS
          ? 0
          : this.#step.operate(storages, inflows, decision).shortfall;
      if (shortfall > 0) aim += 1.1 * shortfall + FIRM_MARGIN * firm.target;
      if (shortfall > 0 || round > 1)
        this.#loaded.setRow(firm.row, (shortfall > 0 ? aim : firm.target) / gain, Infinity);
      if (shortfall === 0) return decision;
    }
  }

  dispose(): void {
    this.#loaded.dispose();
  }

  #headWeight(r: number, inflows: readonly number[]): number {
    return headWeight(this.#network, this.#part.month, inflows[this.#network.lakes[r].dam] + this.#policy.through[r]);
  }

  #pose(storages: readonly number[], inflows: readonly number[]): void {
    this.#loaded.setFirstRows(waterAtHand(this.#network, this.#month, storages, inflows));
    const gains = this.#layers.map(({ r, column, fixed, slope }) => {
      this.#gains[column] = fixed + this.#headWeight(r, inflows) * slope;
      return this.#gains[column];
    });
    this.#loaded.setGains(this.#layerColumns, gains);
  }

  /** Firm power is the one place that needs the true yield. */
  #setYields(starts: readonly number[], ends: readonly number[]): void {
    const { lakes, units } = this.#network;
    const { firm } = this.#month;
    for (let r = 0; firm && r < lakes.length; r++) {
      const rise =
        (yieldOf(lakes[r].reservoir, starts[r]) + yieldOf(lakes[r].reservoir, ends[r])) / 2 - this.#policy.yields[r];
      for (const { column, perHm3 } of this.#month.lakes[r].turbining) {
        this.#loaded.setCoefficient(firm.row, column, (perHm3 + rise) / units.gain);
      }
    }
  }

  #solveFrom(storages: readonly number[]): Solution {
    this.#setYields(storages, storages);
    let solution = this.#solve();
    for (let k = 0; k < Number(process.env.FR ?? 1) && this.#month.firm && this.#policy.worth.followsHead; k++) {
      const ends = this.#network.lakes.map(({ min }, r) => min + solution.values[this.#month.lakes[r].storage]);
      this.#setYields(storages, ends);
      solution = this.#solve();
    }
    return solution;
  }

  #solve(): Solution {
    return solveWithRealLimits(this.#loaded, this.#network, this.#month.lakes, this.#gains, this.#dearest);
  }
}
