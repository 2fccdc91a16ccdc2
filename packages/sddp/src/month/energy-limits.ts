// Firm power in a month's program: one row for each plant that has its own, and one for the basin's.
import type { MonthPart } from '@tailrace/model';
import { type BasinResult, FirmTarget } from '@tailrace/model/internal';
import type { LinearProgram } from '../lp/linear-program.js';
import type { Turbining } from './dam-writer.js';
import type { Network } from './network.js';

/** Its row counts energy in units of `network.units.gain`. */
export interface FirmRow {
  row: number;
  /** GWh. */
  target: number;
  shortfall: number;
  /** The reservoirs whose energy counts. */
  lakes: number[];
  /** What a real step falls short of it. */
  missed(result: BasinResult): number;
}

/** `plants` is by dam, and `canals` count only towards the basin's. */
export function addFirmPower(
  program: LinearProgram,
  { dams, lakes, firmPower, units }: Network,
  part: MonthPart,
  plants: Turbining[][],
  canals: Turbining[],
): FirmRow[] {
  // After the dams comes the basin.
  return [...dams.map((dam) => dam.firmPower), firmPower].flatMap((contract, i): FirmRow[] => {
    const { target, penalty } = new FirmTarget(contract, part);
    const isBasin = i === dams.length;
    // Pumps can take the basin below a target of 0.
    if (!contract || (target === 0 && !(isBasin && canals.length > 0))) return [];
    const shortfall = program.column(-penalty * units.gain);
    const row = program.row(target / units.gain, Infinity, [[shortfall, 1]]);
    for (const { column, perHm3 } of isBasin ? [...plants.flat(), ...canals] : plants[i])
      program.enter(row, column, perHm3 / units.gain);
    const counted = [...lakes.keys()].filter((r) => isBasin || lakes[r].dam === i);
    return [{ row, target, shortfall, lakes: counted, missed: (result) => (result.dams[i] ?? result).shortfall }];
  });
}
