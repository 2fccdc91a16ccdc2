// What energy is worth. A firm power and a load are one idea: a cost of the energy that is missing.

import { mean, sum } from '../numerics/statistics.js';
import { amountOver, type MonthPart } from '../quantities/span.js';
import { yearlyVolume } from '../quantities/units.js';
import { type Basin, type FirmPower, type Load, makesEnergy, type Peak } from './basin.js';

/** So many GWh of a shortfall, and the cost of each. `plant` is a position among the thermal plants, or -1 for what nobody makes. */
export interface Tier {
  plant: number;
  capacity: number;
  cost: number;
}

/** A firm power or a load in one step. */
export class EnergyTarget {
  /** GWh. */
  readonly target: number;
  /** The cheapest first. The last has no end. */
  readonly tiers: Tier[];

  constructor(contract: FirmPower | Load | undefined, part: MonthPart) {
    const thermal = contract && 'thermal' in contract ? contract.thermal : [];
    this.target = contract ? amountOver(contract.target, [part]) : 0;
    this.tiers = [
      ...thermal
        .map(({ capacity, cost }, plant) => ({ plant, capacity: amountOver(capacity, [part]), cost: cost[part.month] }))
        .sort((a, b) => a.cost - b.cost),
      { plant: -1, capacity: Infinity, cost: contract?.penalty[part.month] ?? 0 },
    ];
  }

  shortfall(energy: number): number {
    return Math.max(0, this.target - energy);
  }

  /** Of the shortfall that an energy leaves. */
  cost(energy: number): number {
    let total = 0;
    for (let k = 0, left = this.target - energy; left > 0; left -= this.tiers[k++].capacity)
      total += this.tiers[k].cost * Math.min(left, this.tiers[k].capacity);
    return total;
  }

  /** By tier: its part of that shortfall. */
  shares(energy: number): number[] {
    let left = this.shortfall(energy);
    return this.tiers.map(({ capacity }) => {
      const made = Math.min(left, capacity);
      left -= made;
      return made;
    });
  }
}

/**
 * The hm³ at the mean price that peak hours add to `turbined` hm³. The `steady` part runs evenly, and the rest in the
 * dearest hours first, at the rate that would pass `most` in the whole step.
 */
export function peakPremium(peaks: Peak[], turbined: number, steady: number, most: number): number {
  let premium = 0;
  for (let k = 0, left = turbined - steady; k < peaks.length && left > 0; k++) {
    const used = Math.min(left, peaks[k].share * (most - steady));
    premium += used * (peaks[k].factor - 1);
    left -= used;
  }
  return premium;
}

/** What a GWh in store is worth in a score: the mean price, or with a load the thermal plants' mean cost by capacity. */
export function storedWorth({ price, load }: Pick<Basin, 'price' | 'load'>): number {
  if (!load) return mean(price);
  const capacities = load.thermal.map(({ capacity }) => yearlyVolume(capacity));
  const whole = sum(capacities);
  return whole > 0 ? sum(load.thermal.map(({ cost }, k) => mean(cost) * capacities[k])) / whole : mean(load.penalty);
}

/** The most that one more GWh can earn or save in a month, apart from any firm power. */
export const dearestEnergy = ({ price, load, peaks }: Basin, month: number): number =>
  load?.penalty[month] ?? price[month] * (peaks?.[0].factor ?? 1);

/** Whether what energy earns says more than the energy itself. */
export const sellsEnergy = (basin: Basin): boolean =>
  !basin.load && makesEnergy(basin) && Boolean(basin.currency || basin.peaks);
