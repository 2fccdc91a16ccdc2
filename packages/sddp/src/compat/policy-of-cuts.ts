// A policy file that has no pools holds cuts. It must decide as it always has, so nothing in its programs may change.
import { loadHighs } from '@tailrace/lp/internal';
import type { SddpPolicy } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal/river';
import { monthlyDiscount, type Strategy } from '../month/dispatcher.js';
import type { Network } from '../month/network.js';
import { lakeSorter, savedNetwork, savedStrategy } from '../month/saved-strategy.js';
import type { Worth } from '../month/worth.js';

/** The least of some planes, less bend × storage² / 2 for each lake. */
function worthOfCuts({ lakes, units }: Network, cuts: number[][], bends: number[], discount: number): Worth {
  return {
    terms: { shortagePieces: 16, inOrder: false },
    steepest: lakes.map((_, r) => cuts.reduce((most, cut) => Math.max(most, Math.abs(cut[r + 1])), 0)),
    sag: (r, stored) => discount * bends[r] * stored,
    addTo(program, columns) {
      const future = program.column(units.gain * discount, Infinity, -Infinity);
      for (const [level, ...slopes] of cuts) {
        const row = program.row(-Infinity, level / units.gain);
        for (const [r, { storage }] of columns.entries()) program.enter(row, storage, -slopes[r] / units.gain);
        program.enter(row, future, 1);
      }
      return [];
    },
  };
}

export function strategyOfCuts(basin: Basin, policy: SddpPolicy): { network: Network; strategy: Strategy } {
  // Its scale goes by its dearest gain alone.
  const [network, byLake] = [savedNetwork(basin, policy, () => Infinity), lakeSorter(basin, policy)];
  const strategy = savedStrategy(basin, policy, (month, inflowClass) => {
    const { cuts, bends } = policy.months[month].classes[inflowClass];
    const sorted = cuts.map(([level, ...slopes]) => [level, ...byLake(slopes)]);
    return worthOfCuts(network, sorted, byLake(bends), monthlyDiscount(policy.discount));
  });
  return { network, strategy };
}

/** Another solver would break its ties in other ways. */
export const solverOfCuts = (): ReturnType<typeof loadHighs> => loadHighs('often');
