import { createHash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '@tailrace/study/any';
import { type StudyRequest, splitSweep } from '@tailrace/study/any';
import PQueue from 'p-queue';
import type { Dispatcher, Fields, Ledger, Task } from './back-end.js';
import type { GridRequest } from './compat/grid-request.js';
import {
  DEFAULT_JOB_LIMITS,
  isFinished,
  type JobLimits,
  type JobStatus,
  type Jobs,
  KeyReusedError,
  QueueFullError,
  QueueTooSmallError,
  type SubmitOptions,
} from './jobs.js';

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

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The one implementation of {@link Jobs}, over either back end. */
export function jobService<Request extends StudyRequest>(
  ledger: Ledger,
  dispatcher: Dispatcher,
  given: Partial<JobLimits> = {},
): Jobs<Request> {
  const limits = { ...DEFAULT_JOB_LIMITS, ...given };
  // One submission at a time, so that two cannot both take the last place in the queue.
  const submissions = new PQueue({ concurrency: 1 });

  async function checkRoom(count: number): Promise<void> {
    if (count > limits.queue)
      throw new QueueTooSmallError(
        `The queue holds at most ${limits.queue} tasks, and this sweep has ${count} runs. Ask for fewer.`,
      );
    const waiting = await dispatcher.waiting();
    if (waiting + count <= limits.queue) return;
    throw new QueueFullError(
      `The queue holds ${waiting} of at most ${limits.queue} tasks, and has no room for ${count} more.`,
    );
  }

  async function enqueue(
    request: Request,
    { summaryOnly = false, threads, idempotencyKey }: SubmitOptions,
  ): Promise<JobStatus<Request>> {
    const fresh = randomBytes(16).toString('hex');
    const { tasks, fields } = tasksOf({ job: fresh, request, limits, summaryOnly, threads });
    const key = idempotencyKey === undefined ? undefined : hashOf(idempotencyKey);
    const fingerprint = key ? hashOf(JSON.stringify(request)) : '';
    let id = key && (await ledger.find(key));
    if (!id) {
      await checkRoom(tasks.length);
      const record: Fields = {
        kind: request.kind,
        status: 'queued',
        progress: JSON.stringify(QUEUED),
        tasks: String(tasks.length),
        fingerprint,
      };
      // Summaries are small, so a sweep's many must not push other people's results out.
      id = await ledger.create(
        fresh,
        { ...record, ...fields },
        { ...limits, results: summaryOnly ? Infinity : limits.results },
        key,
      );
    }
    const job = id;
    const known = job === fresh ? { fingerprint } : await ledger.read(job, ['fingerprint', 'dispatched']);
    if (known.fingerprint !== fingerprint)
      throw new KeyReusedError(
        'This idempotency key came with another request before. Use a new key for each request.',
      );
    // An earlier try may have been cut off before this. A task that is added twice still has one result.
    if (!('dispatched' in known && known.dispatched)) {
      await dispatcher.add(tasks.map((task) => ({ ...task, job })));
      await ledger.update(job, { dispatched: 'yes' });
    }
    const waitingForWorker = !(await dispatcher.hasWorkers());
    const queued: JobStatus<Request> = {
      id: job,
      kind: request.kind,
      status: 'queued',
      progress: QUEUED,
      waitingForWorker,
      error: null,
    };
    return job === fresh ? queued : ((await status(job)) ?? queued);
  }

  async function status(id: string): Promise<JobStatus<Request> | undefined> {
    const record = ID.test(id)
      ? await ledger.read(id, ['kind', 'status', 'progress', 'error', 'tasks', 'dispatched'])
      : {};
    if (!record.status) return undefined;
    const finished = isFinished({ status: record.status });
    // A task records its result before it leaves the queue, so one that has left without it is lost.
    if (!finished && record.dispatched && !(await dispatcher.holds(id, Number(record.tasks)))) {
      await ledger.update(id, { status: 'failed', error: 'The queue lost this job. Submit it again.' });
      return status(id);
    }
    const progress: Progress = JSON.parse(record.progress ?? '{}');
    const waitingForWorker = !finished && !(await dispatcher.hasWorkers());
    if (waitingForWorker) progress.task = 'Waiting for a worker';
    return {
      id,
      kind: record.kind as Request['kind'],
      status: record.status,
      progress,
      waitingForWorker,
      error: record.error ?? null,
    };
  }

  return {
    submit: (request, options = {}) => submissions.add(() => enqueue(request, options)),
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
export async function* watch<Request extends StudyRequest = GridRequest>(
  jobs: Jobs<Request>,
  id: string,
  signal?: AbortSignal,
): AsyncGenerator<JobStatus<Request>> {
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
