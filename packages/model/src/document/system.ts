import type { MonthIndex } from '../quantities/calendar.js';
import type { Stage } from '../quantities/stages.js';
import type { RecordedBasin } from '../river/basin.js';
import type { CheckedDocument } from './schema.js';

/** A checked cascade with its inflow record and settings, as plain data in hm³, m, km² and mm. */
export interface System extends RecordedBasin {
  name: string;
  /** By reservoir id: the hm³ that it really held at the end of each month, or null where that is not known. */
  observed?: { start: MonthIndex; storages: Record<string, (number | null)[]> };
  optimization: Omit<CheckedDocument['optimization'], 'stages'> & { stages: Stage[] };
  simulation: CheckedDocument['simulation'];
  /** The document's unit of volume, in which advice about its settings is worded. */
  volumeUnit: string;
  /** What reading the input noticed: filled gaps, dropped months, rows passed over. */
  warnings: string[];
}
