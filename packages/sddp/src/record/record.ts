import { daysInMonth, type MonthPart, type MonthRange, type System } from '@tailrace/model';
import { isWithin, wholeMonth } from '@tailrace/model/internal/quantities';
import { inflowsIn } from '@tailrace/model/internal/river';

/** A month of the record. */
export interface Month {
  part: MonthPart;
  /** hm³ by dam. */
  inflows: number[];
  /** Its position in the system's whole record. */
  position: number;
  /** The month before it is there too. */
  follows: boolean;
}

export function monthsOf(system: System, without?: MonthRange): Month[] {
  const { start, months } = system.inflows;
  const isKept = (month: number): boolean => month >= start && !isWithin(without, month);
  return Array.from({ length: months }, (_, k) => start + k)
    .filter(isKept)
    .map((month) => ({
      part: wholeMonth(month % 12, daysInMonth(month)),
      inflows: inflowsIn(system, month - start),
      position: month - start,
      follows: isKept(month - 1),
    }));
}
