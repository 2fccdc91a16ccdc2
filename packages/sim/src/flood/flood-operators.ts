// The operators of a flood: those that decide in every short step, and those that decide once a day.
import { type Decision, daysInMonth, type OperatingRule, type Rules, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { type Basin, type BasinState, reachableFlows } from '@tailrace/model/internal/river';
import { asOperator, decisionOf, type RecordOperator } from '../operating.js';
import { type RecordStep, stepFinder } from '../record-steps.js';
import { ZoneOperator } from '../zones/zone-rule.js';
import type { FloodEvent } from './flood-event.js';

/** Decides a step of the operating range. It is made for a `basin` whose ramps and travel times count in those steps. */
export type FloodOperator = (basin: Basin) => (now: RecordStep, state: BasinState, hour: number) => Decision;

export const plainOperator =
  (plan: number): FloodOperator =>
  () =>
  (_, { storages }) => ({ plans: storages.map(() => plan) });

export const zoneOperator =
  (rules: Rules, event: FloodEvent): FloodOperator =>
  (basin) => {
    const operator = new ZoneOperator(basin, rules, reachableFlows(basin, event.volumesIn(0, event.length)));
    return (now, state) => decisionOf(operator, now, state);
  };

/** The system by day, with the flood for its record. Its first flow has held since the month began. */
export function withFloodRecord(system: System, event: FloodEvent): System {
  const [first, last] = [event.dateAt(0), event.dateAt(event.length)];
  let hour = 24 * (1 - first.day);
  const months = Array.from({ length: last.month - first.month + 1 }, (_, k) =>
    Array.from({ length: daysInMonth(first.month + k) }, () => {
      hour += 24;
      return event.volumesIn(hour - 24, hour);
    }),
  );
  const byDam = (of: (i: number) => number[]) => Object.fromEntries(system.dams.map(({ id }, i) => [id, of(i)]));
  const inflows = {
    start: first.month,
    months: months.length,
    series: byDam((i) => months.map((days) => sum(days.map((volumes) => volumes[i])))),
    days: byDam((i) => months.flat().map((volumes) => volumes[i])),
  };
  return {
    ...system,
    inflows,
    dailyInflows: undefined,
    observed: undefined,
    simulation: { ...system.simulation, step: 'day' },
  };
}

/** Follows a rule for the system {@link withFloodRecord}, and spreads what it decides each day over that day. */
export function dailyOperator(daily: System, rule: OperatingRule | RecordOperator, event: FloodEvent): FloodOperator {
  const [operator, stepAt] = [asOperator(daily, rule), stepFinder(daily)];
  let today: { day: number; decision: Required<Decision> } | undefined;
  return () =>
    ({ days }, { storages, lastReleases }, hour) => {
      const { month, day: exact } = event.dateAt(hour + 1e-6);
      const day = Math.floor(exact);
      if (today?.day !== day) {
        const state = { storages, lastReleases: lastReleases?.map((release) => release / days) };
        today = { day, decision: decisionOf(operator, stepAt({ month, day, days: 1 }), state) };
      }
      const { plans, allowed } = today.decision;
      return { plans: plans.map((plan) => days * plan), allowed: allowed.map((most) => days * most) };
    };
}
