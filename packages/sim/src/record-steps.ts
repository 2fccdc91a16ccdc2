import { daysInMonth, type ReplayMoment, type System } from '@tailrace/model';
import { type BasinStep, basinSteps, inflowsIn } from '@tailrace/model/internal';

/** A month or a fortnight of the record, with its arithmetic and each dam's own inflow. */
export interface RecordStep extends Omit<ReplayMoment, 'storages'> {
  /** Steps of one kind differ only in their inflows. Kinds count from 0. */
  kind: number;
  step: BasinStep;
  inflows: number[];
}

const FORTNIGHT = 15;

/** Gives the step that begins on a day of a month of the record. */
export function stepFinder(system: System): (moment: Omit<ReplayMoment, 'storages'>) => RecordStep {
  const stepFor = basinSteps(system);
  return ({ month, day, days }) => {
    const monthDays = daysInMonth(month);
    const inflows = inflowsIn(system, month - system.inflows.start).map((inflow) => (inflow * days) / monthDays);
    const kind = 2 * (monthDays === 29 ? 12 : month % 12) + Number(day > 1);
    return { month, day, days, kind, step: stepFor({ month: month % 12, days, monthDays }), inflows };
  };
}

export function stepsOf(system: System): RecordStep[] {
  const { start, months } = system.inflows;
  const stepAt = stepFinder(system);
  return Array.from({ length: months }, (_, k) => start + k).flatMap((month) =>
    system.simulation.step === 'month'
      ? stepAt({ month, day: 1, days: daysInMonth(month) })
      : [
          stepAt({ month, day: 1, days: FORTNIGHT }),
          stepAt({ month, day: FORTNIGHT + 1, days: daysInMonth(month) - FORTNIGHT }),
        ],
  );
}
