// A month's decision, given the cuts that value its end.
//
// Turbined water earns a constant yield, and storage earns A × (yield(start) + yield(end)) / 2, where A is the water
// that passes through the dam. A lake's true energy is A × yield less the change in its potential energy, and those
// changes cancel over the years. The true yield for turbined water as well would count the head twice.
import type { Decision, MonthPart } from '@tailrace/model';
import { BasinStep, yieldOf } from '@tailrace/model/internal';
import type { LoadedProgram, LoadProgram, Solution } from '../lp/highs.js';
import { LinearProgram, type Term, totalOf } from '../lp/linear-program.js';
import { slopeOver } from './concave.js';
import { addMonth, decisionIn, type MonthColumns, waterAtHand } from './month-program.js';
import { dearWater, type Network, yieldSlope } from './network.js';
import { type Correction, correctionsFor, isMet } from './real-limits.js';

/** A plane over the storages: its level where all lakes are empty, then its slope for each. */
export type Cut = number[];

/** The part of a policy that one month and inflow class needs. All lists but `cuts` are by reservoir. */
export interface MonthPolicy {
  cuts: Cut[];
  /** bend × storage² / 2 is taken off the cuts' worth. */
  bends: number[];
  yields: number[];
  /** A, apart from the dam's own inflow. */
  through: number[];
  layers: number[];
  discount: number;
}

/** What a month and all after it are worth from some storages, up to a constant, and the slope for each. */
export interface Valuation {
  value: number;
  slopes: number[];
}

const MOST_CORRECTIONS = 3;
const MOST_FIRM_ROUNDS = 4;
const FIRM_MARGIN = 1e-5;

const perMonth = ({ discount }: MonthPolicy): number => discount ** (1 / 12);

