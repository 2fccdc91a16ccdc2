// A policy file in a basin whose branches may be listed in another order than when it was made.
import { reservoirsOf, type SddpPolicy } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal/river';
import { networkUnder, type Strategy } from './dispatcher.js';
import type { Network } from './network.js';
import type { Worth } from './worth.js';

type Sorter = (values: number[]) => number[];

function sorter(ours: { id: string }[], its: { id: string }[]): Sorter {
  const order = ours.map(({ id }) => its.findIndex((dam) => dam.id === id));
  return (values) => order.map((i) => values[i]);
}

/** Puts a policy's values by reservoir in the basin's order. */
export const lakeSorter = (basin: Basin, policy: SddpPolicy): Sorter =>
  sorter(reservoirsOf(basin), reservoirsOf(policy));

export function savedNetwork(basin: Basin, { dams, months }: SddpPolicy, stakeOf?: () => number): Network {
  const byDam = sorter(basin.dams, dams);
  const sorted = months.map(({ classes }) => ({
    classes: classes.map(({ meanInflows }) => ({ meanInflows: byDam(meanInflows) })),
  }));
  return networkUnder(basin, sorted, stakeOf);
}

export function savedStrategy(
  basin: Basin,
  policy: SddpPolicy,
  worthIn: (month: number, inflowClass: number) => Worth,
): Strategy {
  const [byLake, { months }] = [lakeSorter(basin, policy), policy];
  return {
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
}
