// The limits on energy in a month's program: a plant's capacity, its firm power, and the basin's firm power. These rows are the one
// place that needs the true yields, which the caller sets. They count energy in units of `network.units.gain`.

import type { LinearProgram } from '@tailrace/lp';
import type { MonthPart } from '@tailrace/model';
import { type BasinResult, EnergyTarget } from '@tailrace/model/internal/river';
import type { DamWriter, Turbining } from './dam-writer.js';
import type { Network } from './network.js';

export interface EnergyRow {
  row: number;
  /** The reservoirs whose energy counts. */
  lakes: number[];
  /** Their columns that do, if not all. */
  only?: Set<number>;
}

export interface FirmRow extends EnergyRow {
  /** GWh. */
  target: number;
  shortfall: number;
  /** What a real step falls short of it. */
  missed(result: BasinResult): number;
}

export function addEnergyRow(
  program: LinearProgram,
  { units }: Network,
  least: number,
  most: number,
  sources: Turbining[],
): number {
  const row = program.row(least / units.gain, most / units.gain);
  program.rows[row].mayChange = true;
  for (const { column, perHm3 } of sources) program.enter(row, column, perHm3 / units.gain);
  return row;
}

/** Energy beyond a capacity is forfeited, which is what a release past the turbines comes to. */
export function addCapacity(
  { program, network, price }: DamWriter,
  capacity: number,
  turbining: Turbining[],
): { row: number; forfeited: Turbining } {
  const { units, nudge } = network;
  const forfeited = { column: program.column(-price * units.gain - nudge), perHm3: -units.gain };
  return { row: addEnergyRow(program, network, -Infinity, capacity, [...turbining, forfeited]), forfeited };
}

/** `plants` is by dam, and `canals` count only towards the basin's. */
export function addFirmPower(
  program: LinearProgram,
  network: Network,
  part: MonthPart,
  plants: Turbining[][],
  canals: Turbining[],
): FirmRow[] {
  const { dams, lakes, firmPower, units } = network;
  if (!firmPower && !dams.some((dam) => dam.firmPower)) return [];
  // After the dams comes the basin.
  return [...dams.map((dam) => dam.firmPower), firmPower].flatMap((contract, i): FirmRow[] => {
    const { target, penalty } = new EnergyTarget(contract, part);
    const isBasin = i >= dams.length;
    // Pumps can take the basin below a target of 0.
    if (!contract || (target === 0 && !(isBasin && canals.length > 0))) return [];
    const shortfall = program.column(-penalty * units.gain);
    const sources = [
      { column: shortfall, perHm3: units.gain },
      ...(isBasin ? [...plants.flat(), ...canals] : plants[i]),
    ];
    const row = addEnergyRow(program, network, target, Infinity, sources);
    const counted = [...lakes.keys()].filter((r) => isBasin || lakes[r].dam === i);
    const missed = (result: BasinResult): number => (result.dams[i] ?? result).shortfall;
    return [{ row, target, shortfall, lakes: counted, missed }];
  });
}
