// The peak memory of each study, so that one which will not fit is refused before it starts.

import type { System } from '@tailrace/model';
import { isByDay, stepCount } from '@tailrace/model/internal/document';
import {
  countText,
  DEFAULT_LIMITS,
  excessText,
  host,
  type Limits,
  MOST_THREADS,
  overLimit,
  TooLargeError,
} from '@tailrace/model/internal/solving';
import type { Solver } from './methods/method.js';
import { operatorMemory, type Under } from './methods/operators.js';
import type { StudyOptions } from './options.js';

/** What a study has in memory at one time. */
export interface Footprint {
  /** The series of so many replays. */
  replays: number;
  /** The months of one replay, if not those of the record, and the traces of which an outlook keeps the storages. */
  months?: number;
  traces?: number;
  /** The drawn years that it holds whole, and those of which it keeps the totals. */
  drawn?: number;
  totals?: number;
  solver?: Solver;
  /** Of its operators, the one that takes most. */
  under?: Under;
  /** A search for rule curves. */
  fitting?: boolean;
  /** The most parts of it that could go on side by side. */
  parts?: number;
}

// Fitted to the runs of `bench/`. They allow for the garbage that is left between collections, and for a report.
const PROCESS_MB = 140;
const MB = { forADam: 0.3, forADemand: 0.08, forFitting: 30 };
const BYTES = {
  forAStep: 2500,
  forADam: 330,
  forAnOfftake: 120,
  forARecordValue: 150,
  forAParsedValue: 1500,
  forATracedLake: 100,
  forAFittedDam: 200,
  forADrawnValue: 250,
  forATotal: 30,
  forADayValue: 60,
};

/** About what the largest system file can hold. Inline series are the dearest way to read a record. */
const MOST_INLINE_VALUES = 400_000;

/** The peak of the whole process, in MB. */
function memoryOf(system: System, footprint: Footprint): number {
  const { dams, demands = [], canals = [], inflows } = system;
  const { replays, months = inflows.months, traces = 0, solver, under } = footprint;
  const { drawn = 0, totals = 0 } = footprint;
  const steps = stepCount(system, months);
  const replay =
    steps *
    (BYTES.forAStep +
      BYTES.forADam * dams.length +
      BYTES.forAnOfftake * (demands.length + canals.length + (system.load ? system.load.thermal.length + 2 : 0)));
  const values = inflows.months * dams.length;
  const dailyValues =
    inflows.days || system.dailyInflows ? 30.5 * dams.length * (inflows.months + (inflows.days ? 12 * drawn : 0)) : 0;
  const held =
    BYTES.forARecordValue * values +
    BYTES.forAParsedValue * Math.min(values, MOST_INLINE_VALUES) +
    replays * replay +
    BYTES.forADayValue * dailyValues +
    BYTES.forATracedLake * traces * months * (dams.length + 2) +
    BYTES.forADrawnValue * 12 * drawn * dams.length +
    BYTES.forATotal * totals * (dams.length + demands.length) +
    (footprint.fitting ? BYTES.forAFittedDam * stepCount(system, months + 12 * drawn) * (dams.length + 3) : 0);
  const { description } = solver ?? {};
  // A solver's estimate has the process in it.
  const solving = description && ('grid' in description ? description.grid : description.sddp).estimate.memory;
  // What one phase frees, the next does not always reuse: HiGHS and the kernel keep their memory.
  const operating = under ? operatorMemory(system, under, months) : 0;
  return Math.ceil(
    Math.max(PROCESS_MB, solving ?? 0) +
      MB.forADam * dams.length +
      MB.forADemand * demands.length +
      (footprint.fitting ? MB.forFitting : 0) +
      held / 2 ** 20 +
      operating,
  );
}

/** As many as there are cores, parts and memory for. Each may need as much as the whole study on one thread. */
export function threadsFor(system: System, footprint: Footprint, { threads, limits }: StudyOptions): number {
  // The grid shares out each solve by itself.
  if (footprint.solver && 'grid' in footprint.solver.description) return 1;
  const fitting = Math.floor((limits?.memory ?? DEFAULT_LIMITS.memory) / memoryOf(system, footprint));
  return Math.max(1, Math.min(threads ?? Math.min(host.cores(), MOST_THREADS), footprint.parts ?? 1, fitting));
}

/** @throws TooLargeError if the study is over the limit on memory */
export function checkMemory(system: System, footprint: Footprint, limits?: Partial<Limits>): void {
  const size = { memory: memoryOf(system, footprint), work: 0 };
  if (!overLimit(size, limits)) return;
  const { dams, demands = [], inflows } = system;
  const counts = [
    `${countText(footprint.months ?? inflows.months)} months${isByDay(system) ? ' by day' : ''}`,
    `${dams.length} dam${dams.length > 1 ? 's' : ''}`,
  ];
  const drawn = footprint.drawn || footprint.totals;
  if (drawn) counts.unshift(`${countText(drawn)} synthetic years`);
  if (demands.length > 0) counts.push(`${countText(demands.length)} demand${demands.length > 1 ? 's' : ''}`);
  throw new TooLargeError({
    path: 'inflows',
    message: `this study of ${counts.join(', ')} needs ${excessText('memory', size, limits)}`,
    cure: `${drawn ? 'Draw fewer years, or keep' : 'Keep'} fewer years with inflows.from and inflows.to${demands.length > 20 ? ', or merge demands' : ''}. To allow more, raise the limit on memory.`,
  });
}

/** What each study of a whole record holds, apart from its solver. */
export const FOOTPRINTS = {
  simulate: { replays: 1 },
  run: { replays: 2 },
  evaluate: { replays: 2, under: 'hindsight', parts: 6 },
  yield: { replays: 1, parts: 8 },
} satisfies Record<string, Footprint>;

/** `more` are the footprints of the studies that work out their own. */
export function memoryByStudy(
  system: System,
  solver: Solver,
  more: Record<string, Footprint>,
  options: StudyOptions,
): Record<string, number> {
  const footprints: Record<string, Footprint> = {
    simulate: FOOTPRINTS.simulate,
    hindsight: { ...FOOTPRINTS.simulate, under: 'hindsight' },
    outlook: { replays: 1, months: 12, traces: system.inflows.months / 12 },
    yield: FOOTPRINTS.yield,
    run: { ...FOOTPRINTS.run, solver },
    evaluate: { ...FOOTPRINTS.evaluate, solver },
    ...more,
  };
  return Object.fromEntries(
    Object.entries(footprints).map(([study, footprint]) => [
      study,
      threadsFor(system, footprint, options) * memoryOf(system, footprint),
    ]),
  );
}
