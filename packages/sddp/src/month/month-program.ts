// One month of a basin as a linear program. Each dam has one row, its water balance:
//
//   withdrawals + outflow + end storage + evaporation - what comes from upstream = start storage + own inflow
//
// Storages count from each lake's minimum. Whatever is concave in one quantity (a minimum release, a turbine limit, a
// tailwater, a shortage) is a few bounded columns that fill in the order of their gains, and needs no row.
import type { Decision, Demand, MonthPart, RunOfRiver } from '@tailrace/model';
import { amountOver, HM3_PER_CUMEC_DAY, shortageCost, Turbines, yieldOf } from '@tailrace/model/internal';
import { type LinearProgram, termsOf, totalOf } from '../lp/linear-program.js';
import { concaveEnvelope, evenly, slopeOver, stretches } from './concave.js';
import type { Lake, Network } from './network.js';

/** What a month's program takes as given. */
export interface MonthTerms {
  part: MonthPart;
  /** By reservoir: GWh from 1 hm³ turbined, at no outflow. */
  yields: number[];
  /** By reservoir: the same where it counts against a capacity or towards firm power, if it is known. */
  trueYields?: number[];
  /** By reservoir: the number of its equal layers. */
  layers: number[];
  /** By dam: see `dearWater`. */
  dear: number[];
}

/** A column of turbined water, and the GWh from each hm³ of it. */
export interface Turbining {
  column: number;
  perHm3: number;
}

/** A layer of a lake. Its gain is so far that of the guide curves alone. */
export interface Layer {
  column: number;
  from: number;
  to: number;
}

export interface LakeColumns {
  release: number[];
  /** The part of the release that is the minimum, and its size. */
  minimum: number[];
  least: number;
  turbining: Turbining[];
  overflow: number;
  storage: number;
  layers: Layer[];
  /** hm³ that evaporate from the empty lake, and from each hm³ in it. */
  evaporation: { empty: number; perHm3: number };
}

export interface MonthColumns {
  /** The row of the first dam's balance. The others follow it. */
  balances: number;
  lakes: LakeColumns[];
  demands: { columns: number[]; target: number }[];
  /** Its row counts energy in units of `network.units.gain`. */
  firm?: { row: number; target: number; shortfall: number };
}

const TAILWATER_PIECES = 8;
const SHORTAGE_PIECES = 16;

/** Writes the columns of one dam. */
class DamWriter {
  readonly #outflows: number[] = [];

  constructor(
    readonly program: LinearProgram,
    readonly balance: number,
    readonly balanceBelow: number,
    readonly network: Network,
    readonly part: MonthPart,
  ) {}

  get price(): number {
    return this.network.price[this.part.month];
  }

  /** Water that leaves the dam for the next one. With a sign of -1, it is owed instead. */
  outflow(gain: number, most = Infinity, sign = 1): number {
    const column = this.program.column(gain, most);
    this.program.enter(this.balance, column, sign);
    this.program.enter(this.balanceBelow, column, -sign);
    if (sign > 0) this.#outflows.push(column);
    return column;
  }

  /** The pieces are finest near the target, where rationing begins. */
  withdrawal(demand: Demand): MonthColumns['demands'][number] {
    const { program, part } = this;
    const target = amountOver(demand.target, [part]);
    const knots = demand.exponent > 1 ? evenly(0, 1, SHORTAGE_PIECES).map((share) => target * share ** 1.5) : [];
    const columns = stretches(0, target, knots).map((short) => {
      const saving = slopeOver((volume) => shortageCost(demand, part.month, target, volume), short);
      const column = program.column(saving + this.network.nudge, short.to - short.from);
      if (demand.takes === 'above') program.enter(this.balance, column, 1);
      program.enter(this.balanceBelow, column, Number(demand.takes === 'below') - demand.returned);
      return column;
    });
    return { columns, target };
  }

