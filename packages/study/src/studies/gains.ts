// The planner's question: what would the policy have given, beyond how the dams are run?
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { scoreOf } from '@tailrace/model/internal/river';
import { TOTALS } from '@tailrace/model/internal/wording';
import type { Simulation } from '@tailrace/sim';
import type * as z from 'zod';
import type { Replayed } from '../methods/operators.js';
import type { gainSchema } from '../results.js';

const finalStorages = (system: System, { dams }: Simulation): number =>
  sum(
    reservoirsOf(system)
      .map(({ id }) => dams[id])
      .map((dam) => ('finalStorage' in dam ? dam.finalStorage : 0)),
  );

/** A replay, and its score in parts, by their names in words. */
export interface Scored {
  simulation: Simulation;
  parts: Map<string, number>;
}

export function scored(system: System, { series, simulation }: Replayed): Scored {
  const costs = system.dams.flatMap((dam, i): [string, number][] => {
    const own = series.dams[i];
    const priced = (volumes: number[] = [], monthly: number[] = []): number =>
      sum(volumes.map((volume, k) => volume * (monthly[series.steps[k].month % 12] ?? 0)));
    const { spill = 0, deficit = 0 } = dam.kind === 'reservoir' ? dam.penalties : {};
    const known = Object.entries({
      'flooding below': priced(own.flooding, dam.flood?.penalty),
      'the firm power of': priced(own.shortfall, dam.firmPower?.penalty),
      'spill at': spill * sum(own.spill),
      'the minimum release of': own.kind === 'reservoir' ? deficit * sum(own.deficit) : 0,
    });
    const guides = sum(own.cost ?? []) - sum(known.map(([, cost]) => cost));
    return [...known, ['the guide curves of', guides] as const].map(([what, cost]) => [`${what} ${dam.name}`, cost]);
  });
  for (const [d, { cost }] of series.demands?.entries() ?? [])
    costs.push([`the shortage of ${system.demands?.[d].name}`, sum(cost)]);
  costs.push(['the firm power', sum(series.firmPower?.cost ?? [])]);
  const parts = new Map(costs.map(([what, cost]) => [`the penalty for ${what}`, -cost]));
  parts.set('the cost of meeting the load', -sum(series.load?.cost ?? []));
  parts.set('what the energy earns', simulation.objective - sum([...parts.values()]));
  parts.set('the energy left in store', scoreOf(system, simulation) - simulation.objective);
  return { simulation, parts };
}

export function gainOver(system: System, policy: Scored, yardstick: Scored): z.output<typeof gainSchema> {
  const more = (of: (simulation: Simulation) => number): number => of(policy.simulation) - of(yardstick.simulation);
  const { years } = policy.simulation;
  const score = more((simulation) => scoreOf(system, simulation)) / years;
  const [cause] = [...policy.parts]
    .map(([what, part]) => ({ what, by: ((yardstick.parts.get(what) ?? 0) - part) / years }))
    .sort((a, b) => b.by - a.by);
  return {
    energy: more(TOTALS.energy.of),
    shortage: more(TOTALS.shortage.of),
    flooding: more(TOTALS.flooding.of),
    finalStorage: more((simulation) => finalStorages(system, simulation)),
    score,
    ...(score < 0 && { cause }),
  };
}

/** By reservoir and step. */
export const endStorages = ({ dams }: ReplaySeries): number[][] =>
  dams.flatMap((dam) => (dam.kind === 'reservoir' ? [dam.end] : []));
