// Which of some replays no other beats.
import { demandsIn, TOTALS } from '@tailrace/model/internal/wording';
import type { Simulation } from '@tailrace/sim';
import { own } from '../state/storages.js';

/** By list of merits: whether no other is at least as good on all, and better on one. */
export function frontOf(all: number[][]): boolean[] {
  const beats = (a: number[], b: number[]): boolean =>
    a.every((merit, k) => merit >= b[k]) && a.some((merit, k) => merit > b[k]);
  return all.map((ours) => !all.some((other) => beats(other, ours)));
}

/** Energy, flooding and each demand. They count by the year, so that records of different lengths compare. */
export function meritsOf(simulations: Simulation[]): number[][] {
  const ids = demandsIn(simulations);
  return simulations.map((simulation) => [
    TOTALS.energy.of(simulation),
    -TOTALS.flooding.of(simulation),
    ...ids.map((id) => -(own(simulation.demands, id)?.shortage ?? 0) / simulation.years),
  ]);
}
