// Travel time. What enters a reach in a day arrives over the same length of time, so many days later.
import type { Basin } from './basin.js';
import { downstreamOf } from './cascade.js';
import type { BasinState } from './state.js';

/** hm³ that are only rounding. */
const NOTHING = 1e-12;

/** A river or a canal whose water takes time. */
export class Reach {
  /** The most reaches that water passes before this one. */
  depth = 0;
  /** The days in which some of a day's water is still on its way. */
  readonly span: number;
  /** The share that arrives on the day on which it is sent. */
  readonly #atOnce: number;

  /**
   * @param position among the basin's reaches
   * @param from and `to` are positions among the dams
   * @param canal its position among the offtakes, or -1 for a river
   */
  constructor(
    readonly position: number,
    readonly from: number,
    readonly to: number,
    readonly canal: number,
    readonly days: number,
  ) {
    this.span = Math.ceil(days);
    this.#atOnce = Math.max(0, 1 - days);
  }

  /** What arrives today, if `sent` sets out. Before the record, as much set out on every day as on the first. */
  arrival({ underway }: BasinState, sent: number): number {
    return underway ? underway[this.position][0] + this.#atOnce * sent : sent;
  }

  /** Writes what is due on each day after today. */
  advance({ underway }: BasinState, sent: number, due: number[]): void {
    const before = underway?.[this.position];
    for (let day = 0; day < this.span; day++) {
      const share = Math.max(0, 1 - Math.abs(day + 1 - this.days));
      due[day] = before
        ? (day + 1 < this.span ? before[day + 1] : 0) + share * sent
        : Math.min(1, this.days - day) * sent;
    }
  }
}

/** The basin's reaches, upstream first. */
export function reachesOf({ dams, demands = [], canals = [] }: Basin): Reach[] {
  if (![...dams, ...canals].some(({ travel }) => travel)) return [];
  const [below, reaches, depths] = [downstreamOf(dams), [] as Reach[], dams.map(() => 0)];
  function add(from: number, to: number, canal: number, days = 0): void {
    if (to < 0) return;
    if (days > 0)
      reaches.push(Object.assign(new Reach(reaches.length, from, to, canal, days), { depth: depths[from] }));
    depths[to] = Math.max(depths[to], depths[from] + Number(days > 0));
  }
  for (const [i, { id, travel }] of dams.entries()) {
    add(i, below[i], -1, travel);
    for (const [k, canal] of canals.entries()) {
      if (canal.from !== id) continue;
      const to = dams.findIndex((dam) => dam.id === canal.to);
      add(i, to, demands.length + k, canal.travel);
    }
  }
  return reaches;
}

/** A program that has been solved as if all water arrived at once. */
export interface InstantProgram {
  /** Holds what its solution sends down a reach from now on, and gives that, less any loss. */
  hold(reach: Reach): number;
  /** Gives the dam at a reach's end so much more water than the reach brings it in the program. */
  correct(reach: Reach, volume: number): void;
  solveAgain(): void;
}

/**
 * An operator aims at what lies beyond a reach as if its water arrived at once. Those below then share out what really
 * arrives, and so on from one reach to the next.
 */
export function meetRealArrivals(reaches: readonly Reach[], state: BasinState, program: InstantProgram): void {
  for (let depth = 0, left = reaches.length; left > 0; depth++) {
    let isChanged = false;
    for (const reach of reaches) {
      if (reach.depth !== depth) continue;
      const sent = program.hold(reach);
      const more = reach.arrival(state, sent) - sent;
      program.correct(reach, more);
      isChanged ||= Math.abs(more) > NOTHING;
      left--;
    }
    if (isChanged) program.solveAgain();
  }
}
