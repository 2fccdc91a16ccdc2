import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Progress, type StudyRequest, splitSweep } from '@tailrace/study';
import type { Dispatcher, Fields, Ledger, Task } from './back-end.js';
import { DEFAULT_JOB_LIMITS, isFinished, type JobLimits, type JobStatus, type Jobs, QueueFullError } from './jobs.js';

const ID = /^[0-9a-f]{32}$/;
const QUEUED: Progress = { task: 'Queued', fraction: 0 };

function tasksOf(task: Task): { tasks: Task[]; fields: Fields } {
  const { request } = task;
  if (request.kind !== 'sweep') return { tasks: [task], fields: {} };
  const parts = splitSweep(request);
  const sweep = { name: request.system.name, vary: request.vary, settings: parts.map(({ settings }) => settings) };
  return {
    tasks: parts.map((part, index) => ({
      ...task,
      request: part.request,
      summaryOnly: true,
      run: { index, of: parts.length },
    })),
    fields: { sweep: JSON.stringify(sweep) },
  };
}

/** The one implementation of {@link Jobs}, over either back end. */
export function jobService(ledger: Ledger, dispatcher: Dispatcher, given: Partial<JobLimits> = {}): Jobs {
  const limits = { ...DEFAULT_JOB_LIMITS, ...given };
  // One submission at a time, so that two cannot both take the last place in the queue.
  let turn: Promise<unknown> = Promise.resolve();

  async function enqueue(request: StudyRequest, summaryOnly: boolean): Promise<JobStatus> {
    const id = randomBytes(16).toString('hex');
    const { tasks, fields } = tasksOf({ job: id, request, limits, summaryOnly });
    const waiting = await dispatcher.waiting();
    if (waiting + tasks.length > limits.queue) {
      throw new QueueFullError(
        `The queue holds ${waiting} of at most ${limits.queue} tasks, and has no room for ${tasks.length} more.`,
      );
    }
    const record: Fields = {
      kind: request.kind,
      status: 'queued',
      progress: JSON.stringify(QUEUED),
      tasks: String(tasks.length),
    };
    // Summaries are small, so a sweep's many must not push other people's results out.
    await ledger.create(id, { ...record, ...fields }, { ...limits, results: summaryOnly ? Infinity : limits.results });
    await dispatcher.add(tasks);
    const waitingForWorker = !(await dispatcher.hasWorkers());
    return { id, kind: request.kind, status: 'queued', progress: QUEUED, waitingForWorker, error: null };
  }

  async function status(id: string): Promise<JobStatus | undefined> {
    const record = ID.test(id) ? await ledger.read(id, ['kind', 'status', 'progress', 'error']) : {};
    if (!record.status) return undefined;
    const progress: Progress = JSON.parse(record.progress ?? '{}');
    const waitingForWorker = !isFinished({ status: record.status }) && !(await dispatcher.hasWorkers());
    if (waitingForWorker) progress.task = 'Waiting for a worker';
    const kind = record.kind as JobStatus['kind'];
    return { id, kind, status: record.status, progress, waitingForWorker, error: record.error ?? null };
  }

  return {
    submit(request, { summaryOnly = false } = {}) {
      const submitted = turn.then(() => enqueue(request, summaryOnly));
      turn = submitted.catch(() => {});
      return submitted;
    },
    status,
    output: async (id, part) => (ID.test(id) ? (await ledger.read(id, [part]))[part] : undefined),
    async cancel(id) {
      if (ID.test(id) && (await ledger.update(id, { status: 'cancelled' }))) {
        await dispatcher.remove(id, Number((await ledger.read(id, ['tasks'])).tasks));
      }
      return status(id);
    },
    close: () => dispatcher.close(),
  };
}

/** Gives a job's status now and whenever it changes, until it is finished or gone. */
export async function* watch(jobs: Jobs, id: string, signal?: AbortSignal): AsyncGenerator<JobStatus> {
  let last = '';
  for (let pause = 10; ; pause = Math.min(1.2 * pause, 200)) {
    const job = await jobs.status(id);
    if (!job) return;
    if (JSON.stringify(job) !== last) yield job;
    if (isFinished(job)) return;
    last = JSON.stringify(job);
    await sleep(pause, undefined, { signal });
  }
}
