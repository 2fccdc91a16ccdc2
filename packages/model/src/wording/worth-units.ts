// The one place that decides what objectives, penalties and water values are measured in.
import { type Basin, makesEnergy } from '../river/basin.js';
import { yieldsToMouth } from '../river/plant.js';

/** What a basin, a policy or a measured replay says of that. */
export interface Counting {
  currency?: string;
  /** A load with no currency makes the objective a cost of no known unit. */
  load?: unknown;
  makesEnergy?: boolean;
  dams?: Basin['dams'] | object;
  canals?: unknown;
}

export interface WorthUnits {
  /** Nothing earns, so the objective is shown as a cost, with its sign turned. */
  isCost: boolean;
  /** Of an objective or a cost. It may be empty. */
  total: string;
  /** Of a water value or a penalty on water. */
  ofWater: string;
  /** Of a price or a penalty on energy. */
  ofEnergy: string;
  /** How the headers of such columns end in CSV. Only money is given for each MWh. */
  columns: { total: string; ofWater: string; ofEnergy?: string };
}

export function worthUnits(of: Counting): WorthUnits {
  const hasEnergy = Array.isArray(of.dams) ? makesEnergy(of as Basin) : (of.makesEnergy ?? true);
  const isCost = !hasEnergy || of.load !== undefined;
  if (of.currency) {
    const name = of.currency.toLowerCase().replace(/[^a-z]/g, '') || 'money';
    return {
      isCost,
      total: `thousand ${of.currency}`,
      ofWater: `${of.currency} per 1,000 m³`,
      ofEnergy: `${of.currency} per MWh`,
      columns: { total: `thousand_${name}`, ofWater: `${name}_per_1000_m3`, ofEnergy: `${name}_per_mwh` },
    };
  }
  const columns = { total: 'gwh', ofWater: 'gwh_per_hm3' };
  return {
    isCost,
    total: isCost ? '' : 'GWh',
    ofWater: isCost ? 'per hm³' : 'GWh per hm³',
    ofEnergy: 'per GWh',
    columns,
  };
}

/** An objective or a cost with its unit, for a sentence. `figure` writes a number. */
export function amountInWords(of: Counting, value: number, figure: (value: number) => string): string {
  if (of.currency && Math.abs(value) >= 1000) return `${figure(value / 1000)} million ${of.currency}`;
  return `${figure(value)} ${worthUnits(of).total}`.trim();
}

export function objectiveInWords(of: Counting): string {
  if (of.load)
    return 'The cost is that of the thermal plants, the unserved load and the penalties, less what a surplus earns';
  return worthUnits(of).isCost
    ? 'The cost is the sum of the penalties'
    : 'The objective is the energy at its price, less the penalties';
}

/** By reservoir: what turns a water value into one for each MWh that the water would make, if it would make any. */
export function perMwh(basin: Pick<Basin, 'dams' | 'canals'>): (number | undefined)[] {
  return yieldsToMouth(basin).flatMap((energy, i) =>
    basin.dams[i].kind === 'reservoir' ? [energy > 0 ? 1 / energy : undefined] : [],
  );
}
