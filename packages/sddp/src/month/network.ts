import type { Units } from '@tailrace/lp';
import type { Canal, Dam, Reservoir } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import {
  type Basin,
  basinOf,
  canalYield,
  dearestEnergy,
  downstreamOf,
  earningIn,
  meanEarning,
  yieldOf,
  yieldsToMouth,
} from '@tailrace/model/internal/river';
import { concaveEnvelope, slopeOver } from '../numerics/concave.js';
import { Bulge } from './area.js';
import { leastStake, powerOfTwo, typicalGain } from './scale.js';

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
  bulge: Bulge;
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
  /** The same by month, for that month alone. */
  bestUseIn: number[][];
  /** By dam: the most that 1 hm³ too much can cost there in a month. */
  harms: number[];
  units: Units;
  /** A gain that only breaks ties. */
  nudge: number;
}

/** The most that 1 hm³ can earn or save at a dam, in any of some months. */
function bestUseAt(dam: Dam, basin: Basin, months = [...basin.price.keys()]): number {
  const { demands = [], canals = [], firmPower } = basin;
  const most = (monthly: number[] = []): number => Math.max(...months.map((month) => monthly[month] ?? 0));
  const perGwh =
    Math.max(...months.map((month) => dearestEnergy(basin, month))) +
    most(firmPower?.penalty) +
    most(dam.firmPower?.penalty);
  const shortages = demands
    .filter(({ at, target }) => at === dam.id && months.some((month) => target[month].volume > 0))
    .map(({ exponent, penalty }) => exponent * most(penalty));
  // A negative price pays a pump.
  const gainOf = (canal: Canal): number =>
    months.some((month) => basin.price[month] < 0) ? Math.abs(canalYield(canal)) : canalYield(canal);
  const yields = [yieldOf(dam, Infinity), ...canals.filter(({ from }) => from === dam.id).map(gainOf)];
  const uses = perGwh * Math.max(...yields) + sum(shortages);
  return dam.kind === 'runOfRiver' ? uses : uses + dam.penalties.deficit + dam.penalties.belowGuide;
}

function harmAt(dam: Dam): number {
  const flood = Math.max(...(dam.flood?.penalty ?? [0]));
  return dam.kind === 'reservoir' ? dam.penalties.spill + dam.penalties.aboveGuide + flood : flood;
}

/** `stakeOf` gives the least gain that the scale must resolve. */
export function networkOf(given: Basin, flows: number[], stakeOf = leastStake): Network {
  const basin = basinOf(given);
  const { dams, canals } = basin;
  const toMouth = yieldsToMouth(basin);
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
    return [
      {
        reservoir,
        dam,
        min,
        max,
        yieldAt,
        bulge: new Bulge(reservoir),
        yieldToMouth: toMouth[dam],
        isHarmless: !isHarmful[dam],
      },
    ];
  });
  const bestUse = dams.map((dam) => bestUseAt(dam, basin));
  const bestUseIn = basin.price.map((_, month) => dams.map((dam) => bestUseAt(dam, basin, [month])));
  const perHm3 = Math.max(...toMouth);
  const units = {
    amount: powerOfTwo(Math.max(...lakes.map(({ min, max }) => max - min), ...flows) / 1000),
    gain: typicalGain(
      (basin.load ? 0 : meanEarning(basin)) * perHm3,
      stakeOf(basin, perHm3),
      Math.max(...bestUse, ...harms),
    ),
  };
  return { ...basin, below, across, lakes, flows, toMouth, bestUse, bestUseIn, harms, units, nudge: 1e-5 * units.gain };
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
export function headWeight(network: Network, month: number, passing: number): number {
  return (earningIn(network, month) / 2) * Math.max(0, passing);
}
