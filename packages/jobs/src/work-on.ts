import { collectSweep, type Progress, type SweepRun } from '@tailrace/study/any';
import { bytesOf, type Fields, type Ledger, type Task } from './back-end.js';
import { type Runner, SMALLER } from './runner.js';
import type { Outcome } from './thread.js';

const HEARTBEAT_MS = 200;
const FINISHED = JSON.stringify({ task: 'Done', fraction: 1 } satisfies Progress);

async function collect(ledger: Ledger, job: string, count: number): Promise<Outcome> {
  const names = Array.from({ length: count }, (_, index) => `run:${index}` as const);
  const record = await ledger.read(job, ['sweep', ...names]);
  const { name, vary, settings } = JSON.parse(record.sweep ?? '{}');
  const runs = names.map((run, index): SweepRun => ({ settings: settings[index], ...JSON.parse(record[run] ?? '{}') }));
  const { summary, ...details } = collectSweep(name, vary, runs);
  return { summary: JSON.stringify(summary), details: JSON.stringify(details) };
}

/** Writes a task's outcome to its job. Whichever run of a sweep ends last puts the sweep together. */
export async function record(ledger: Ledger, { job, run, limits }: Task, outcome: Outcome): Promise<void> {
  let result = outcome;
  if (run) {
    const done = await ledger.addRun(job, run.index, outcome.summary ?? JSON.stringify({ error: outcome.error }));
    if (done < run.of) {
      const progress: Progress = { task: `${done} of ${run.of} runs`, fraction: done / run.of };
      await ledger.update(job, { progress: JSON.stringify(progress) });
      return;
    }
    result = await collect(ledger, job, run.of);
  }
  const { resultMegabytes = Infinity } = limits;
  if (!result.error && bytesOf(result) > resultMegabytes * 2 ** 20) {
    result = {
      error: `The result is over the limit of ${resultMegabytes} MB on kept results. ${SMALLER}`,
    };
  }
  await ledger.update(job, {
    ...result,
    ...(result.error ? { status: 'failed' } : { status: 'done', progress: FINISHED }),
  });
}

/** Does a task and records it. Gives false if `shutdown` cut it short, so that it is still to be done. */
export async function workOn(task: Task, ledger: Ledger, runner: Runner, shutdown: AbortSignal): Promise<boolean> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  let news: Fields = { status: 'running' };
  // The write that reports progress is also how a cancelled job is noticed: it is refused.
  const beat = async (): Promise<void> => {
    if (shutdown.aborted || !(await ledger.update(task.job, news))) abort();
  };
  await beat();
  // One at a time, or they would pile up while the ledger is away.
  let beating = false;
  const heartbeat = setInterval(async () => {
    if (beating) return;
    beating = true;
    await beat().catch(() => {});
    beating = false;
  }, HEARTBEAT_MS);
  shutdown.addEventListener('abort', abort);
  const outcome = await runner.run(task, stop.signal, (progress) => {
    if (!task.run) news = { progress: JSON.stringify(progress) };
  });
  shutdown.removeEventListener('abort', abort);
  clearInterval(heartbeat);
  if (outcome) await record(ledger, task, outcome);
  return outcome !== undefined || !shutdown.aborted;
}
