import type { InflowRecord, MonthIndex, MonthRange } from '@tailrace/model';
import { type FoldedReservoir, type Stage, sum } from '@tailrace/model/internal';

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

/** A sample cut into classes of equal size by total inflow. */
export interface Classes {
  /** By an occurrence's start. */
  classAt: Map<MonthIndex, number>;
  edges: number[];
}

export function classify({ occurrences }: Sample, classes: number): Classes {
  const ranked = occurrences
    .map(({ start, inflow }) => ({ start, total: Math.round(sum(inflow) * 1e6) / 1e6 }))
    .sort((a, b) => a.total - b.total || a.start - b.start);
  const classOf = (rank: number): number => Math.floor((rank * classes) / ranked.length);
  return {
    classAt: new Map(ranked.map(({ start }, rank) => [start, classOf(rank)])),
    edges: ranked.flatMap(({ total }, rank) =>
      rank > 0 && classOf(rank) > classOf(rank - 1) ? [(total + ranked[rank - 1].total) / 2] : [],
    ),
  };
}
