// One month of a basin as a linear program. Each dam has one row, its water balance:
//
//   withdrawals + outflow + end storage + evaporation - what comes from upstream = start storage + own inflow
//
// Storages count from each lake's minimum. Whatever is concave in one quantity (a minimum release, a turbine limit, a
// tailwater, a shortage) is a few pieces that fill in the order of their gains, and needs no row.
import type { Decision, MonthPart, RunOfRiver } from '@tailrace/model';
import { amountOver, Turbines, yieldOf } from '@tailrace/model/internal';
import { type LinearProgram, totalOf } from '../lp/linear-program.js';
import { DamWriter, type Offtake, type Turbining } from './dam-writer.js';
import { addLake, type LakeColumns, type LakeTerms } from './lake-columns.js';
import type { Network } from './network.js';

/** What a month's program takes as given. */
export interface MonthTerms extends LakeTerms {
  part: MonthPart;
  /** For a shortage with an exponent. */
  shortagePieces: number;
  /** Of demands that are equal, the one listed first is served first. */
  inOrder: boolean;
}

export interface MonthColumns {
  /** The row of the first dam's balance. The others follow it. */
  balances: number;
  lakes: LakeColumns[];
  demands: Offtake[];
  /** Its row counts energy in units of `network.units.gain`. */
  firm?: { row: number; target: number; shortfall: number };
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
    demands.forEach((demand, d) => {
      const precedence = terms.inOrder ? 1 - (d + 1) / demands.length : 0;
      if (demand.at === dam.id) columns.demands[d] = writer.withdrawal(demand, terms.shortagePieces, precedence);
    });
    writer.shareOutflow();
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
export function decisionIn({ lakes, demands }: MonthColumns, values: number[]): Required<Decision> {
  // The solver's tolerance is no shortage.
  const allowed = ({ column, most }: Offtake): number =>
    values[column] > most * (1 - 1e-7) ? most : Math.max(0, values[column]);
  return { plans: lakes.map(({ release }) => totalOf(values, release)), allowed: demands.map(allowed) };
}