  /** Demands below the dam share what leaves it. */
  shareOutflow(withdrawals: number[]): void {
    if (withdrawals.length > 0)
      this.program.row(0, Infinity, [...termsOf(this.#outflows, 1), ...termsOf(withdrawals, -1)]);
  }
}

function addPlant(writer: DamWriter, plant: RunOfRiver, bestUse: number): Turbining {
  const { nudge } = writer.network;
  const perHm3 = yieldOf(plant, 0);
  const limit = new Turbines(plant, [writer.part]).limit(perHm3);
  const column = writer.outflow(writer.price * perHm3, limit);
  if (limit < Infinity) writer.outflow(0);
  // A negative inflow is passed on. The cost keeps the plant from borrowing water to use it.
  writer.outflow(-bestUse - 10 * nudge, Infinity, -1);
  return { column, perHm3 };
}

function addRelease(
  writer: DamWriter,
  { reservoir, max }: Lake,
  perHm3: number,
  known?: number,
): Pick<LakeColumns, 'release' | 'minimum' | 'least' | 'turbining'> {
  const { part, price } = writer;
  const [least, most] = [reservoir.release.min, reservoir.release.max].map((limit) => amountOver(limit, [part]));
  const cumec = part.days * HM3_PER_CUMEC_DAY;
  const netYield = (volume: number): number =>
    Math.max(0, perHm3 - yieldOf(reservoir, max) + yieldOf(reservoir, max, volume / cumec));
  // The generators' limit depends on the tailwater, and that on the flow. A few rounds settle it.
  const turbines = new Turbines(reservoir, [part]);
  // It is mostly reached when the lake is high.
  const atLimit = known ?? perHm3 + 0.6 * (yieldOf(reservoir, max) - perHm3);
  let top = 0;
  for (let round = 0; round < 4; round++) top = Math.min(most, turbines.limit(netYield(top) + atLimit - perHm3));
  const rising = Math.min(top, cumec * (reservoir.plant.tailwaterCurve?.flow.at(-1) ?? 0));
  const knots = [...new Set([...evenly(0, rising, TAILWATER_PIECES), top])];
  const energy = concaveEnvelope(knots, (volume) => volume * netYield(volume));

  const pieces = stretches(0, most, [...knots, least]).map((piece) => {
    const [turbined, owed, slope] = [piece.to <= top, piece.to <= least, slopeOver(energy, piece)];
    const gain =
      (turbined ? price * slope : -writer.network.nudge) +
      (owed ? reservoir.penalties.deficit + 2 * writer.network.nudge : 0);
    return {
      column: writer.outflow(gain, piece.to - piece.from),
      turbined,
      owed,
      perHm3: slope + (known ?? perHm3) - perHm3,
    };
  });
  return {
    release: pieces.map(({ column }) => column),
    minimum: pieces.filter(({ owed }) => owed).map(({ column }) => column),
    least,
    turbining: pieces.filter(({ turbined }) => turbined),
  };
}

function addStorage(
  { program, balance, part }: DamWriter,
  { reservoir, min, max }: Lake,
  pieces: number,
): Pick<LakeColumns, 'storage' | 'layers' | 'evaporation'> {
  const { curve, guide, penalties } = reservoir;
  const lower = (penalties.belowGuide > 0 && guide.lower?.[part.month]) || min;
  const upper = penalties.aboveGuide > 0 ? (guide.upper?.[part.month] ?? max) : max;
  const layers = stretches(min, max, [...evenly(min, max, pieces), lower, upper]).map(({ from, to }) => {
    const gain = to <= lower ? penalties.belowGuide : from >= upper ? -penalties.aboveGuide : 0;
    return { column: program.column(gain, to - from), from, to };
  });
  const storage = layers.length === 1 ? layers[0].column : program.column(0, max - min);
  if (layers.length > 1)
    program.row(0, 0, [
      [storage, -1],
      ...termsOf(
        layers.map(({ column }) => column),
        1,
      ),
    ]);

  const depth = reservoir.evaporation[part.month] / 1000;
  const widening = max > min ? (curve.area[curve.area.length - 1] - curve.area[0]) / (max - min) : 0;
  program.enter(balance, storage, 1 + depth * widening);
  return { storage, layers, evaporation: { empty: depth * curve.area[0], perHm3: depth * widening } };
}

function addLake(writer: DamWriter, r: number, terms: MonthTerms): LakeColumns {
  const { program, network } = writer;
  const lake = network.lakes[r];
  const release = addRelease(writer, lake, terms.yields[r], terms.trueYields?.[r]);
  const overflow = writer.outflow(-lake.reservoir.penalties.spill - 2 * network.nudge);
  // An empty lake may still lose water. This lets its balance close.
  program.enter(writer.balance, program.column(-terms.dear[lake.dam]), -1);
  return { ...release, overflow, ...addStorage(writer, lake, terms.layers[r]) };
}

function addFirmPower(
  program: LinearProgram,
  { firmPower, units }: Network,
  part: MonthPart,
  turbining: Turbining[],
): MonthColumns['firm'] {
  const target = firmPower ? amountOver(firmPower.target, [part]) : 0;
  if (!firmPower || target === 0) return undefined;
  const shortfall = program.column(-firmPower.penalty[part.month] * units.gain);
  const row = program.row(target / units.gain, Infinity, [[shortfall, 1]]);
  for (const { column, perHm3 } of turbining) program.enter(row, column, perHm3 / units.gain);
  return { row, target, shortfall };
}

/** Adds a month to a program. The right sides of its balances, and the worth of its heads, are left to the caller. */
export function addMonth(program: LinearProgram, network: Network, terms: MonthTerms): MonthColumns {
  const { dams, below, demands = [] } = network;
  const balances = dams.map(() => program.row(0, 0));
  const columns: MonthColumns = { balances: balances[0], lakes: [], demands: [] };
  const turbining = dams.flatMap((dam, i) => {
    const writer = new DamWriter(program, balances[i], balances[below[i]] ?? -1, network, terms.part);
    if (dam.kind === 'reservoir') columns.lakes.push(addLake(writer, columns.lakes.length, terms));
    const turbines =
      dam.kind === 'runOfRiver'
        ? [addPlant(writer, dam, network.bestUse[i])]
        : columns.lakes[columns.lakes.length - 1].turbining;
    writer.shareOutflow(
      demands.flatMap((demand, d) => {
        if (demand.at !== dam.id) return [];
        columns.demands[d] = writer.withdrawal(demand);
        return demand.takes === 'below' ? columns.demands[d].columns : [];
      }),
    );
    return turbines;
  });
  return { ...columns, firm: addFirmPower(program, network, terms.part, turbining) };
}

/** By dam, the right side of its balance. `storages` is by reservoir. */
export function waterAtHand(
  { lakes }: Network,
  month: MonthColumns,
  storages: readonly number[],
  inflows: readonly number[],
): number[] {
  const water = inflows.slice();
  lakes.forEach(({ dam, min }, r) => {
    water[dam] += storages[r] - min - month.lakes[r].evaporation.empty;
  });
  return water;
}

/** What a solution says to do. */
export function decisionIn({ lakes, demands }: MonthColumns, values: Float64Array): Required<Decision> {
  return {
    plans: lakes.map(({ release }) => totalOf(values, release)),
    allowed: demands.map(({ columns, target }) => {
      const allowed = totalOf(values, columns);
      // The solver's tolerance is no shortage.
      return allowed > target * (1 - 1e-7) ? target : Math.max(0, allowed);
    }),
  };
}
