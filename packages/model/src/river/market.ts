// What energy is worth: its price, its peak hours, and a firm power.

import { mean } from '../numerics/statistics.js';
import { amountOver, type MonthPart } from '../quantities/span.js';
import { type Basin, type FirmPower, makesEnergy, type Peak } from './basin.js';

/** A firm power in one step. */
export class EnergyTarget {
  /** GWh, and the cost of each that is missing. */
  readonly target: number;
  readonly penalty: number;

  constructor(contract: FirmPower | undefined, part: MonthPart) {
    this.target = contract ? amountOver(contract.target, [part]) : 0;
    this.penalty = contract?.penalty[part.month] ?? 0;
  }

  shortfall(energy: number): number {
    return Math.max(0, this.target - energy);
  }

  /** Of the shortfall that an energy leaves. */
  cost(energy: number): number {
    return this.penalty * this.shortfall(energy);
  }
}

/** What a GWh from water earns in a month. At a negative price, the water goes past the turbines. */
export const earningIn = ({ price }: Pick<Basin, 'price'>, month: number): number => Math.max(0, price[month]);

export const meanEarning = (basin: Pick<Basin, 'price'>): number =>
  mean(basin.price.map((_, month) => earningIn(basin, month)));

/** What each GWh that a step makes or uses counts for. With a load, a negative price is paid by the thermal minimums alone. */
export const priceIn = (basin: Basin, month: number): number =>
  basin.load ? earningIn(basin, month) : basin.price[month];

/** The peak hours of a month, the dearest first. */
export function peaksIn({ peaks }: Pick<Basin, 'peaks'>, month: number): Peak[] | undefined {
  if (!peaks?.some(({ factors }) => factors)) return peaks;
  return peaks
    .map(({ share, factor, factors }) => ({ share, factor: factors?.[month] ?? factor }))
    .sort((a, b) => b.factor - a.factor);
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

/** What a GWh in store is worth in a score. */
export const storedWorth = (basin: Pick<Basin, 'price' | 'endPrice'>): number => basin.endPrice ?? meanEarning(basin);

/** The most that one more GWh, made or used, can earn or save in a month, apart from any firm power. */
export const dearestEnergy = (basin: Basin, month: number): number =>
  basin.load?.penalty[month] ?? Math.abs(basin.price[month]) * (peaksIn(basin, month)?.[0].factor ?? 1);

/** Whether what energy earns says more than the energy itself. */
export const sellsEnergy = (basin: Basin): boolean =>
  !basin.load && makesEnergy(basin) && Boolean(basin.currency || basin.peaks);
