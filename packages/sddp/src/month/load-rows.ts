// A load in a month's program. Each block of hours has a row, in which energy counts as a rate for the whole step:
//
//   the steady energy + each reservoir's part in the block + the thermal plants ≥ the block's load
//
// A reservoir's parts are together no more than what it makes beyond its minimum release.
import type { LinearProgram } from '@tailrace/lp';
import { type MonthPart, ReservoirStep } from '@tailrace/model';
import { clamp } from '@tailrace/model/internal/numerics';
import { earningIn, LoadStep } from '@tailrace/model/internal/river';
import type { Turbining } from './dam-writer.js';
import { addEnergyRow, type EnergyRow } from './energy-limits.js';
import type { LakeColumns } from './lake-columns.js';
import type { Network } from './network.js';

/** A reservoir's plant that can wait for the peak. */
export interface Peaker {
  lake: number;
  /** Its own row, and its column in each block. */
  row: number;
  columns: number[];
  /** The GWh for each unit of such a column, at a yield. */
  rateAt(perHm3: number): number;
}

export interface LoadRows {
  step: LoadStep;
  /** By block. */
  blocks: number[];
  peakers: Peaker[];
  /** Those that depend on the yields. */
  energy: EnergyRow[];
  /** By block: what one more GWh of load would cost, now or later. */
  marginalCostsIn(duals: ArrayLike<number>): number[];
}

/** So that a coefficient keeps its place in the matrix. */
const LEAST_RATE = 1e-8;

function addPeaker(
  program: LinearProgram,
  network: Network,
  part: MonthPart,
  step: LoadStep,
  r: number,
  lake: LakeColumns,
): Peaker | undefined {
  const { reservoir, min, max, yieldAt } = network.lakes[r];
  const limits = new ReservoirStep(reservoir, [part]);
  const flowAt = (perHm3: number): number =>
    Math.min(limits.mostAt((min + max) / 2), limits.turbines.limit(perHm3)) - lake.least;
  const [width, own] = [flowAt(yieldAt(max)), lake.turbining.filter(({ owed }) => !owed)];
  if (!(width > 0) || own.length === 0) return undefined;
  const rateAt = (perHm3: number): number => Math.max(LEAST_RATE, (perHm3 * flowAt(perHm3)) / width);
  const columns = step.blocks.map(() => program.column(0, width));
  const parts = columns.map((column, b) => ({ column, perHm3: -step.blocks[b].share * rateAt(own[0].perHm3) }));
  const row = addEnergyRow(program, network, 0, Infinity, [
    ...own,
    ...(lake.capacity ? [lake.capacity.forfeited] : []),
    ...parts,
  ]);
  return { lake: r, row, columns, rateAt };
}

/** `sources` are all columns that make or use energy. */
export function addLoad(
  program: LinearProgram,
  network: Network,
  load: NonNullable<Network['load']>,
  part: MonthPart,
  lakes: LakeColumns[],
  sources: Turbining[],
): LoadRows {
  const { units, price } = network;
  const step = new LoadStep(load, part, price[part.month]);
  const hasBlocks = step.blocks.length > 1;
  const peakers = hasBlocks ? lakes.flatMap((lake, r) => addPeaker(program, network, part, step, r, lake) ?? []) : [];
  const energy: EnergyRow[] = peakers.map(({ lake, row }) => ({
    row,
    lakes: [lake],
    only: new Set(lakes[lake].turbining.flatMap(({ column, owed }) => (owed ? [] : column))),
  }));
  const waiting = new Set([
    ...energy.flatMap(({ only = [] }) => [...only]),
    ...peakers.map(({ lake }) => lakes[lake].capacity?.forfeited.column),
  ]);
  let steady = sources.filter(({ column }) => !waiting.has(column));
  if (hasBlocks) {
    // One column for it keeps the blocks' rows short.
    const [column, only] = [program.column(0, Infinity, -Infinity), new Set(steady.map((one) => one.column))];
    const row = addEnergyRow(program, network, 0, Infinity, [...steady, { column, perHm3: -units.gain }]);
    const counted = [...lakes.keys()].filter((r) => lakes[r].turbining.some((one) => only.has(one.column)));
    energy.push({ row, lakes: counted, only });
    steady = [{ column, perHm3: units.gain }];
  }
  // All energy earns the price in this program, though only a surplus does.
  const earned = earningIn(network, part.month);
  const blocks = step.blocks.map(({ share, open }, b) => {
    const thermal = step.tiers.map(({ capacity, cost }) => ({
      column: program.column(share * (earned - cost) * units.gain, capacity / units.gain),
      perHm3: units.gain,
    }));
    const peaking = peakers.map(({ lake, columns, rateAt }) => ({
      column: columns[b],
      perHm3: rateAt(lakes[lake].turbining.find(({ owed }) => !owed)?.perHm3 ?? 0),
    }));
    return addEnergyRow(program, network, open, Infinity, [...thermal, ...steady, ...peaking]);
  });
  const penalty = load.penalty[part.month];
  return {
    step,
    blocks,
    peakers,
    energy: hasBlocks ? energy : [{ row: blocks[0], lakes: [...lakes.keys()] }],
    marginalCostsIn: (duals) =>
      blocks.map((row, b) => clamp(earned - duals[row] / units.gain / step.blocks[b].share, earned, penalty)),
  };
}
