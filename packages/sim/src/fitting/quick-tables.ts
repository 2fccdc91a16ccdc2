// The flat tables of a `QuickDam`: what a dam is in each kind of step, and what each of its zones orders.
import type { Dam } from '@tailrace/model';
import { curveAt, GWH_PER_HM3_METRE } from '@tailrace/model/internal/quantities';
import { hasPlant, shortageCost } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import type { Site } from './site.js';

export enum Term {
  Price,
  FloodLimit,
  FloodPenalty,
  Firm,
  FirmPenalty,
  MaxFlow,
  Yield,
  Capacity,
  Least,
  Most,
  Empty,
  Full,
  Depth,
  Upper,
  Lower,
  Months,
  Count,
}

/** `Above` and `Below` are the totals that its offtakes are allowed, and `Shortage` is what their rations cost. */
export enum Order {
  Gross,
  Plan,
  Above,
  Below,
  Returned,
  Shortage,
  Count,
}

/** By kind of step. A reservoir's `Yield` is a factor on that of its curve. */
export function termsOf(dam: Dam, position: number, examples: RecordStep[]): Float64Array {
  const terms = new Float64Array(examples.length * Term.Count);
  for (const [
    kind,
    {
      step: { dams, price, part },
    },
  ] of examples.entries()) {
    const { lake, firm, floodLimit, floodPenalty, usable, perHm3, isIdle } = dams[position];
    const row = [price, floodLimit, floodPenalty, firm.target, firm.penalty];
    if (lake && dam.kind === 'reservoir') {
      const [{ upper, lower }, months] = [dam.guide, part.days / part.monthDays];
      row.push(
        lake.turbines.maxFlow,
        isIdle ? 0 : 1,
        lake.turbines.capacity,
        lake.least,
        lake.most,
        lake.empty,
        lake.full,
      );
      row.push(
        (dam.evaporation[part.month] * months) / 1000,
        upper ? curveAt(upper, part) : Infinity,
        lower ? curveAt(lower, part) : -Infinity,
        months,
      );
    } else row.push(usable, perHm3);
    terms.set(row, kind * Term.Count);
  }
  return terms;
}

/** By kind of step and zone. A plant has one zone, which allows all. */
export function ordersOf({ dam, rule }: Site, examples: RecordStep[]): Float64Array {
  const count = rule?.zones.length ?? 1;
  const orders = new Float64Array(examples.length * count * Order.Count);
  for (let kind = 0; kind < examples.length; kind++) {
    const now = examples[kind];
    const { above, below, lake } = now.step.dams[dam];
    const zones = rule?.zonesIn(now);
    for (let z = 0, at = kind * count * Order.Count; z < count; z++, at += Order.Count) {
      for (let n = 0; n < above.length + below.length; n++) {
        const { position, most, share, demand } = n < above.length ? above[n] : below[n - above.length];
        const allowed =
          rule?.rationed.includes(position) && zones ? zones[z].rations[rule.rationed.indexOf(position)] : most;
        orders[at + (n < above.length ? Order.Above : Order.Below)] += allowed;
        orders[at + Order.Returned] += share * allowed;
        if (demand) orders[at + Order.Shortage] += shortageCost(demand, now.month % 12, most, most - allowed);
      }
      if (!zones || !lake) continue;
      orders[at + Order.Gross] = zones[z].gross;
      orders[at + Order.Plan] = Math.min(lake.most, Math.max(lake.least, orders[at + Order.Below], zones[z].release));
    }
  }
  return orders;
}

/** What the rations cost, a `share` of the way from those of zone `z` to those of the zone above it. */
export function shortageBetween({ rule }: Site, now: RecordStep, z: number, share: number): number {
  let cost = 0;
  for (let k = 0; rule && k < rule.rationed.length; k++) {
    const zones = rule.zonesIn(now);
    const { demand, most } = now.step.offtakes[rule.rationed[k]];
    const allowed = zones[z].rations[k] + share * (zones[z - 1].rations[k] - zones[z].rations[k]);
    if (demand) cost += shortageCost(demand, now.month % 12, most, most - allowed);
  }
  return cost;
}

/** By point of a reservoir's curve. `yields` are the GWh from 1 hm³, before a head below 0 is cut off. */
export function curveOf(dam: Dam): Record<'storages' | 'areas' | 'yields', Float64Array> {
  if (dam.kind !== 'reservoir')
    return { storages: new Float64Array(), areas: new Float64Array(), yields: new Float64Array() };
  const { curve, plant } = dam;
  const perMetre = hasPlant(dam) ? GWH_PER_HM3_METRE * plant.efficiency : 0;
  // A lone point is repeated, to make a stretch.
  const flat = (values: number[]): Float64Array =>
    Float64Array.from(values.length === 1 ? [...values, ...values] : values);
  return {
    storages: flat(curve.storage),
    areas: flat(curve.area),
    yields: flat(curve.elevation.map((level) => perMetre * (plant.head || level - plant.tailwater))),
  };
}
