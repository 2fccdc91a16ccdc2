import { amountOver } from '@tailrace/model/internal/quantities';
import type { Network } from '../month/network.js';
import { type Pool, poolsOf } from '../month/worth.js';
import type { Enters } from '../numerics/backfitting.js';
import type { Month } from '../record/record.js';

export interface LearntPool extends Pool {
  /** By month of the inflow model: the hm³ of its inflows that reach the pool. */
  inflows: number[];
  /** Its part in each lake's difference: see `nextLakes`. */
  enters: Enters;
}

/** By dam: what water that comes to it counts in a pool, and whether it may go on towards the pool by a canal. */
interface Catchment {
  counts: number[];
  feeds: boolean[];
}

/**
 * By reservoir: the next one down, or -1. A release is decided by a lake's value less that of the next, so it is these
 * differences that are fitted. Each also involves few pools.
 */
export function nextLakes({ lakes, below, across }: Network): number[] {
  const first: number[] = [];
  const next = (i: number): number => [below[i], ...across[i]].map((to) => first[to] ?? -1).find((r) => r >= 0) ?? -1;
  for (let i = below.length - 1; i >= 0; i--) {
    const own = lakes.findIndex(({ dam, min, max }) => dam === i && max > min);
    first[i] = own >= 0 ? own : next(i);
  }
  return lakes.map(({ dam }) => next(dam));
}

/** All the water that can come to a dam; without `lakesAbove`, only that which passes no lake on its way. */
function catchmentOf({ dams, below, across }: Network, to: number, lakesAbove: boolean): Catchment {
  const [counts, feeds] = [dams.map((_, i) => Number(i === to)), dams.map((_, i) => i === to)];
  for (let i = to - 1; i >= 0; i--) {
    const isLake = dams[i].kind === 'reservoir';
    feeds[i] = (lakesAbove || !isLake) && [below[i], ...across[i]].some((next) => feeds[next]);
    counts[i] = Number(feeds[i] && (isLake || counts[below[i]] === 1));
  }
  return { counts, feeds };
}

/** Water at a dam that does not count itself reaches the pool only as far as canals can carry it. */
function inflowTo(
  { dams, below, across, canals = [] }: Network,
  { counts, feeds }: Catchment,
): (month: Month) => number {
  const feeding = [...dams.keys()].filter((i) => feeds[i]);
  const leaving = dams.map(({ id }) => canals.filter(({ from }) => from === id));
  return ({ inflows, part }) => {
    const water = canals.length > 0 ? inflows.slice() : inflows;
    let total = 0;
    for (const i of feeding) {
      total += counts[i] * water[i];
      if (counts[i] > 0) continue;
      for (const [k, { maxFlow, loss }] of leaving[i].entries()) {
        const carried = feeds[across[i][k]] ? Math.max(0, Math.min(water[i], amountOver(maxFlow, [part]))) : 0;
        water[across[i][k]] += (1 - loss) * carried;
        water[i] -= carried;
      }
      if (below[i] >= 0) water[below[i]] += water[i];
    }
    return total;
  };
}

function storedEnergy({ lakes, toMouth, firmPower, load }: Network): Catchment[] {
  const most = Math.max(...lakes.map(({ yieldToMouth }) => yieldToMouth));
  const counts = toMouth.map((energy) => energy / most);
  return (firmPower || load) && most > 0 && lakes.length > 1
    ? [{ counts, feeds: counts.map((count) => count > 0) }]
    : [];
}

/** What a branch counts in a leaning pool, and the most lakes of a basin that can afford such pools. */
const LEANING = { share: 0.5, mostLakes: 12 };

/**
 * Where branches meet above a demand, a branch that may spill is worth a share of what the others are, and not a fixed
 * amount less. A pool for each branch, in which it counts half, lets a sum of curves say so.
 * @param pools by dam, that of all lakes at or above it
 */
function leaning(network: Network, pools: (Catchment | undefined)[]): Catchment[] {
  const { dams, lakes, below, across, demands = [] } = network;
  if (lakes.length > LEANING.mostLakes) return [];
  const served = dams.flatMap(({ id }, i) =>
    demands.some(({ at }) => at === id) ? [catchmentOf(network, i, true)] : [],
  );
  return dams.flatMap((_, i) => {
    const whole = pools[i];
    const branches = [...dams.keys()].filter((j) => (below[j] === i || across[j].includes(i)) && pools[j]);
    if (!whole || new Set(branches.map((j) => pools[j])).size < 2 || !served.some(({ feeds }) => feeds[i])) return [];
    return branches.map((j) => {
      const { feeds } = catchmentOf(network, j, true);
      return { ...whole, counts: whole.counts.map((count, k) => (feeds[k] ? LEANING.share * count : count)) };
    });
  });
}

export function findPools(network: Network, months: Month[]): LearntPool[] {
  const { dams, lakes } = network;
  const all = [
    ...lakes.map(({ dam }) => catchmentOf(network, dam, false)),
    ...dams.map((_, i) => catchmentOf(network, i, true)),
    ...storedEnergy(network),
  ];

  const weightsOf = ({ counts }: Catchment): number[] =>
    lakes.map(({ dam, min, max }) => (max > min ? counts[dam] : 0));
  // Of pools with the same lakes, the one furthest down has all the inflows that bear on them.
  const byLakes = new Map(all.filter((one) => weightsOf(one).some(Boolean)).map((one) => [weightsOf(one).join(), one]));
  const atDams = dams.map((_, i) => byLakes.get(weightsOf(all[lakes.length + i]).join()));
  const distinct = [...byLakes.values(), ...leaning(network, atDams)];
  const next = nextLakes(network);
  return poolsOf(network, distinct.map(weightsOf)).map((pool, p) => ({
    ...pool,
    inflows: months.map(inflowTo(network, distinct[p])),
    enters: pool.weights
      .map((weight, r): [number, number] => [r, weight - (pool.weights[next[r]] ?? 0)])
      .filter(([r, factor]) => Math.abs(factor) > 1e-12 && lakes[r].max > lakes[r].min),
  }));
}
