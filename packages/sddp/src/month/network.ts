import type { Dam, Reservoir } from '@tailrace/model';
import { type Basin, canalYield, downstreamOf, mean, sum, yieldOf, yieldsToMouth } from '@tailrace/model/internal';
import type { Units } from '../lp/solver.js';
import { concaveEnvelope, slopeOver } from '../numerics/concave.js';

export interface Lake {
  reservoir: Reservoir;
  /** Its position among all dams. */
  dam: number;
  min: number;
  max: number;
  /** The concave envelope of its yield, at no outflow. */
  yieldAt(storage: number): number;
  /** GWh that 1 hm³ makes from here to the mouth. */
  yieldToMouth: number;
  /** More water in it can cost nothing, there or further down. */
  isHarmless: boolean;
}

/** A basin, with what all of its programs need to know. */
export interface Network extends Basin {
  below: number[];
  /** By dam: the dams that its canals lead to. */
  across: number[][];
  lakes: Lake[];
  /** By dam: the mean hm³ that would pass in a month. */
  flows: number[];
  /** By dam: GWh that 1 hm³ makes from there to the mouth. */
  toMouth: number[];
  /** By dam: the most that 1 hm³ can earn or save there in a month. */
  bestUse: number[];
  /** By dam: the most that 1 hm³ too much can cost there in a month. */
  harms: number[];
  units: Units;
  /** A gain that only breaks ties. */
  nudge: number;
}

function bestUseAt(dam: Dam, { demands = [], canals = [], firmPower, price }: Basin): number {
  const perGwh =
    Math.max(...price) + sum([firmPower, dam.firmPower].map((firm) => Math.max(...(firm?.penalty ?? [0]))));
  const shortages = demands
    .filter(({ at }) => at === dam.id)
    .map(({ exponent, penalty }) => exponent * Math.max(...penalty));
  const yields = [yieldOf(dam, Infinity), ...canals.filter(({ from }) => from === dam.id).map(canalYield)];
  const uses = perGwh * Math.max(...yields) + sum(shortages);
  return dam.kind === 'runOfRiver' ? uses : uses + dam.penalties.deficit + dam.penalties.belowGuide;
}

function harmAt(dam: Dam): number {
  const flood = Math.max(...(dam.flood?.penalty ?? [0]));
  return dam.kind === 'reservoir' ? dam.penalties.spill + dam.penalties.aboveGuide + flood : flood;
}

// Scaling by a power of two loses no digits.
const powerOfTwo = (size: number): number => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

export function networkOf({ dams, demands, canals, firmPower, price }: Basin, flows: number[]): Network {
  const basin = { dams, demands, canals, firmPower, price };
  const toMouth = yieldsToMouth(dams);
  const below = downstreamOf(dams);
  const across = dams.map(({ id }) =>
    (canals ?? []).flatMap(({ from, to }) => (from === id ? dams.findIndex((dam) => dam.id === to) : [])),
  );
  const harms = dams.map(harmAt);
  const isHarmful = harms.map((harm) => harm > 0);
  for (let i = dams.length - 1; i >= 0; i--) isHarmful[i] ||= isHarmful[below[i]] ?? false;
  const lakes = dams.flatMap((reservoir, dam): Lake[] => {
    if (reservoir.kind !== 'reservoir') return [];
    const { min, max } = reservoir.storage;
    const yieldAt = concaveEnvelope(reservoir.curve.storage, (storage) => yieldOf(reservoir, storage));
    return [{ reservoir, dam, min, max, yieldAt, yieldToMouth: toMouth[dam], isHarmless: !isHarmful[dam] }];
  });
  const bestUse = dams.map((dam) => bestUseAt(dam, basin));
  const units = {
    amount: powerOfTwo(Math.max(...lakes.map(({ min, max }) => max - min), ...flows) / 1000),
    gain: powerOfTwo(Math.max(mean(price) * Math.max(...toMouth), Math.max(...bestUse, ...harms) / 100)),
  };
  return { ...basin, below, across, lakes, flows, toMouth, bestUse, harms, units, nudge: 1e-5 * units.gain };
}

/** How fast something rises with a lake's storage. It is taken over a little way, as curves have corners. */
export function slopeNear({ min, max }: Lake, f: (storage: number) => number, storage: number): number {
  const [at, reach] = [Math.max(storage, min), (max - min) / 50];
  return slopeOver(f, { from: Math.max(min, at - reach), to: Math.min(max, at + reach) });
}

export const yieldSlope = (lake: Lake, storage: number): number => slopeNear(lake, lake.yieldAt, storage);

/**
 * By dam: a price for water out of nowhere that nothing at the dam or below it can pay.
 * @param keeping by reservoir, the most that 1 hm³ left in it is worth
 */
export function dearWater({ dams, below, across, lakes, bestUse, nudge }: Network, keeping: number[]): number[] {
  const dear = dams.map(() => 0);
  lakes.forEach(({ dam, reservoir }, r) => {
    dear[dam] = keeping[r] + reservoir.penalties.belowGuide;
  });
  for (let i = dams.length - 1; i >= 0; i--)
    dear[i] =
      Math.max(dear[i], bestUse[i] + Math.max(dear[below[i]] ?? 0, ...across[i].map((to) => dear[to]))) + 10 * nudge;
  return dear;
}

/** What the start or the end of a month earns for each unit of its yield, where `passing` hm³ go through the dam. */
export function headWeight({ price }: Network, month: number, passing: number): number {
  return (price[month] / 2) * Math.max(0, passing);
}
