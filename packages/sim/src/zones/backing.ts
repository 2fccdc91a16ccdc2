// A lake with no rules lets out what the lakes below it would otherwise lack: the nearest first, and no more. What they
// lack shows only once they have been operated, so a step is tried, and then tried again with those releases.
import type { Rules } from '@tailrace/model';
import {
  type Basin,
  type BasinResult,
  type BasinStep,
  downstreamOf,
  offtakesOf,
  wholeMonth,
} from '@tailrace/model/internal';

/** A stretch of the way from a dam to the lake that it may back up. */
interface Link {
  dam: number;
  /** The position among the offtakes of the canal that it takes, or -1 for the river. */
  canal: number;
  /** Undefined where it arrives. */
  next?: Link;
}

/** What a step is to do beyond its rules. */
export interface Orders {
  /** By dam: the least plan. */
  plans: number[];
  /** By dam: what has been ordered from its store since the step was last tried. */
  drawn: number[];
  /** By offtake: the most that it may take. */
  caps: number[];
}

/** hm³ that are only rounding. */
const NOTHING = 1e-9;

export class Backing {
  /** By dam, for a lake: the first link from each lake that can back it up, the nearest first. */
  readonly #suppliers: Link[][];

  /** `lakes` are the reservoirs' positions among the dams. */
  constructor(basin: Basin, lakes: number[], rules: Rules) {
    const into = basin.dams.map((): Link[] => []);
    for (const [dam, below] of downstreamOf(basin.dams).entries()) into[below]?.push({ dam, canal: -1 });
    for (const { dam, to, position, demand, share } of offtakesOf(basin, wholeMonth(0)))
      if (!demand && share > 0) into[to].push({ dam, canal: position });
    const isFree = new Map(lakes.map((dam, r) => [dam, rules[r][0].backsUp === true]));
    this.#suppliers = basin.dams.map((_, lake) => {
      const [links, seen] = [isFree.has(lake) ? into[lake].slice() : [], new Set<number>()];
      for (const next of links) {
        // A lake that has zones passes nothing on for others.
        if (isFree.get(next.dam) === false || seen.has(next.dam)) continue;
        seen.add(next.dam);
        links.push(...into[next.dam].map((link) => ({ ...link, next })));
      }
      const lakesOnWay = (link?: Link): number => (link ? Number(isFree.has(link.dam)) + lakesOnWay(link.next) : 0);
      return links
        .filter(({ dam }) => isFree.get(dam))
        .map((link) => ({ link, distance: lakesOnWay(link) }))
        .sort((a, b) => a.distance - b.distance)
        .map(({ link }) => link);
    });
  }

  serves(dam: number): boolean {
    return this.#suppliers[dam].length > 0;
  }

  /**
   * Orders what it can of the hm³ that a lake lacks, and books that in `tried`, for the next lake. False if nothing.
   * @param allowed by offtake, what the rules allow
   */
  supply(
    step: BasinStep,
    tried: BasinResult,
    allowed: readonly number[],
    lake: number,
    lack: number,
    orders: Orders,
  ): boolean {
    let left = lack;
    for (const first of this.#suppliers[lake]) {
      if (left <= NOTHING) break;
      const [site, result] = [step.dams[first.dam].lake, tried.dams[first.dam]];
      const spare = site ? site.gross(result.end) - site.empty - orders.drawn[first.dam] : 0;
      if (spare <= NOTHING) continue;
      let [given, share] = [spare, 1];
      for (let link: Link | undefined = first; link; link = link.next) {
        given = Math.min(given, roomIn(step, tried, allowed, link) / share);
        if (link.canal >= 0) share *= step.offtakes[link.canal].share;
      }
      given = Math.min(given, left / share);
      if (given <= NOTHING) continue;
      orders.drawn[first.dam] += given;
      left -= share * given;
      send(step, tried, first, given, orders);
    }
    if (left === lack) return false;
    holdCanals(step, tried, lake, orders);
    return true;
  }
}

function roomIn(
  step: BasinStep,
  { dams, supplied }: BasinResult,
  allowed: readonly number[],
  { dam, canal }: Link,
): number {
  const [{ lake }, { start, arriving, most, release, spill }] = [step.dams[dam], dams[dam]];
  // A lake that is below its minimum would keep the water.
  if (lake && start + arriving < lake.empty - NOTHING) return 0;
  if (canal >= 0) return allowed[canal] - supplied[canal];
  return lake ? most - release - spill : Infinity;
}

/** A canal that runs as full as it can would take the water for itself. */
function holdCanals(step: BasinStep, { supplied }: BasinResult, dam: number, { caps }: Orders): void {
  for (const { position, demand } of step.dams[dam].above) if (!demand) caps[position] = supplied[position];
}

function send(step: BasinStep, tried: BasinResult, first: Link, given: number, orders: Orders): void {
  let volume = given;
  for (let link: Link | undefined = first; link; link = link.next) {
    const result = tried.dams[link.dam];
    if (link.canal >= 0) {
      tried.supplied[link.canal] += volume;
      volume *= step.offtakes[link.canal].share;
    } else {
      result.release += volume;
      orders.plans[link.dam] = result.release + result.spill;
    }
    holdCanals(step, tried, link.dam, orders);
  }
}
