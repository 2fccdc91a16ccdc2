// A policy file as a strategy in a basin, whose branches may be listed in another order than when it was made.

import { loadQuickSolver } from '@tailrace/lp';
import { loadHighs } from '@tailrace/lp/internal';
import { reservoirsOf, type SddpPolicy } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal';
import type { Network } from './network.js';
import { monthlyDiscount, networkUnder, Operator, type Strategy } from './operator.js';
import { poolsOf, type Worth, worthOfCuts, worthOfPools, worthsAt } from './worth.js';

function sorter(ours: { id: string }[], its: { id: string }[]): (values: number[]) => number[] {
  const order = ours.map(({ id }) => its.findIndex((dam) => dam.id === id));
  return (values) => order.map((i) => values[i]);
}

export function strategyOf(basin: Basin, policy: SddpPolicy): { network: Network; strategy: Strategy } {
  const [byDam, byLake] = [sorter(basin.dams, policy.dams), sorter(reservoirsOf(basin), reservoirsOf(policy))];
  const { months, pools: saved, cells = [] } = policy;
  const network = networkUnder(
    basin,
    months.map(({ classes }) => ({ classes: classes.map(({ meanInflows }) => ({ meanInflows: byDam(meanInflows) })) })),
    !saved,
  );
  const pools = poolsOf(network, saved?.map(({ weights }) => byLake(weights)) ?? []);
  const discount = monthlyDiscount(policy.discount);

  function worthIn(month: number, inflowClass: number): Worth {
    if (saved) return worthOfPools(network, pools, cells, curves[month][inflowClass], discount);
    const { cuts, bends } = months[month].classes[inflowClass];
    const sorted = cuts.map(([level, ...slopes]) => [level, ...byLake(slopes)]);
    return worthOfCuts(network, sorted, byLake(bends), discount);
  }
  const curves = months.map(({ classes }, month) =>
    classes.map((_, c) => saved?.map((pool) => new Float64Array(pool.curves[month][c])) ?? []),
  );
  const strategy: Strategy = {
    byDay: saved && {
      curves,
      worthIn: (month) =>
        worthOfPools(network, pools, cells, curves[month][0], 1, [...curves[month], ...curves[(month + 11) % 12]]),
      worthsAt: (blend, storages) => worthsAt(network, pools, cells, blend, storages),
    },
    classEdges: months.map(({ classEdges }) => classEdges),
    wetness: policy.wetness,
    in: (month, inflowClass) => ({
      worth: worthIn(month, inflowClass),
      yields: byLake(policy.yields),
      layers: byLake(policy.layers),
      followsArea: policy.followsArea,
      through: byLake(months[month].classes[inflowClass].through),
    }),
  };
  return { network, strategy };
}

export async function operatorOf(basin: Basin, policy: SddpPolicy): Promise<Operator> {
  const { network, strategy } = strategyOf(basin, policy);
  // Another solver would break the ties of a policy of cuts in other ways.
  return new Operator(await (policy.pools ? loadQuickSolver() : loadHighs('often')), network, strategy);
}
