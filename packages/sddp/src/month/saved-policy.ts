// What follows a policy file.
import { loadQuickSolver } from '@tailrace/lp';
import type { SddpPolicy } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal/river';
import { solverOfCuts, strategyOfCuts } from '../compat/policy-of-cuts.js';
import { Dispatcher, monthlyDiscount, type Strategy } from './dispatcher.js';
import type { Network } from './network.js';
import { lakeSorter, savedNetwork, savedStrategy } from './saved-strategy.js';
import { poolsOf, worthOfPools, worthsAt } from './worth.js';

export function strategyOf(basin: Basin, policy: SddpPolicy): { network: Network; strategy: Strategy } {
  const { months, pools: saved, cells = [] } = policy;
  if (!saved) return strategyOfCuts(basin, policy);
  const [network, byLake, discount] = [
    savedNetwork(basin, policy),
    lakeSorter(basin, policy),
    monthlyDiscount(policy.discount),
  ];
  const pools = poolsOf(
    network,
    saved.map(({ weights }) => byLake(weights)),
  );
  const curves = months.map(({ classes }, month) =>
    classes.map((_, c) => saved.map((pool) => new Float64Array(pool.curves[month][c]))),
  );
  const strategy: Strategy = {
    ...savedStrategy(basin, policy, (month, c) => worthOfPools(network, pools, cells, curves[month][c], discount)),
    byDay: {
      curves,
      worthIn: (month) =>
        worthOfPools(network, pools, cells, curves[month][0], 1, [...curves[month], ...curves[(month + 11) % 12]]),
      worthsAt: (blend, storages) => worthsAt(network, pools, cells, blend, storages),
    },
  };
  return { network, strategy };
}

export async function dispatcherOf(basin: Basin, policy: SddpPolicy): Promise<Dispatcher> {
  const { network, strategy } = strategyOf(basin, policy);
  return new Dispatcher(await (policy.pools ? loadQuickSolver() : solverOfCuts()), network, strategy);
}
