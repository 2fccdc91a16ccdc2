// The record carried out with the real arithmetic, and what the programs learn from that.
import type { Decision } from '@tailrace/model';
import {
  type BasinResult,
  basinSteps,
  initialState,
  type Leg,
  type StepOperator,
  scoreOf,
  storedEnergy,
  Walk,
  yieldOf,
} from '@tailrace/model/internal/river';
import type { Breathe } from '@tailrace/model/internal/solving';
import type { Network } from '../month/network.js';
import type { Month } from './record.js';

export type Decide = (k: number, storages: number[]) => Decision;

/** By month of the record, and then by reservoir. */
export interface Trajectory {
  /** With one more row, for the end. */
  storages: number[][];
  turbined: number[][];
  /** The hm³ that peak hours add to that, at the mean price. */
  peaked: number[][];
  objective: number;
  /** With the energy left in store. */
  score: number;
}

/** What `onMonth` is shown is overwritten in later months. */
export async function carryOut(
  network: Network,
  record: Month[],
  decide: Decide,
  breathe: Breathe,
  onMonth?: (result: BasinResult) => void,
): Promise<Trajectory> {
  const [stepFor, start] = [basinSteps(network), initialState(network)];
  const storages = [start.storages.slice()];
  const [turbined, peaked]: number[][][] = [[], []];
  let objective = 0;
  function note(_: Leg, result: BasinResult): void {
    const lakes = network.lakes.map(({ dam }) => result.dams[dam]);
    storages.push(result.storages.slice());
    turbined.push(lakes.map((lake) => lake.turbined));
    if (network.peaks) peaked.push(lakes.map((lake) => (lake.premium * lake.turbined) / lake.energy || 0));
    objective += result.benefit;
    onMonth?.(result);
  }
  const operator: StepOperator<Leg & { k: number }> = {
    operate: ({ step, inflows, k }, state, into) => void step.operate(state, inflows, decide(k, storages[k]), into),
  };
  const legs = record.map(({ part, inflows }, k) => ({ step: stepFor(part), inflows, k }));
  await new Walk(start, operator, note).breathingThrough(legs, breathe);
  const score = scoreOf(network, { objective, storedEnergy: storedEnergy(network, storages[record.length]) });
  return { storages, turbined, peaked, objective, score };
}

/** Something to start from: release the mean flow, and more the fuller the lake. */
export function ruleOfThumb({ lakes, flows }: Network): Decide {
  return (_, storages) => ({
    plans: lakes.map(
      ({ dam, min, max }, r) => flows[dam] * (0.4 + (max > min ? (storages[r] - min) / (max - min) : 1)),
    ),
  });
}

/** The mean of a reservoir's yields at the start and the end of month `k`. */
export function yieldIn({ lakes }: Network, { storages }: Trajectory, k: number, r: number): number {
  return (yieldOf(lakes[r].reservoir, storages[k][r]) + yieldOf(lakes[r].reservoir, storages[k + 1][r])) / 2;
}

/** Each reservoir's yield, weighted by what it turbined. */
export function meanYields({ lakes }: Network, { storages, turbined }: Trajectory): number[] {
  return lakes.map(({ reservoir, max }, r) => {
    let [volume, energy, start] = [0, 0, yieldOf(reservoir, storages[0][r])];
    for (let k = 0; k < turbined.length; k++) {
      const end = yieldOf(reservoir, storages[k + 1][r]);
      volume += turbined[k][r];
      energy += turbined[k][r] * ((start + end) / 2);
      start = end;
    }
    return volume > 0 ? energy / volume : yieldOf(reservoir, max);
  });
}

/** A: the water that passed through a reservoir's turbines, or into its store, in month `k`. In peak hours it counts for more. */
export function passing({ storages, turbined, peaked }: Trajectory, k: number, r: number): number {
  return turbined[k][r] + (peaked[k]?.[r] ?? 0) + storages[k + 1][r] - storages[k][r];
}
