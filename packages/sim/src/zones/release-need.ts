// What a zone must let out for the demands at the run-of-river plants between it and the next reservoir.
import {
  type Basin,
  type BasinState,
  type BasinStep,
  downstreamOf,
  lastRelease,
  plantsBelow,
} from '@tailrace/model/internal/river';

/** A step as a lake sees it, when the dams before it have been operated. */
export interface Situation {
  step: BasinStep;
  state: BasinState;
  /** By dam. */
  inflows: readonly number[];
  fromUpstream: readonly number[];
  promised: readonly number[];
}

interface Plant {
  dam: number;
  below: number;
  /** The lake's water passes it. */
  isOnTheWay: boolean;
  /** The other lakes whose water does, and which are operated after this one. */
  partners: { dam: number; lake: number }[];
}

export class ReleaseNeed {
  /** The plants on the lake's way and on the tributaries of that way, as far as the last demand. Often there are none. */
  readonly plants: Plant[];
  readonly #dam: number;
  readonly #lake: number;
  readonly #below: number;
  /** By dam: what the plants that have been looked at would pass on to it. Below 0, the lakes must make it up. */
  readonly #passed: number[];

  constructor({ dams, demands = [] }: Basin, dam: number) {
    const below = downstreamOf(dams);
    const wayFrom = (i: number): number[] => plantsBelow(dams, below, i);
    const lakes = [...dams.keys()].filter((i) => dams[i].kind === 'reservoir');
    const way = wayFrom(dam);
    const last = way.findLast((i) => demands.some(({ at }) => at === dams[i].id)) ?? -1;
    this.plants = [...dams.keys()]
      .filter((i) => i > dam && i <= last && dams[i].kind === 'runOfRiver' && (i === last || wayFrom(i).includes(last)))
      .map((i) => ({
        dam: i,
        below: below[i],
        isOnTheWay: way.includes(i),
        partners: lakes.flatMap((other, lake) =>
          other > dam && wayFrom(other).includes(i) ? { dam: other, lake } : [],
        ),
      }));
    this.#dam = dam;
    this.#lake = lakes.indexOf(dam);
    this.#below = below[dam];
    this.#passed = dams.map(() => 0);
  }

  /** The least outflow that lets the lake's own demands below the dam, and those further down, take `amounts`. */
  of(now: Situation, amounts: readonly number[]): number {
    const { above, below } = now.step.dams[this.#dam];
    let need = 0;
    for (let k = 0; k < below.length; k++) need += amounts[below[k].position];
    if (this.plants.length === 0) return need;

    const passed = this.#passed;
    for (const { dam } of this.plants) passed[dam] = 0;
    passed[this.#below] = -need;
    for (const { to, share, position } of above) passed[to] += share * amounts[position];
    for (const { to, share, position } of below) passed[to] += share * amounts[position];
    // What the lake's own demands use up is no part of what lakes share.
    const used = Math.max(0, -passed[this.#below]);
    for (const plant of this.plants) {
      const site = now.step.dams[plant.dam];
      let left = now.inflows[plant.dam] + now.promised[plant.dam] + passed[plant.dam];
      let missing = 0;
      for (const side of [site.above, site.below]) {
        for (const { position, demand, to, share } of side) {
          const isBacked = plant.isOnTheWay || plant.partners.length > 0;
          const taken = isBacked ? amounts[position] : Math.max(0, Math.min(amounts[position], left));
          left -= taken;
          if (demand && taken > 0) missing = -left;
          if (to >= 0) passed[to] += share * taken;
        }
      }
      if (plant.below >= 0) passed[plant.below] += left;
      if (plant.isOnTheWay && missing > used) need = Math.max(need, used + this.#ownPart(now, plant, missing - used));
    }
    return need;
  }

  /** Lakes share what is missing by their water above the minimum. What a partner could not give falls to this one. */
  #ownPart(now: Situation, { partners }: Plant, missing: number): number {
    let theirs = 0;
    let theirMost = 0;
    for (const { dam, lake } of partners) {
      const spare = spareWater(now, dam, lake);
      theirs += spare;
      theirMost += Math.min(spare, mostOf(now, dam, lake));
    }
    const own = spareWater(now, this.#dam, this.#lake);
    return Math.max(theirs > 0 ? (missing * own) / (own + theirs) : missing, missing - theirMost);
  }
}

/** The most that a lake can let out, as far as is known before the dams above it have been operated. */
function mostOf({ step, state, inflows, fromUpstream }: Situation, dam: number, lake: number): number {
  const site = step.dams[dam].lake;
  const most = site?.mostWith(state.storages[lake], inflows[dam] + fromUpstream[dam]) ?? 0;
  return site?.held(most, most, lastRelease(state, lake)) ?? 0;
}

/** What a lake is known to have above its minimum, after the demands at its own dam. */
function spareWater({ step, state, inflows, fromUpstream }: Situation, dam: number, lake: number): number {
  const site = step.dams[dam];
  let water = state.storages[lake] + inflows[dam] + fromUpstream[dam] - (site.lake?.empty ?? 0);
  for (const { most } of site.above) water -= most;
  for (const { most } of site.below) water -= most;
  return Math.max(0, water);
}
