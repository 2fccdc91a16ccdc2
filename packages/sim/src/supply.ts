import { type Rules, reservoirsOf, type System } from '@tailrace/model';
import { scoreOf, storedEnergy } from '@tailrace/model/internal';
import type { RecordStep } from './record-steps.js';
import { stepsOf } from './record-steps.js';
import { ZoneOperator } from './zones/zone-rule.js';

/** The share of the steps in which a demand gets all of its target under some rule curves. It keeps no series. */
export function timeInFull(system: System, rules: Rules, demand: number): number {
  const [steps, operator] = [stepsOf(system), new ZoneOperator(system, rules)];
  let storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  let met = 0;
  for (const now of steps) {
    const result = operator.operate(now, storages);
    if (result.supplied[demand] >= now.step.offtakes[demand].most * (1 - 1e-9)) met++;
    storages = result.storages;
  }
  return met / steps.length;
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
