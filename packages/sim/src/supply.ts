import { type Rules, reservoirsOf, type System } from '@tailrace/model';
import { type Breathe, scoreOf, storedEnergy } from '@tailrace/model/internal';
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
  const operator = new ZoneOperator(system, rules);
  let storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  let [steps, met, years, failed, lastFailed] = [0, 0, 0, 0, -1];
  for (const now of eachStep(system)) {
    if (steps++ === 0 || (now.month % 12 === 0 && now.day === 1)) years++;
    if (steps % STEPS_IN_A_BREATH === 1) await breathe();
    const result = operator.operate(now, storages);
    if (result.supplied[demand] >= now.step.offtakes[demand].most * (1 - 1e-9)) met++;
    else if (lastFailed < years) [failed, lastFailed] = [failed + 1, years];
    storages = result.storages;
  }
  return { steps: met / steps, years: 1 - failed / years };
}

/** The score of some rule curves over some steps, from the initial storages. */
export function scoreOfRules(system: System, rules: Rules, steps: RecordStep[]): number {
  const operator = new ZoneOperator(system, rules);
  let storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  let objective = 0;
  for (const now of steps) {
    const result = operator.operate(now, storages);
    objective += result.benefit;
    storages = result.storages;
  }
  return scoreOf(system, { objective, storedEnergy: storedEnergy(system, storages) });
}
