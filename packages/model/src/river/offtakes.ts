// Water that is taken from the river. Demands and canals are both offtakes, and are numbered in that order.
import { amountOver, type MonthPart } from '../quantities/span.js';
import type { Basin, Demand } from './basin.js';
import { priceIn } from './market.js';
import { canalYield } from './plant.js';

export interface Offtake {
  id: string;
  /** Its position among all offtakes. */
  position: number;
  /** The position of its dam. */
  dam: number;
  takes: Demand['takes'];
  /** The most hm³ in the step: a target, or a capacity. */
  most: number;
  /** The position of the dam that gets a share of its water, or -1. */
  to: number;
  share: number;
  /** GWh from each hm³. */
  perHm3: number;
  /** A canal has none, and so no shortage. */
  demand?: Demand;
}

export function offtakesOf(basin: Basin, part: MonthPart): Offtake[] {
  const { dams, demands = [], canals = [] } = basin;
  if (demands.length + canals.length === 0) return [];
  // At a negative price only pumps run.
  const mostYield = priceIn(basin, part.month) < 0 ? 0 : Infinity;
  const positions = new Map<string | undefined, number>(dams.map(({ id }, i) => [id, i]));
  const at = (id?: string): number => positions.get(id) ?? -1;
  return [...demands, ...canals].map((one, position) => {
    const demand = 'at' in one ? one : undefined;
    const [from, to, rates, share] =
      'at' in one
        ? [one.at, dams[at(one.at)].downstream, one.target, one.returned]
        : [one.from, one.to, one.maxFlow, 1 - one.loss];
    return {
      id: one.id,
      position,
      dam: at(from),
      takes: demand?.takes ?? 'above',
      most: amountOver(rates, [part]),
      to: at(to),
      share,
      perHm3: 'at' in one ? 0 : Math.min(mostYield, canalYield(one)),
      demand,
    };
  });
}

/** The penalty, in GWh, for falling `short` of a demand's `target` in a month (0 to 11). */
export function shortageCost(demand: Demand, month: number, target: number, short: number): number {
  if (!(short > 0)) return 0;
  const first = demand.firstPenalty?.[month] ?? 0;
  const [share, { exponent }] = [short / target, demand];
  // A power takes as long as all the rest of a step, and the usual ones need none.
  const depth = exponent === 1 ? share : exponent === 2 ? share * share : share ** exponent;
  return first * short + (demand.penalty[month] - first) * target * depth;
}

/** What some offtakes may take together. `allowed` is by offtake. */
export function totalAllowed(offtakes: readonly Offtake[], allowed: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < offtakes.length; k++) total += allowed[offtakes[k].position];
  return total;
}
