// Which sums of storages get a curve: each lake alone, all lakes at or above each dam, and the stored energy.
import type { Network } from '../month/network.js';
import { type Pool, poolsOf } from '../month/worth.js';
import type { Regressor } from '../numerics/isotonic.js';

export interface LearntPool extends Pool {
  /** By dam: what its own inflow counts in the pool's water at hand. */
  catchment: number[];
  /** Its part in each lake's difference: see `nextLakes`. */
  enters: Regressor['enters'];
}

/**
 * By reservoir: the next one down, or -1. A release is decided by a lake's value less that of the next, so it is these
 * differences that are fitted. Each also involves few pools.
 */
export function nextLakes({ lakes, below }: Network): number[] {
  const lakeAt = (i: number): number => lakes.findIndex(({ dam, min, max }) => dam === i && max > min);
  const next = (i: number): number => (i < 0 || lakeAt(i) >= 0 ? lakeAt(i) : next(below[i]));
  return lakes.map(({ dam }) => next(below[dam]));
}

/** By dam: 1 if its water comes to a dam, passing only through those that `passes`. */
function feeding({ dams, below }: Network, to: number, passes: (i: number) => boolean): number[] {
  const feeds = dams.map((_, i) => Number(i === to));
  for (let i = to - 1; i >= 0; i--) feeds[i] = passes(i) ? (feeds[below[i]] ?? 0) : 0;
  return feeds;
}

export function findPools(network: Network): LearntPool[] {
  const { dams, lakes, firmPower, toMouth } = network;
  const most = Math.max(...lakes.map(({ yieldToMouth }) => yieldToMouth));
  const catchments = [
    ...lakes.map(({ dam }) => feeding(network, dam, (i) => dams[i].kind === 'runOfRiver')),
    ...dams.map((_, i) => feeding(network, i, () => true)),
    ...(firmPower && most > 0 && lakes.length > 1 ? [toMouth.map((energy) => energy / most)] : []),
  ];
  const weightsOf = (catchment: number[]): number[] =>
    lakes.map(({ dam, min, max }) => (max > min ? catchment[dam] : 0));
  // Of pools with the same lakes, the one furthest down has all the inflows that bear on them.
  const distinct = [
    ...new Map(catchments.map((catchment) => [weightsOf(catchment).join(), catchment])).values(),
  ].filter((catchment) => weightsOf(catchment).some(Boolean));
  const next = nextLakes(network);
  return poolsOf(network, distinct.map(weightsOf)).map((pool, p) => ({
    ...pool,
    catchment: distinct[p],
    enters: pool.weights
      .map((weight, r): [number, number] => [r, weight - (pool.weights[next[r]] ?? 0)])
      .filter(([r, factor]) => Math.abs(factor) > 1e-12 && lakes[r].max > lakes[r].min),
  }));
}
