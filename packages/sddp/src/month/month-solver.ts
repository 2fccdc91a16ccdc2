// A month's decision, given the worth of its end.
//
// Turbined water earns a constant yield, and storage earns A × (yield(start) + yield(end)) / 2, where A is the water
// that passes through the dam. A lake's true energy is A × yield less the change in its potential energy, and those
// changes cancel over the years. The true yield for turbined water as well would count the head twice.
import { type Decision, type MonthPart, ReservoirStep } from '@tailrace/model';
import { BasinStep, yieldOf } from '@tailrace/model/internal';
import { LinearProgram } from '../lp/linear-program.js';
import type { LoadedProgram, LoadProgram, Solution } from '../lp/solver.js';
import { slopeOver } from '../numerics/concave.js';
import type { EnergyRow } from './energy-limits.js';
import { addMonth, decisionIn, type MonthColumns, waterAtHand } from './month-program.js';
import type { Lake } from './network.js';
import { dearWater, headWeight, type Network, slopeNear, yieldSlope } from './network.js';
import { solveWithRealLimits } from './real-limits.js';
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
}

/** By reservoir: what one more hm³ is worth. */
export interface FlowValues {
  /** In the lake at the start, apart from what that does to its head, its area and its outlets. */
  ofWater: Float64Array;
  /** Of what its outlets can pass. */
  ofOutlets: Float64Array;
}

interface CurvedLake extends Pick<Lake, 'dam' | 'min' | 'bulge'> {
  r: number;
  column: number;
  depth: number;
  missed: number;
}

const MOST_FIRM_ROUNDS = 4;
const MOST_REPAYMENTS = 4;
const MOST_AREA_ROUNDS = 6;
const FIRM_MARGIN = 1e-5;

/**
 * The share of one more hm³ that outlasts a lake's debt. The water below its minimum can carry a small debt until it is
 * repaid. Once that is gone too, the loss takes whatever comes, and no value can pile up from month to month.
 */
const outlasting = (debt: number, dead: number): number => (debt > 0 ? Math.max(0, 1 - debt / dead) : 1);