function addCuts(program: LinearProgram, { units }: Network, month: MonthColumns, policy: MonthPolicy): void {
  const future = program.column(units.gain * perMonth(policy), Infinity, -Infinity);
  for (const cut of policy.cuts) {
    const terms = month.lakes.map(({ storage }, r): Term => [storage, -cut[r + 1] / units.gain]);
    terms.push([future, 1]);
    program.row(-Infinity, cut[0] / units.gain, terms);
  }
}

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
  readonly #layerColumns: Int32Array;
  readonly #dearest: number;
  #step?: BasinStep;
  #weights: number[] = [];
  #inflows?: readonly number[];
  #storages?: readonly number[];

  constructor(load: LoadProgram, network: Network, part: MonthPart, policy: MonthPolicy) {
    const { lakes, flows, price } = network;
    const keeping = lakes.map((lake, r) => {
      const head = 2 * price[part.month] * Math.max(0, flows[lake.dam]) * yieldSlope(lake, lake.min);
      return policy.cuts.reduce((most, cut) => Math.max(most, Math.abs(cut[r + 1])), 0) + head;
    });
    const dear = dearWater(network, keeping);
    const program = new LinearProgram();
    this.#month = addMonth(program, network, { ...policy, part, dear });
    addCuts(program, network, this.#month, policy);
    this.#layers = this.#month.lakes.flatMap(({ layers }, r) =>
      layers
        .map((layer) => ({
          r,
          column: layer.column,
          fixed:
            program.gains[layer.column] -
            perMonth(policy) * policy.bends[r] * ((layer.from + layer.to) / 2 - lakes[r].min),
          slope: slopeOver(lakes[r].yieldAt, layer),
        }))
        .filter(({ slope }) => slope !== 0 || policy.bends[r] > 0),
    );
    this.#layerColumns = Int32Array.from(this.#layers, ({ column }) => column);
    this.#dearest =
      Math.max(...dear) +
      Math.max(...lakes.map(({ reservoir }) => reservoir.penalties.aboveGuide + reservoir.penalties.spill));
    this.#network = network;
    this.#part = part;
    this.#policy = policy;
    this.#gains = program.gains;
    this.#loaded = load(program, network.units);
  }

  /** `storages` is by reservoir and `inflows` by dam. Neither may be changed afterwards. */
  value(storages: readonly number[], inflows: readonly number[]): Valuation {
    this.#pose(storages, inflows);
    const { objective, values, duals } = this.#solve();
    const { lakes, firm } = this.#month;
    const firmPrice = firm ? -duals[firm.row] / this.#network.units.gain : 0;
    let value = objective;
    const slopes = this.#network.lakes.map((lake, r) => {
      value += this.#weights[r] * lake.yieldAt(storages[r]);
      const turbined = firm
        ? totalOf(
            values,
            lakes[r].turbining.map(({ column }) => column),
          )
        : 0;
      return duals[lake.dam] + (this.#weights[r] + firmPrice * turbined) * yieldSlope(lake, storages[r]);
    });
    return { value, slopes };
  }

  decide(storages: readonly number[], inflows: readonly number[]): Required<Decision> {
    this.#pose(storages, inflows);
    const { firm } = this.#month;
    if (!firm) return decisionIn(this.#month, this.#solve().values);

    // The program's energy is a little off, as the head moves within the month. Aim higher until the real one is firm.
    this.#step ??= new BasinStep(this.#network, this.#part);
    const { gain } = this.#network.units;
    for (let round = 1, aim = firm.target; ; round++) {
      const { values } = this.#solve();
      const decision = decisionIn(this.#month, values);
      const shortfall =
        values[firm.shortfall] > 0 || round === MOST_FIRM_ROUNDS
          ? 0
          : this.#step.operate(storages, inflows, decision).shortfall;
      if (shortfall > 0) aim += 1.1 * shortfall + FIRM_MARGIN * firm.target;
      if (shortfall > 0 || round > 1) this.#loaded.setAtLeast(firm.row, (shortfall > 0 ? aim : firm.target) / gain);
      if (shortfall === 0) return decision;
    }
  }

  dispose(): void {
    this.#loaded.dispose();
  }

  #pose(storages: readonly number[], inflows: readonly number[]): void {
    const { lakes, price, units } = this.#network;
    const { firm } = this.#month;
    this.#loaded.setFirstRows(waterAtHand(this.#network, this.#month, storages, inflows));
    if (inflows !== this.#inflows) {
      const half = price[this.#part.month] / 2;
      this.#weights = lakes.map(({ dam }, r) => half * Math.max(0, inflows[dam] + this.#policy.through[r]));
      for (const { r, column, fixed, slope } of this.#layers) this.#gains[column] = fixed + this.#weights[r] * slope;
      this.#loaded.setGains(
        this.#layerColumns,
        this.#layers.map(({ column }) => this.#gains[column]),
      );
    }
    // Firm power is the one place that needs the true yield.
    for (let r = 0; firm && storages !== this.#storages && r < lakes.length; r++) {
      const rise = yieldOf(lakes[r].reservoir, storages[r]) - this.#policy.yields[r];
      for (const { column, perHm3 } of this.#month.lakes[r].turbining) {
        this.#loaded.setCoefficient(firm.row, column, (perHm3 + rise) / units.gain);
      }
    }
    [this.#storages, this.#inflows] = [storages, inflows];
  }

  /** The best solution that a real lake could follow, or the nearest to one that a few corrections find. */
  #solve(): Solution {
    const tolerance = 1e-6 * this.#network.units.amount;
    const made: Correction[] = [];
    const push = ({ columns }: Correction, by: number): void =>
      this.#loaded.setGains(
        columns,
        columns.map((column) => this.#gains[column] + by),
      );
    let solution = this.#loaded.solve();
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const { values } = solution;
      const needed = this.#network.lakes.flatMap((lake, r) =>
        correctionsFor(lake, this.#month.lakes[r], values, tolerance),
      );
      if (needed.length === 0) break;
      for (const correction of needed) push(correction, correction.push * this.#dearest);
      made.push(...needed);
      const corrected = this.#loaded.solve();
      // Where one cannot be met, its gain would get into the duals.
      if (!made.every((correction) => isMet(correction, corrected.values, tolerance))) break;
      for (const { push: sign, total } of made) corrected.objective -= sign * this.#dearest * total;
      solution = corrected;
    }
    for (const correction of made) push(correction, 0);
    return solution;
  }
}
