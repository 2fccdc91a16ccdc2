// Where users can compete. Elsewhere, handing water out from the top down is right, and needs no program.
import type { Rules } from '@tailrace/model';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import {
  type Basin,
  type BasinResult,
  type BasinStep,
  downstreamOf,
  lakeDamsOf,
  plantsBelow,
  reachability,
  riverBelow,
} from '@tailrace/model/internal/river';
import { claimDams, claimsInOrder } from './priorities.js';

/** hm³ that are only rounding. */
const NOTHING = 1e-9;

/** It has no zones of its own, and so lets out only what is needed. */
export const isFree = (zones: Rules[number]): boolean => zones[0].backsUp === true;

/** A canal that makes no energy, and so should carry no more than can be stored or used. */
interface IdleCanal {
  /** Among the offtakes. */
  position: number;
  /** The dams that its water passes. */
  way: number[];
}

export class Rivalry {
  /** There is a choice of which free reservoir to draw on, or of whether to run a canal, in every step. */
  readonly isConstant: boolean;
  /** By dam: the others whose operation it may change, or that may change its own, against the flow of the water. */
  readonly ties: number[][];
  /** The claims for which someone upstream may have to give way. */
  readonly #contested: number[] = [];
  /** The same, by dam. */
  readonly contestedAt: number[][];
  readonly #demands: number;
  readonly #idle: IdleCanal[];

  constructor(basin: Basin, rules: Rules) {
    const { dams, demands = [], canals = [] } = basin;
    const [below, lakes, sites] = [downstreamOf(dams), lakeDamsOf(basin), claimDams(basin)];
    const at = (id: string): number => dams.findIndex((dam) => dam.id === id);
    const byId = reachability(dams, canals);
    const reaches = (from: number, to: number): boolean => byId(dams[from].id, dams[to].id);
    const ties = dams.map(() => new Set<number>());
    const free = lakes.filter((_, r) => isFree(rules[r]));
    const ways = new Map(lakes.map((dam) => [dam, [dam, ...plantsBelow(dams, below, dam)]]));
    const serving = (site: number): number[] => lakes.filter((dam) => ways.get(dam)?.includes(site));
    const isShared = (site: number): boolean =>
      serving(site).length > 1 && serving(site).some((dam) => free.includes(dam));
    this.isConstant = free.length > 0 && (canals.length > 0 || [...new Set(sites)].some(isShared));

    const sources = canals.map(({ from }) => at(from));
    const contested = new Set<number>();
    const orders = new Map(MONTH_NAMES.map((_, month) => claimsInOrder(basin, month)).map((one) => [one.join(), one]));
    for (const order of orders.values()) {
      // The dams with a demand that ranks lower, from the lake and from the river below.
      const cheaper = { above: new Set<number>(), below: new Set<number>() };
      for (const claim of order.toReversed()) {
        const [site, demand] = [sites[claim], demands.at(claim)];
        const rivals = [
          ...sources,
          ...[...cheaper.above].filter((dam) => dam !== site || demand?.takes !== 'above'),
          ...[...cheaper.below].filter((dam) => dam !== site),
          ...free.filter((dam) => !ways.get(dam)?.includes(site)),
        ].filter((dam) => reaches(dam, site));
        for (const dam of rivals) ties[site].add(dam);
        if (rivals.length > 0) contested.add(claim);
        if (demand) cheaper[demand.takes].add(site);
      }
    }
    this.#contested = [...contested];
    this.contestedAt = dams.map((_, dam) => this.#contested.filter((claim) => sites[claim] === dam));
    this.#demands = demands.length;
    this.#idle = canals.flatMap(({ from, to, head }, k) => {
      if (head > 0) return [];
      const way = [at(to), ...riverBelow(below, at(to))];
      for (const dam of [...way, ...riverBelow(below, at(from))]) ties[at(from)].add(dam);
      return { position: demands.length + k, way };
    });
    this.ties = ties.map((own) => [...own]);
  }

  /** Whether a step that was handed out from the top left a contested claim short of its ration. */
  isAnyShort(
    step: BasinStep,
    { dams, supplied }: Pick<BasinResult, 'dams' | 'supplied'>,
    rations: readonly number[],
    claims = this.#contested,
  ): boolean {
    for (let k = 0; k < claims.length; k++) {
      const claim = claims[k];
      if (claim < this.#demands) {
        if (supplied[claim] < rations[claim] - NOTHING) return true;
      } else {
        const { least, most, release } = dams[step.lakeDams[claim - this.#demands]];
        if (release < Math.min(least, most) - NOTHING) return true;
      }
    }
    return false;
  }

  /**
   * Marks, by offtake, the canals whose water passes every dam on its way unused. False if there are none.
   * @param surpluses by dam, the part of a release that only keeps a reservoir down to a curve
   */
  findWaste(step: BasinStep, tried: BasinResult, surpluses: readonly number[], isWasted: boolean[]): boolean {
    let isAny = false;
    for (const { position, way } of this.#idle) {
      let wastes = tried.supplied[position] > NOTHING;
      for (let k = 0; wastes && k < way.length && step.offtakes[position].share > 0; k++)
        wastes = unusedAt(step, tried, way[k], surpluses[way[k]]) > NOTHING;
      isWasted[position] = wastes;
      isAny ||= wastes;
    }
    return isAny;
  }
}

function unusedAt(step: BasinStep, { dams, supplied }: BasinResult, dam: number, surplus: number): number {
  const { release, spill, turbined, energy } = dams[dam];
  const idle = energy > 0 ? release - turbined : release;
  let unclaimed = release + spill;
  for (const { position } of step.dams[dam].below) unclaimed -= supplied[position];
  return Math.min(unclaimed, spill + (step.dams[dam].lake ? Math.min(idle, surplus) : idle));
}
