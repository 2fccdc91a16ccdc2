import type { Rules, System } from '@tailrace/model';
import { initialState, scoreOf, storedEnergy, Walk } from '@tailrace/model/internal/river';
import type { Breathe } from '@tailrace/model/internal/solving';
import { eachStep, type RecordStep } from './record-steps.js';
import { ZoneOperator } from './zones/zone-rule.js';

const STEPS_IN_A_BREATH = 1000;

/** The shares of the steps, and of the calendar years, in which a demand gets all of its target under some rule curves. It keeps no series. */
export async function timeInFull(
  system: System,
  rules: Rules,
  demand: number,
  breathe: Breathe,
): Promise<Record<'steps' | 'years', number>> {
  let [steps, met, years, failed, lastFailed] = [0, 0, 0, 0, -1];
  const walk = new Walk(initialState(system), ZoneOperator.of(system, rules), (now, { supplied }) => {
    if (steps++ === 0 || (now.month % 12 === 0 && now.day === 1)) years++;
    if (supplied[demand] >= now.step.offtakes[demand].most * (1 - 1e-7)) met++;
    else if (lastFailed < years) [failed, lastFailed] = [failed + 1, years];
  });
  await walk.breathingThrough(eachStep(system), breathe, STEPS_IN_A_BREATH);
  return { steps: met / steps, years: 1 - failed / years };
}

/** The score of some rule curves over some steps, from the initial storages. */
export function scoreOfRules(system: System, rules: Rules, steps: RecordStep[]): number {
  let objective = 0;
  const { storages } = new Walk(initialState(system), ZoneOperator.of(system, rules), (_, { benefit }) => {
    objective += benefit;
  }).through(steps);
  return scoreOf(system, { objective, storedEnergy: storedEnergy(system, storages) });
}
