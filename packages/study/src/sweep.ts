import { applySettings, InputError, parseSystem, type Settings, type SystemDocument } from '@tailrace/model';
import { validate } from '@tailrace/model/internal';
import * as z from 'zod';
import type { StudyOptions } from './options.js';
import { type RunSummary, run } from './run.js';

const MOST_RUNS = 10_000;

export const sweepSettings = z.object({
  vary: z
    .record(z.string().min(1), z.array(z.unknown()).min(1))
    .refine((vary) => Object.keys(vary).length > 0, 'Name at least one setting to vary.')
    .describe('The values to try, by dotted key'),
});

/** The values to try, by dotted key: `{ 'inflows.scale': [1, 0.8] }`. */
export type Variations = Record<string, unknown[]>;

/** One combination of a sweep, with its figures or with the reason that it failed. */
export type SweepRun = { settings: Settings } & (RunSummary | { error: string });

/** A run for each combination of some settings. */
export interface SweepStudy {
  kind: 'sweep';
  name: string;
  vary: Variations;
  summary: {
    /** `efficient` marks a run that no other beats on energy, spill and deficit together. */
    runs: (SweepRun & { efficient?: boolean })[];
  };
  warnings: string[];
}

/** The options of {@link sweep}. */
export interface SweepOptions extends StudyOptions {
  /** Does one run, elsewhere or from a cache. By default, the settings are applied to the document and run here. */
  runOne?: (settings: Settings) => Promise<RunSummary>;
  /** How many runs are under way at once. 1 by default. */
  concurrency?: number;
}

/** Every combination of the values, with the last setting changing fastest. */
export function combinations(given: Variations): Settings[] {
  const entries = Object.entries(validate(sweepSettings, { vary: given }).vary);
  const count = entries.reduce((product, [, values]) => product * values.length, 1);
  if (count > MOST_RUNS) {
    throw new InputError({
      path: 'vary',
      message: `${count} runs are over the limit of ${MOST_RUNS}`,
      cure: 'Try fewer values.',
    });
  }
  return entries.reduce<Settings[]>(
    (partial, [path, values]) => partial.flatMap((settings) => values.map((value) => ({ ...settings, [path]: value }))),
    [{}],
  );
}

/** Per year, so that records of different lengths compare. More is better in each. */
function merits({ simulation: { energy, spill, deficit, years } }: RunSummary): number[] {
  return [energy / years, -spill / years, -deficit / years];
}

/** Puts finished runs together as a study, and marks the efficient ones. */
export function collectSweep(name: string | undefined, vary: Variations, runs: SweepRun[]): SweepStudy {
  const finished = runs.filter((one) => 'simulation' in one);
  const all = finished.map(merits);
  const beats = (a: number[], b: number[]): boolean =>
    a.every((merit, k) => merit >= b[k]) && a.some((merit, k) => merit > b[k]);
  const marked = runs.map((one) => {
    if (!('simulation' in one)) return one;
    const own = merits(one);
    return { ...one, efficient: !all.some((other) => beats(other, own)) };
  });
  const counts = {
    failed: runs.length - finished.length,
    'did not converge': finished.filter((one) => !one.optimization.converged).length,
  };
  const warnings = Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? [`${count} of ${runs.length} runs ${what}.`] : [],
  );
  return { kind: 'sweep', name: name ?? 'Unnamed system', vary, summary: { runs: marked }, warnings };
}

/** Runs a system once for each combination of the varied settings. A run that fails does not stop the rest. */
export async function sweep(
  document: SystemDocument,
  vary: Variations,
  options: SweepOptions = {},
): Promise<SweepStudy> {
  const { concurrency = 1, signal, onProgress } = options;
  const runHere = async (settings: Settings): Promise<RunSummary> =>
    (await run(parseSystem(applySettings(document, settings)), { ...options, onProgress: undefined })).summary;
  const all = combinations(vary);
  const runs: SweepRun[] = [];
  let done = 0;
  const report = (): void => onProgress?.({ task: `${done} of ${all.length} runs`, fraction: done / all.length });

  const queue = all.entries();
  async function work(): Promise<void> {
    for (const [index, settings] of queue) {
      runs[index] = await (options.runOne ?? runHere)(settings).then(
        (summary) => ({ settings, ...summary }),
        (error: Error) => ({ settings, error: error.message }),
      );
      if (signal?.aborted) return;
      done++;
      report();
    }
  }
  signal?.throwIfAborted();
  report();
  await Promise.all(Array.from({ length: concurrency }, work));
  signal?.throwIfAborted();
  return collectSweep(document.name, vary, runs);
}
