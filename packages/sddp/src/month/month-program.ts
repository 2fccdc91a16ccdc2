// One month of a basin as a linear program. Each dam has one row, its water balance:
//
//   withdrawals + outflow + end storage + evaporation - what comes from upstream = start storage + own inflow
//
// Storages count from each lake's minimum. Whatever is concave in one quantity (a minimum release, a turbine limit, a
// tailwater, a shortage) is a few pieces that fill in the order of their gains, and needs no row.

import { LinearProgram, type Solution, type Term } from '@tailrace/lp';
import { totalOf } from '@tailrace/lp/internal';
import type { Decision, MonthPart, RunOfRiver } from '@tailrace/model';
import { wholeMonth } from '@tailrace/model/internal/quantities';
import { offtakesOf, type PricedDecision, Turbines, yieldOf } from '@tailrace/model/internal/river';
import { DamWriter, type Turbining } from './dam-writer.js';
import { addFirmPower, type EnergyRow, type FirmRow } from './energy-limits.js';
import { addLake, type LakeColumns, type LakeTerms } from './lake-columns.js';
import { addLoad, type LoadRows } from './load-rows.js';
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
  offtakes: (Turbining & { most: number })[];
  firm: FirmRow[];
  load?: LoadRows;
  /** The rows of both that depend on the yields. */
  energy: EnergyRow[];
  /** By dam, in a day's program: what it passes on down its river. */
  onward: Term[][];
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

/** Adds a month to a program. The right sides of its balances, and the worth of its heads, are left to the caller. */
export function addMonth(program: LinearProgram, network: Network, terms: MonthTerms): MonthColumns {
  const { dams, below, demands = [] } = network;
  const balances = dams.map(() => program.row(0, 0));
  const all = offtakesOf(network, terms.part);
  const lakes: LakeColumns[] = [];
  const offtakes: MonthColumns['offtakes'] = [];
  const onward: Term[][] = [];
  const plants = dams.map((dam, i) => {
    const writer = new DamWriter(program, balances[i], balances[below[i]] ?? -1, network, terms.part);
    const own = all.filter((offtake) => offtake.dam === i);
    const elsewhere = Math.max(0, ...own.map(({ demand, to }) => (demand ? 0 : terms.dear[to])));
    const lake = dam.kind === 'reservoir' ? addLake(writer, lakes.length, terms) : undefined;
    if (lake) lakes.push(lake);
    const turbining =
      dam.kind === 'runOfRiver'
        ? [addPlant(writer, dam, network.bestUseIn[terms.part.month][i] + elsewhere)]
        : [...(lake?.turbining ?? []), ...(lake?.capacity ? [lake.capacity.forfeited] : [])];
    for (const offtake of own) {
      const { position, to, most, perHm3 } = offtake;
      const precedence = terms.inOrder ? 1 - (position + 1) / demands.length : 0;
      const column = writer.offtake(offtake, balances[to] ?? -1, terms.shortagePieces, precedence);
      offtakes[position] = { column, most, perHm3 };
    }
    writer.limitOutflow(dam);
    if (terms.part.day !== undefined) onward.push(writer.onward);
    return turbining;
  });
  const canals = offtakes.filter(({ perHm3 }) => perHm3 !== 0);
  const firm = addFirmPower(program, network, terms.part, plants, canals);
  const load =
    network.load && addLoad(program, network, network.load, terms.part, lakes, [...plants.flat(), ...canals]);
  return { balances: balances[0], lakes, offtakes, onward, firm, load, energy: [...firm, ...(load?.energy ?? [])] };
}

/** The size of a month's program, by a trial one. `worth` adds what its end is worth. */
export function sizeOfMonth(
  network: Network,
  terms: Omit<MonthTerms, 'part' | 'yields' | 'dear'>,
  worth?: (program: LinearProgram, lakes: LakeColumns[]) => unknown,
): { rows: number; columns: number; pieces: number } {
  const program = new LinearProgram();
  const yields = network.lakes.map(({ yieldAt, max }) => yieldAt(max));
  const { lakes } = addMonth(program, network, { ...terms, part: wholeMonth(0), yields, dear: network.bestUse });
  worth?.(program, lakes);
  return { rows: program.rows.length, columns: program.gains.length, pieces: program.pieceCount };
}

/** By dam, the right side of its balance. `storages` is by reservoir. */
export function waterAtHand(
  { lakes }: Network,
  month: MonthColumns,
  storages: readonly number[],
  inflows: readonly number[],
  water: Float64Array = new Float64Array(inflows.length),
): Float64Array {
  water.set(inflows);
  for (let r = 0; r < lakes.length; r++)
    water[lakes[r].dam] += storages[r] - lakes[r].min - month.lakes[r].evaporation.empty;
  return water;
}

export type Decided = Required<Decision> & PricedDecision;

/** What a solution says to do. */
export function decisionIn({ lakes, offtakes, load }: MonthColumns, { values, duals }: Solution): Decided {
  // The solver's tolerance is no shortage.
  const allowed = ({ column, most }: MonthColumns['offtakes'][number]): number =>
    values[column] > most * (1 - 1e-7) ? most : Math.max(0, values[column]);
  const decision = { plans: lakes.map(({ release }) => totalOf(values, release)), allowed: offtakes.map(allowed) };
  return load ? { ...decision, marginalCosts: load.marginalCostsIn(duals) } : decision;
}
