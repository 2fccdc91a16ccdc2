import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { openSystemFile, parseVariation } from '@tailrace/io';
import { embeddedJobs, type Jobs, QueueUnavailableError, redisJobs, watch } from '@tailrace/jobs';
import { type AnyPolicy, InputError, type Settings, type SystemDocument } from '@tailrace/model';
import type { RunSummary, SweepStudy, Variations } from '@tailrace/study/any';
import { sweep as runSweep } from '@tailrace/study/any';
import { interruptible } from '../exit.js';
import type { SolverFlags } from '../flags.js';
import { loadFrom, settingsOf, solverOptions } from '../load.js';
import { sweepText } from '../print/sweep.js';
import { show, warn } from '../print/text.js';
import { withProgress } from '../progress.js';
import { checkStudyFolder, saveStudy } from '../save.js';
import { SavedRuns } from '../saved-runs.js';

interface SweepFlags extends SolverFlags {
  vary: string[];
  concurrency?: number;
  redis?: string;
}

const RUNS_IN_REDIS = 64;
// The limits that guard a shared server would only get in the way of someone at their own terminal.
const UNLIMITED = { queue: Number.MAX_SAFE_INTEGER, seconds: Number.MAX_SAFE_INTEGER };

function variationsOf(texts: string[]): Variations {
  const entries = texts.map(parseVariation);
  const twice = entries.find(([path], k) => entries.findIndex(([other]) => other === path) < k);
  if (twice)
    throw new InputError({
      path: twice[0],
      message: 'this is varied twice',
      cure: 'Give all its values in one --vary.',
    });
  return Object.fromEntries(entries);
}

async function runAsJob(
  jobs: Jobs,
  system: SystemDocument,
  signal: AbortSignal,
  onIdle: () => void,
  threads?: number,
): Promise<RunSummary<AnyPolicy>> {
  const { id } = await jobs.submit({ kind: 'run', system }, { summaryOnly: true, threads });
  try {
    for await (const { waitingForWorker, error } of watch(jobs, id, signal)) {
      if (error) throw new Error(error);
      if (waitingForWorker) onIdle();
    }
  } finally {
    if (signal.aborted) await jobs.cancel(id).catch(() => {});
  }
  const summary = await jobs.output(id, 'summary');
  if (summary === undefined) throw new Error('The run was cancelled, or its result is gone.');
  return JSON.parse(summary);
}

async function conduct(
  path: string,
  flags: SweepFlags,
  saved: SavedRuns,
  interrupt: AbortSignal,
): Promise<SweepStudy<AnyPolicy>> {
  const vary = variationsOf(flags.vary);
  const file = await openSystemFile(path);
  const base = await settingsOf(file, flags);
  const { bundle, system } = await loadFrom(file, base);
  checkStudyFolder(flags.out, 'sweep', system);
  // A varied setting applies after the fixed ones, even if it is among them.
  const load = (settings: Settings) =>
    loadFrom(file, {
      ...Object.fromEntries(Object.entries(base).filter(([key]) => !Object.hasOwn(settings, key))),
      ...settings,
    });
  const warnings = new Set(system.warnings);
  const limits = { ...solverOptions(flags).limits, ...UNLIMITED };
  const concurrency = flags.concurrency ?? (flags.redis ? RUNS_IN_REDIS : availableParallelism());
  const jobs = flags.redis
    ? await redisJobs(flags.redis, { limits })
    : embeddedJobs({ limits, concurrency, onError: console.error });

  // Losing Redis is no fault of one run, so it stops the sweep as Ctrl-C does.
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  interrupt.addEventListener('abort', () => stop.abort());
  if (interrupt.aborted) stop.abort();
  let saidIdle = false;
  const onIdle = (): void => {
    if (!saidIdle) console.error('Waiting for a worker. Start one with: tailrace worker --redis URL');
    saidIdle = true;
  };

  async function runOne(settings: Settings): Promise<RunSummary<AnyPolicy>> {
    const loaded = await load(settings);
    for (const warning of loaded.system.warnings) warnings.add(warning);
    // The limits can change an automatic step, so they are inputs too.
    return saved
      .get([loaded.bundle, limits], () => runAsJob(jobs, loaded.bundle, stop.signal, onIdle, flags.threads))
      .catch((error) => {
        if (error instanceof QueueUnavailableError) stop.abort(error);
        throw error;
      });
  }

  try {
    const study = await withProgress((onProgress) =>
      runSweep(bundle, vary, {
        load: async (settings) => (await load(settings)).system,
        runOne,
        concurrency,
        onProgress,
        signal: stop.signal,
      }),
    );
    return { ...study, warnings: [...warnings, ...study.warnings] };
  } finally {
    await jobs.close();
  }
}

export async function sweep(path: string, flags: SweepFlags): Promise<void> {
  const saved = new SavedRuns(flags.out);
  const study = await interruptible((signal) => conduct(path, flags, saved, signal));
  const files = await saveStudy(study, flags.out);
  if (saved.reused > 0) console.error(`Reused ${saved.reused} saved run${saved.reused > 1 ? 's' : ''}.`);
  show(flags, study.summary, () => [study.name, ...sweepText(study)], files);
  warn([...study.warnings, ...(saved.failure ? [`Not every run was saved for a later sweep. ${saved.failure}`] : [])]);
}
