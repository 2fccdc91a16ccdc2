// The right sides of a month's water balances. They allow for what a straight line misses of each lake's evaporation.
import type { LoadedProgram } from '@tailrace/lp';
import { type MonthColumns, waterAtHand } from './month-program.js';
import { type Lake, type Network, slopeNear } from './network.js';

/** A lake whose evaporation is no straight line. */
interface CurvedLake extends Pick<Lake, 'dam' | 'min' | 'bulge'> {
  r: number;
  /** That of its end storage. */
  column: number;
  depth: number;
  /** The hm³ that its balance now allows for. */
  missed: number;
}

export class Balances {
  /** By dam. */
  readonly #water: Float64Array;
  readonly #curved: CurvedLake[];

  constructor(
    private readonly loaded: LoadedProgram,
    private readonly network: Network,
    private readonly month: MonthColumns,
    followsArea = false,
  ) {
    this.#water = new Float64Array(network.dams.length);
    this.#curved = network.lakes.flatMap(({ dam, min, bulge }, r) => {
      const [column, { depth }] = [month.lakes[r].storage, month.lakes[r].evaporation];
      const matters = followsArea && Math.abs(depth) * bulge.size > 1e-9 * network.units.amount;
      return matters ? { r, dam, min, bulge, column, depth, missed: Number.NaN } : [];
    });
  }

  /** With the areas that were last taken. */
  set(storages: readonly number[], inflows: readonly number[]): void {
    const water = waterAtHand(this.network, this.month, storages, inflows, this.#water);
    for (const { dam, missed } of this.#curved) water[dam] -= missed;
    this.loaded.setFirstRows(water);
  }

  takeAreasAt(storages: readonly number[]): void {
    for (const lake of this.#curved) lake.missed = lake.depth * lake.bulge.at(storages[lake.r]);
  }

  /** Takes the areas at which a solution ends. False if that changes nothing. */
  takeAreasAtEnd(values: Float64Array): boolean {
    let change = 0;
    for (const lake of this.#curved) {
      const missed = lake.depth * lake.bulge.at(lake.min + values[lake.column]);
      change = Math.max(change, Math.abs(missed - lake.missed));
      lake.missed = missed;
    }
    return change > 1e-7 * this.network.units.amount;
  }

  /** Takes off the `worth` of one more hm³ in each lake what its greater area would lose. */
  chargeForArea(storages: readonly number[], worth: Float64Array): void {
    for (const { r, depth, bulge } of this.#curved)
      worth[r] *= 1 - depth * slopeNear(this.network.lakes[r], (storage) => bulge.at(storage), storages[r]);
  }
}
