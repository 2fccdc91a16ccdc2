import type { OperatingRule, ReplaySeries, System } from '@tailrace/model';
import { levelsOf } from '@tailrace/model/internal/document';
import { formatDay } from '@tailrace/model/internal/quantities';
import { type BasinState, initialState, Walk } from '@tailrace/model/internal/river';
import { logbook } from './logbook.js';
import { asOperator, type RecordOperator } from './operating.js';
import { eachStep, stepCount } from './record-steps.js';

/** Runs the system's record from some state, and gives the state in which it ends too. */
export function replayFrom(
  system: System,
  rule: OperatingRule | RecordOperator,
  start = initialState(system),
): { series: ReplaySeries; end: BasinState } {
  const count = stepCount(system);
  const { series, note } = logbook(system, count);
  const steps: ReplaySeries['steps'] = [];
  const operator = asOperator(system, rule);
  const zones = operator.zoneLog?.(count);
  const end = new Walk(start, operator, (now, result, k) => {
    steps.push({ date: formatDay(now.month, now.day), month: now.month, days: now.days });
    note(now, result, k);
    zones?.note(k);
  }).through(eachStep(system));
  for (const dam of series.dams) {
    const levelAt = levelsOf(system, dam.id);
    if (levelAt && dam.kind === 'reservoir') dam.level = dam.end.map(levelAt);
  }
  return { series: { steps, ...series, ...(zones?.series && { zones: zones.series }) }, end };
}

/** Runs the system's record from its initial storages, by its step, with what a rule decides. */
export function replay(system: System, rule: OperatingRule): ReplaySeries {
  return replayFrom(system, rule).series;
}
