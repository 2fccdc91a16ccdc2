import { type Rules, reservoirsOf, type System } from '@tailrace/model';
import { stepsOf } from './record-steps.js';
import { zoneOperator } from './zones/zone-rule.js';

/** The share of the steps in which a demand gets all of its target under some rule curves. It keeps no series. */
export function timeInFull(system: System, rules: Rules, demand: number): number {
  const [steps, operate] = [stepsOf(system), zoneOperator(system, rules)];
  let storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  let met = 0;
  for (const now of steps) {
    const result = operate(now, storages);
    if (result.supplied[demand] >= now.step.offtakes[demand].most * (1 - 1e-9)) met++;
    storages = result.storages;
  }
  return met / steps.length;
}
