import { daysInMonth, type ReplayMoment, type System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { dayOf, daysBetween } from '@tailrace/model/internal/quantities';
import { basinSteps, inflowsIn, inflowsOn, type Leg } from '@tailrace/model/internal/river';

type When = Pick<ReplayMoment, 'month' | 'day' | 'days'>;

/** A month, a fortnight or a day of the record, with its arithmetic and each dam's own inflow. */
export interface RecordStep extends When, Leg {
  /** Steps of one kind differ only in their inflows. Kinds count from 0. */
  kind: number;
}

const FORTNIGHT = 15;

/** Gives the step that begins on a day of a month of the record. */
export function stepFinder(system: System): (moment: When) => RecordStep {
  const stepFor = basinSteps(system);
  return ({ month, day, days }) => {
    const monthDays = daysInMonth(month);
    if (isByDay(system)) {
      const kind = 31 * (monthDays === 29 ? 12 : month % 12) + day - 1;
      return {
        month,
        day,
        days,
        kind,
        step: stepFor(dayOf(month % 12, day, monthDays)),
        inflows: inflowsOn(system, month, day),
      };
    }
    const inflows = inflowsIn(system, month - system.inflows.start).map((inflow) => (inflow * days) / monthDays);
    const kind = 2 * (monthDays === 29 ? 12 : month % 12) + Number(day > 1);
    return { month, day, days, kind, step: stepFor({ month: month % 12, days, monthDays }), inflows };
  };
}

/** The steps of a record, one at a time. */
export function* eachStep(system: System): Generator<RecordStep> {
  const { start, months } = system.inflows;
  const stepAt = stepFinder(system);
  for (let month = start; month < start + months; month++) {
    const days = daysInMonth(month);
    if (system.simulation.step === 'month') {
      yield stepAt({ month, day: 1, days });
    } else if (isByDay(system)) {
      for (let day = 1; day <= days; day++) yield stepAt({ month, day, days: 1 });
    } else {
      yield stepAt({ month, day: 1, days: FORTNIGHT });
      yield stepAt({ month, day: FORTNIGHT + 1, days: days - FORTNIGHT });
    }
  }
}

export function stepCount({ inflows: { start, months }, simulation: { step } }: System): number {
  return step === 'day' ? daysBetween(start, start + months) : step === 'month' ? months : 2 * months;
}

export const stepsOf = (system: System): RecordStep[] => [...eachStep(system)];
