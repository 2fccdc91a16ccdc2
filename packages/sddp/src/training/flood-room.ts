// What a month's program misses of a flood that lasts days. For each outcome of a month, and a pool above a flood limit:
//
//   surge = the most water that the pool must hold at once, for the river to stay under the limit on every day
//   cost  = penalty × (max(0, surge - room) - max(0, the month's excess - room))      room: what the pool lacks of full
//
// The second term is what the program sees by itself. Of several lakes, the pool of them all must hold the whole surge,
// and each of the last ones its own, as room upstream is no use against what enters below it. The two costs are blended,
// not added: if room were worth more than the penalty, the policy would flood today to make room for tomorrow.
import type { System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { amountOver, daysBetween } from '@tailrace/model/internal/quantities';
import { riverBelow } from '@tailrace/model/internal/river';
import type { Network } from '../month/network.js';
import type { Pool } from '../month/worth.js';
import type { Month } from '../record/record.js';
import type { Outcome } from '../record/seasons.js';

/** A pool above a flood limit. The lists are by month of the inflow model, in hm³. */
export interface FloodRoom {
  pool: number;
  /** By calendar month. */
  penalty: number[];
  surges: number[];
  excesses: number[];
  /** Its part in the blend. */
  shares: number[];
}

/** The sequent peak of what is held, where the river takes `limit` a step less what joins it unhindered. */
function surgeOf(held: number[], free: number[], limit: number): number {
  let [now, most] = [0, 0];
  for (let k = 0; k < held.length; k++) {
    now = Math.max(0, now + held[k] - Math.max(0, limit - free[k]));
    most = Math.max(most, now);
  }
  return most;
}

/** Of a system that is replayed by day. Canals are left out of it. */
export function floodRooms(
  { inflows: { start, series, days } }: System,
  { dams, lakes, below }: Network,
  pools: Pool[],
  months: Month[],
): FloodRoom[] {
  if (!days) return [];
  /** By day of a month, what some dams get. Each is scaled as its month is. */
  function dailyIn({ position, part, inflows }: Month, some: number[]): number[] {
    const [first, totals] = [daysBetween(start, start + position), new Array<number>(part.days).fill(0)];
    for (const i of some) {
      const [own, real] = [days?.[dams[i].id] ?? [], series[dams[i].id][position]];
      for (let day = 0; day < part.days; day++)
        totals[day] += real > 0 ? (own[first + day] * inflows[i]) / real : inflows[i] / part.days;
    }
    return totals;
  }
  const lakeAt = dams.map((_, i) => lakes.findIndex(({ dam, min, max }) => dam === i && max > min));
  return dams.flatMap(({ flood }, limited) => {
    if (!flood) return [];
    // For each dam whose water comes to the limit: the first lake on its way there, or -1.
    const firsts = dams.flatMap((_, i) => {
      const way = [i, ...riverBelow(below, i)];
      const lake =
        way
          .slice(0, way.indexOf(limited) + 1)
          .map((dam) => lakeAt[dam])
          .find((r) => r >= 0) ?? -1;
      return way.includes(limited) ? { dam: i, lake } : [];
    });
    const above = [...new Set(firsts.map(({ lake }) => lake))].filter((r) => r >= 0);
    const damsOf = (some: number[]): number[] => firsts.filter(({ lake }) => some.includes(lake)).map(({ dam }) => dam);
    const unhindered = months.map((month) => dailyIn(month, damsOf([-1])));
    const roomOf = (members: number[]): Omit<FloodRoom, 'shares'> => {
      const feeding = damsOf(members);
      const found = months.map((month, k) => {
        const [held, limit] = [dailyIn(month, feeding), amountOver(flood.above, [month.part])];
        return [
          surgeOf(held, unhindered[k], limit / month.part.days),
          surgeOf([sum(held)], [sum(unhindered[k])], limit),
        ];
      });
      return {
        pool: pools.findIndex(({ weights }) => weights.every((weight, r) => weight === Number(members.includes(r)))),
        penalty: flood.penalty,
        surges: found.map(([surge]) => surge),
        excesses: found.map(([, excess]) => excess),
      };
    };
    const isLast = (r: number): boolean => riverBelow(below, lakes[r].dam).every((dam) => !above.includes(lakeAt[dam]));
    const [whole, own] = [roomOf(above), above.length > 1 ? above.filter(isLast).map((r) => roomOf([r])) : []];
    // The last lakes count as far as the surge is theirs. A canal may leave the basin without a pool of just these lakes.
    const shares = whole.surges.map((surge, k) =>
      whole.pool < 0 ? 1 : surge > 0 ? Math.min(1, sum(own.map(({ surges }) => surges[k])) / surge) : 0,
    );
    return [...own.map((room) => ({ ...room, shares })), { ...whole, shares: shares.map((share) => 1 - share) }].filter(
      ({ pool }) => pool >= 0,
    );
  });
}

/** Takes the slope of that cost, in each cell of a pool of some `size`, off its curve at a month's start. */
export function addFloodRoom(
  { penalty, surges, excesses, shares }: FloodRoom,
  month: number,
  outcomes: Outcome[],
  size: number,
  cells: number[],
  curve: Float64Array,
): void {
  for (const { year, probability } of outcomes) {
    const [from, to] = [1 - surges[year] / size, 1 - excesses[year] / size];
    for (let k = 0; from < to && k < curve.length; k++) {
      const overlap = Math.min(to, cells[k + 1]) - Math.max(from, cells[k]);
      if (overlap > 0) curve[k] -= (probability * shares[year] * penalty[month] * overlap) / (cells[k + 1] - cells[k]);
    }
  }
}
