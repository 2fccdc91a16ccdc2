import type { InflowRecord, MonthIndex, MonthRange } from '@tailrace/model';
import { classify } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import type { Stage } from '@tailrace/model/internal/quantities';
import type { FoldedReservoir } from '@tailrace/model/internal/river';

/** One time that a stage occurs in the record. */
export interface Occurrence {
  start: MonthIndex;
  /** hm³ by reservoir. */
  inflow: number[];
}

/** What the record says of one stage. */
export interface Sample {
  stage: Stage;
  occurrences: Occurrence[];
}

/** Each occurrence of the stage that the record holds whole, outside the months left out. */
export function sampleOf(stage: Stage, record: InflowRecord, folded: FoldedReservoir[], without?: MonthRange): Sample {
  const { length } = stage.months;
  const occurrences: Occurrence[] = [];
  for (let at = (stage.months[0] - (record.start % 12) + 12) % 12; at + length <= record.months; at += 12) {
    const start = record.start + at;
    if (without && start <= without.to && start + length > without.from) continue;
    const inflow = folded.map((lake) => sum(lake.inflow.slice(at, at + length)));
    occurrences.push({ start, inflow });
  }
  return { stage, occurrences };
}

/** A sample's class by an occurrence's start, and the edges between its classes. */
export function classesOf(
  { occurrences }: Sample,
  classes: number,
): { classAt: Map<MonthIndex, number>; edges: number[] } {
  const { classOf, edges } = classify(
    occurrences.map(({ inflow }) => sum(inflow)),
    classes,
  );
  return { classAt: new Map(occurrences.map(({ start }, k) => [start, classOf[k]])), edges };
}
