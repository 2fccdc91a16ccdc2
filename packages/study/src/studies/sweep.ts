import {
  type AnyPolicy,
  applySettings,
  type Policy,
  parseSystem,
  type Settings,
  type System,
  type WrittenSystem,
} from '@tailrace/model';
import { LOOSE_GAP } from '@tailrace/model/internal/policy';
import { demandsIn, TOTALS, totalShortage } from '@tailrace/model/internal/wording';
import PQueue from 'p-queue';
import type * as z from 'zod';
import type { StudyOptions } from '../options.js';
import type { sweepSchema } from '../results.js';
import { frontOf, meritsOf } from './front.js';
import { type RunSummary, run } from './run.js';
import { combinations, probeOf, refuseWrongKeys, type Variations } from './variations.js';

/** One combination of a sweep, with its figures or with the reason that it failed. */
export type SweepRun<P extends AnyPolicy = Policy> = { settings: Settings } & (RunSummary<P> | { error: string });

interface SweepSummary<P extends AnyPolicy> extends z.output<typeof sweepSchema> {
  /** `efficient` marks a run that no other beats on energy, spill, deficit, flooding and shortages together, and `unbeaten` on energy, flooding and each demand. */
  runs: (SweepRun<P> & { efficient?: boolean; unbeaten?: boolean })[];
}

/** A run for each combination of some settings. */
export interface SweepStudy<P extends AnyPolicy = Policy> {
  kind: 'sweep';
  name: string;
  /** That of the system file, in which the report shows volumes. */
  volumeUnit?: string;
  vary: Variations;
  summary: SweepSummary<P>;
  warnings: string[];
}

/** The options of `sweep`. */
export interface SweepOptions<P extends AnyPolicy = Policy> extends StudyOptions {
  /** Gives the system under some settings, as from a file. By default, they are applied to the document. */
  load?: (settings: Settings) => Promise<System>;
  /** Does one run, elsewhere or from a cache. By default, the system is loaded and run here. */
  runOne?: (settings: Settings) => Promise<RunSummary<P>>;
  /** How many runs are under way at once. 1 by default. */
  concurrency?: number;
}

/** Puts finished runs together as a study, and marks those that no other beats. */
export function collectSweep<P extends AnyPolicy = Policy>(
  name: string | undefined,
  vary: Variations,
  runs: SweepRun<P>[],
): SweepStudy<P> {
  const finished = runs.filter((one) => 'simulation' in one);
  const simulations = finished.map(({ simulation }) => simulation);
  const efficient = frontOf(
    simulations.map((simulation) => {
      const { energy, spill, deficit, firmPower, years } = simulation;
      const totals = [energy, -spill, -deficit, -totalShortage(simulation), -(firmPower?.shortfall ?? 0)];
      return [...totals.map((total) => total / years), -TOTALS.flooding.of(simulation)];
    }),
  );
  const unbeaten = demandsIn(simulations).length > 0 ? frontOf(meritsOf(simulations)) : undefined;
  const marks = new Map<SweepRun<P>, object>(
    finished.map((one, k) => [one, { efficient: efficient[k], ...(unbeaten && { unbeaten: unbeaten[k] }) }]),
  );
  const marked = runs.map((one) => ({ ...one, ...marks.get(one) }));
  const counts = {
    failed: runs.length - finished.length,
    'did not converge': finished.filter((one) => !one.optimization.converged).length,
    'stopped at a gap over 1%, which the bounds criterion would close': finished.filter(
      ({ optimization }) => optimization.converged && 'bounds' in optimization && optimization.bounds.gap > LOOSE_GAP,
    ).length,
  };
  const warnings = Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? [`${count} of ${runs.length} runs ${what}.`] : [],
  );
  return { kind: 'sweep', name: name ?? 'Unnamed system', vary, summary: { runs: marked }, warnings };
}

/**
 * Runs a system once for each combination of the varied settings. A run that fails does not stop the rest.
 * @throws InputError if a varied key leads nowhere
 */
export async function sweep(
  document: WrittenSystem,
  vary: Variations,
  options: SweepOptions<AnyPolicy> = {},
): Promise<SweepStudy<AnyPolicy>> {
  const { concurrency = 1, signal, onProgress } = options;
  const { load = async (settings: Settings) => parseSystem(applySettings(document, settings)) } = options;
  const {
    runOne = async (settings: Settings) =>
      (await run(await load(settings), { ...options, onProgress: undefined })).summary,
  } = options;
  const all = combinations(vary);
  // A `runOne` without a `load` may give the keys a meaning of its own.
  if (options.load || !options.runOne) await load(probeOf(vary)).catch((failure) => refuseWrongKeys(vary, failure));

  let done = 0;
  const report = (): void => onProgress?.({ task: `${done} of ${all.length} runs`, fraction: done / all.length });
  async function attempt(settings: Settings): Promise<SweepRun<AnyPolicy>> {
    if (signal?.aborted) return { settings, error: 'The sweep was stopped.' };
    const outcome = await runOne(settings).catch((error: Error) => ({ error: error.message }));
    done++;
    if (!signal?.aborted) report();
    return { settings, ...outcome };
  }
  signal?.throwIfAborted();
  report();
  const runs = await new PQueue({ concurrency }).addAll(all.map((settings) => () => attempt(settings)));
  signal?.throwIfAborted();
  return { ...collectSweep(document.name, vary, runs), volumeUnit: document.units?.volume };
}