export class MonthSolver {
  readonly #network: Network;
  readonly #part: MonthPart;
  /** Not its worth, which would keep all the pieces of its curves alive. */
  readonly #policy: Pick<MonthPolicy, 'yields' | 'through'> & { followsHead?: boolean };
  readonly #month: MonthColumns;
  readonly #loaded: LoadedProgram;
  /** By column, as the solver has them. */
  readonly #gains: Float64Array;
  /** The layers whose gain depends on A. */
  readonly #layers: { r: number; column: number; fixed: number; slope: number }[];
  readonly #layerColumns: number[];
  readonly #layerGains: Float64Array;
  /** By dam: the right side of its balance. */
  readonly #water: Float64Array;
  readonly #energyRows: EnergyRow[];
  /** By reservoir: those rows that it is in, and by how much its yield there is now above the policy's. */
  readonly #energyRowsOf = new Map<number, number[]>();
  readonly #rises: number[] = [];
  readonly #outlets: { r: number; row: number; step: ReservoirStep }[];
  readonly #dearest: number;
  /** The lakes whose evaporation is no straight line, each with the hm³ that its balance now allows for that. */
  readonly #curved: CurvedLake[];
  readonly #poolColumns: number[];
  /** By reservoir: what takes the place of A, in a day's program. */
  #passing?: readonly number[];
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
    this.#poolColumns = worth.addTo(program, this.#month.lakes);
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
    this.#energyRows = [
      ...this.#month.firm,
      ...this.#month.lakes.flatMap(({ capacity }, r) => (capacity ? { row: capacity.row, lakes: [r] } : [])),
    ];
    for (const { row, lakes: counted } of this.#energyRows)
      for (const r of counted) this.#energyRowsOf.set(r, [...(this.#energyRowsOf.get(r) ?? []), row]);
    this.#outlets = this.#month.lakes.flatMap(({ outlets: row }, r) =>
      row === undefined ? [] : { r, row, step: new ReservoirStep(lakes[r].reservoir, [part]) },
    );
    this.#curved = lakes.flatMap(({ dam, min, bulge }, r) => {
      const {
        storage: column,
        evaporation: { depth },
      } = this.#month.lakes[r];
      const matters = policy.followsArea && Math.abs(depth) * bulge.size > 1e-9 * network.units.amount;
      return matters ? { r, dam, min, bulge, column, depth, missed: Number.NaN } : [];
    });
    this.#layerGains = new Float64Array(this.#layers.length);
    this.#water = new Float64Array(network.dams.length);
    this.#dearest = Math.max(...dear) + Math.max(...network.harms);
    this.#network = network;
    this.#part = part;
    this.#policy = { yields: policy.yields, through: policy.through, followsHead: worth.terms.followsHead };
    this.#gains = new Float64Array(program.gains);
    this.#loaded = load(program, network.units);
  }

  flowValues(storages: readonly number[], inflows: readonly number[]): FlowValues {
    const { lakes } = this.#month;
    const { units } = this.#network;
    this.#pose(storages, inflows);
    let solution = this.#solveFrom(storages);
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
      this.#setWater(raised, inflows);
      solution = this.#solve();
    }
    const { values, duals } = solution;
    for (let r = 0; r < lakes.length; r++) worth[r] *= duals[this.#network.lakes[r].dam];

    // A higher lake also makes a given energy from less water, and passes more through its outlets.
    for (const { row, lakes: counted } of this.#energyRows) {
      for (const r of duals[row] === 0 ? [] : counted) {
        const turbined = lakes[r].turbining.reduce((total, { column }) => total + values[column], 0);
        worth[r] -= (duals[row] / units.gain) * turbined * yieldSlope(this.#network.lakes[r], storages[r]);
      }
    }
    const ofOutlets = new Float64Array(lakes.length);
    for (const { r, row } of this.#outlets) ofOutlets[r] = duals[row];
    return { ofWater: worth, ofOutlets };
  }

  /** By reservoir: what one more hm³ at the start is worth. `storages` is by reservoir and `inflows` by dam. */
  waterValues(storages: readonly number[], inflows: readonly number[]): number[] {
    const { ofWater, ofOutlets } = this.flowValues(storages, inflows);
    for (const { r, depth, bulge } of this.#curved)
      ofWater[r] *= 1 - depth * slopeNear(this.#network.lakes[r], (storage) => bulge.at(storage), storages[r]);
    for (const { r, step } of this.#outlets)
      ofWater[r] += ofOutlets[r] * slopeNear(this.#network.lakes[r], (storage) => step.mostAt(storage), storages[r]);
    return Array.from(
      ofWater,
      (value, r) => value + this.#headWeight(r, inflows) * yieldSlope(this.#network.lakes[r], storages[r]),
    );
  }

  /** A rough decision takes the lakes' areas as they are at the start, so a lake may end a little off its aim. */
  decide(storages: readonly number[], inflows: readonly number[], isRough = false): Required<Decision> {
    this.#pose(storages, inflows);
    const { firm } = this.#month;
    const valuesOf = (first: Solution): Float64Array =>
      (isRough ? first : this.#followArea(storages, inflows, first)).values;
    let values = valuesOf(this.#solveFrom(storages));
    if (firm.every(({ missed }) => !missed)) return decisionIn(this.#month, values);

    // The program's energy is a little off, as the head moves within the month. Aim higher until the real one is firm.
    this.#step ??= new BasinStep(this.#network, this.#part);
    const aims = firm.map(({ target }) => target);
    const aim = (k: number, at: number): void =>
      this.#loaded.setRow(firm[k].row, at / this.#network.units.gain, Infinity);
    for (let round = 1; round < MOST_FIRM_ROUNDS; round++) {
      const result = this.#step.operate(storages, inflows, decisionIn(this.#month, values));
      const misses = firm.map(({ shortfall, missed }) => (values[shortfall] > 0 || !missed ? 0 : missed(result)));
      if (!misses.some(Boolean)) break;
      misses.forEach((miss, k) => {
        if (miss > 0) aims[k] += 1.1 * miss + FIRM_MARGIN * firm[k].target;
        aim(k, aims[k]);
      });
      values = valuesOf(this.#solve());
    }
    for (const [k, { target }] of firm.entries()) if (aims[k] !== target) aim(k, target);
    return decisionIn(this.#month, values);
  }

  /** Gives a day's program that day's curves, by pool, and by reservoir the hm³ for which its head counts. */
  aimAt(curves: ArrayLike<number>[], passing: readonly number[]): void {
    for (let p = 0; p < this.#poolColumns.length; p++) this.#loaded.setPieces(this.#poolColumns[p], curves[p]);
    this.#passing = passing;
  }

  dispose(): void {
    this.#loaded.dispose();
  }

  #headWeight(r: number, inflows: readonly number[]): number {
    const passing = this.#passing?.[r] ?? inflows[this.#network.lakes[r].dam] + this.#policy.through[r];
    return headWeight(this.#network, this.#part.month, passing);
  }

  #setWater(storages: readonly number[], inflows: readonly number[]): void {
    const water = waterAtHand(this.#network, this.#month, storages, inflows, this.#water);
    for (const { dam, missed } of this.#curved) water[dam] -= missed;
    this.#loaded.setFirstRows(water);
  }

  #endsOf({ values }: Solution): number[] {
    return this.#network.lakes.map(({ min }, r) => min + values[this.#month.lakes[r].storage]);
  }

  /** Solves again with the areas at which the lakes end, so that they really end there: on a guide curve, or just full. */
  #followArea(storages: readonly number[], inflows: readonly number[], first: Solution): Solution {
    const tolerance = 1e-7 * this.#network.units.amount;
    let solution = first;
    for (let round = 0; round < MOST_AREA_ROUNDS; round++) {
      let error = 0;
      for (const { depth, bulge, min, column, missed } of this.#curved)
        error = Math.max(error, Math.abs(depth * bulge.at(min + solution.values[column]) - missed));
      if (error <= tolerance) break;
      for (const lake of this.#curved)
        lake.missed = lake.depth * lake.bulge.at(lake.min + solution.values[lake.column]);
      this.#setWater(storages, inflows);
      solution = this.#solve();
    }
    return solution;
  }

  #pose(storages: readonly number[], inflows: readonly number[]): void {
    for (const lake of this.#curved) lake.missed = lake.depth * lake.bulge.at(storages[lake.r]);
    this.#setWater(storages, inflows);
    for (let k = 0; k < this.#layers.length; k++) {
      const { r, column, fixed, slope } = this.#layers[k];
      this.#gains[column] = this.#layerGains[k] = fixed + this.#headWeight(r, inflows) * slope;
    }
    this.#loaded.setGains(this.#layerColumns, this.#layerGains);
    for (const { r, row, step } of this.#outlets) {
      // At a bound of 0 the row's dual could be anything up to the price of a correction, and would be learnt.
      this.#loaded.setRow(row, -Infinity, Math.max(step.mostAt(storages[r]), 1e-6 * this.#network.units.amount));
      // A minimum that the outlets cannot pass is no fault to be corrected.
      this.#month.lakes[r].least = Math.min(step.least, step.mostAt(storages[r]));
    }
  }

  /** False if they were those already, as they always are where heads are fixed. */
  #setYields(starts: readonly number[], ends: readonly number[]): boolean {
    const { lakes, units } = this.#network;
    let isChanged = false;
    for (const [r, rows] of this.#energyRowsOf) {
      const { reservoir } = lakes[r];
      const rise = (yieldOf(reservoir, starts[r]) + yieldOf(reservoir, ends[r])) / 2 - this.#policy.yields[r];
      if (rise === this.#rises[r]) continue;
      [this.#rises[r], isChanged] = [rise, true];
      for (const row of rows)
        for (const { column, perHm3 } of this.#month.lakes[r].turbining)
          this.#loaded.setCoefficient(row, column, (perHm3 + rise) / units.gain);
    }
    return isChanged;
  }

  /** Where a limit on energy binds, it is solved again with the heads at which the first try ends. */
  #solveFrom(storages: readonly number[]): Solution {
    this.#setYields(storages, storages);
    const first = this.#solve();
    if (
      !this.#policy.followsHead ||
      this.#energyRows.every(({ row }) => Math.abs(first.duals[row]) < this.#network.nudge)
    )
      return first;
    return this.#setYields(storages, this.#endsOf(first)) ? this.#solve() : first;
  }

  #solve(): Solution {
    return solveWithRealLimits(this.#loaded, this.#network, this.#month.lakes, this.#gains, this.#dearest);
  }
}
